package io.tailback.internal.stepping;

import io.tailback.internal.TabulatedDistribution;
import io.tailback.spi.SteppingKernels;
import org.jspecify.annotations.Nullable;

/** A continuous-time Markov chain on 0, 1, 2 and so on, seen at the ticks of a Poisson clock. */
public interface Chain {
    /** Returns the rate of the clock, which is at least the rate at which any state is left. */
    double rate();

    /** Overwrites {@code next} with {@code now} after one tick. It must be linear: values may be negative. */
    void step(Window now, Window next, SteppingKernels kernels);

    /** Returns the multiply-adds that a step takes for each live state. */
    int workPerState();

    /** Returns about how many states are live after this long, from this many. It serves only to refuse work at once. */
    double liveStatesAfter(double duration, int liveNow);

    /** Returns the equilibrium, or null if there is none or it is not known. Only a long slice asks, and only once. */
    default @Nullable TabulatedDistribution equilibrium() {
        return null;
    }
}
