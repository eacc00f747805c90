package io.tailback.clustered;

import io.tailback.Distribution;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import io.tailback.internal.Percentiles;

/** The equilibrium of a {@link ClusteredQueue}. */
public final class ClusteredResult implements Result {
    /** Lets a tail that exactly equals the loss meet it, whatever the rounding. */
    private static final double TIE = 1 + 1e-12;

    private final Distribution queue;
    private final double arrivalRate;
    private final SolverReport solver;

    ClusteredResult(Distribution queue, double arrivalRate, SolverReport solver) {
        this.queue = queue;
        this.arrivalRate = arrivalRate;
        this.solver = solver;
    }

    /** Returns the number of vehicles present at the start of a slot. */
    public Distribution queue() {
        return queue;
    }

    /** Returns the mean number of slots that a vehicle stays, by Little's law; with no arrivals, a lone vehicle's 1. */
    public double meanDelay() {
        return arrivalRate > 0 ? queue.mean() / arrivalRate : 1;
    }

    /**
     * Returns the least i with P(queue &gt; i) at most {@code loss}, which must be above 0 and below 1. The tail of this
     * unlimited queue is only a guide to the share of vehicles that a store of that size would turn away.
     */
    public int buffer(double loss) {
        return buffer(queue, loss);
    }

    static int buffer(Distribution queue, double loss) {
        return Percentiles.leastWithTail(queue, TIE * Checks.strictlyBetweenZeroAndOne("loss", loss));
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
