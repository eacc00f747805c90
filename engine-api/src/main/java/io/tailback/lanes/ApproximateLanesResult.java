package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.Result;
import io.tailback.SolverReport;

/** A closed-form estimate of {@link Lanes}. Only the total is exact. */
public final class ApproximateLanesResult implements Result {
    private final Distribution lane;
    private final Distribution total;
    private final SolverReport solver;

    ApproximateLanesResult(Distribution lane, Distribution total, SolverReport solver) {
        this.lane = lane;
        this.total = total;
        this.solver = solver;
    }

    /** Returns the queue in any one lane. */
    public Distribution lane() {
        return lane;
    }

    /** Returns the queue in all the lanes together. */
    public Distribution total() {
        return total;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
