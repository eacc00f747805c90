package io.tailback.peak;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Chain;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.internal.stepping.Uniformization.Passage;
import java.util.List;

/** Carries an M/M/1 queue through one slice after another. */
final class Mm1Stepper {
    private static final int[] JUMPS = {1, -1};

    private final Computation computation;
    private TabulatedDistribution queue;
    private double timeAverage;
    private double discarded;

    Mm1Stepper(TabulatedDistribution start, Computation computation) {
        this.queue = start;
        this.computation = computation;
    }

    /** Returns the geometric equilibrium of a slice, or refuses a slice that has none. */
    static TabulatedDistribution equilibrium(Slice slice) {
        if (slice.arrivalRate() > 0 && slice.arrivalRate() >= slice.capacity()) {
            throw Checks.unstable("there is no equilibrium to start from: the arrivalRate "
                    + Checks.show(slice.arrivalRate()) + " is not below the capacity " + Checks.show(slice.capacity()));
        }
        double load = slice.arrivalRate() == 0 ? 0 : slice.arrivalRate() / slice.capacity();
        double size = 3 + Math.log(1e-20) / Math.log(load);
        Limits.checkLiveStates(size);
        double[] weights = new double[(int) size];
        for (int n = 0; n < weights.length; n++) {
            weights[n] = Math.pow(load, n);
        }
        return TabulatedDistribution.of(0, weights);
    }

    /** Refuses a peak that is bound to pass a limit, before any of it is stepped. */
    void checkLimits(List<Slice> slices) {
        for (Slice slice : slices) {
            Limits.checkLiveStates(chain(slice).liveStatesAfter(slice.duration(), 1));
        }
    }

    void advance(Slice slice) {
        Passage passage =
                Uniformization.advance(chain(slice), queue, slice.duration(), Uniformization.TOLERANCE, computation);
        queue = passage.end();
        timeAverage = passage.average().mean();
        discarded += passage.discarded();
    }

    /** Returns the queue at the end of the latest slice. */
    TabulatedDistribution queue() {
        return queue;
    }

    /** Returns the mean queue averaged over the latest slice. */
    double timeAverage() {
        return timeAverage;
    }

    /** Returns a bound on the probability discarded in all slices so far. */
    double discarded() {
        return discarded;
    }

    String method() {
        return "uniformization";
    }

    private static Chain chain(Slice slice) {
        return new BandedChain(
                JUMPS,
                new double[] {slice.arrivalRate(), slice.capacity()},
                new double[0][],
                () -> slice.arrivalRate() < slice.capacity() ? equilibrium(slice) : null);
    }
}
