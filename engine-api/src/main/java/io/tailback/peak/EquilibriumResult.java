package io.tailback.peak;

import io.tailback.Distribution;
import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The answer to an {@link Equilibrium}. Its accuracy is the probability that one more step of the chain would move. */
public final class EquilibriumResult implements Result {
    private final Distribution queue;
    private final double delay;
    private final @Nullable SignalResult signal;
    private final SolverReport solver;

    EquilibriumResult(Distribution queue, double delay, @Nullable SignalResult signal, SolverReport solver) {
        this.queue = queue;
        this.delay = delay;
        this.signal = signal;
        this.solver = solver;
    }

    /** Returns the queue at a random time; for a signal, the overflow at the end of green. */
    public Distribution queue() {
        return queue;
    }

    /** Returns the mean delay, as {@link SliceResult#meanDelay()} defines it. It is empty at a capacity of zero. */
    public OptionalDouble meanDelay() {
        return Double.isFinite(delay) ? OptionalDouble.of(delay) : OptionalDouble.empty();
    }

    /** Returns the further measures of a timed signal. It is empty for any other queue. */
    public Optional<SignalResult> signal() {
        return Optional.ofNullable(signal);
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
