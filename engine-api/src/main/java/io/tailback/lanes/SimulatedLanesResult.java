package io.tailback.lanes;

import io.tailback.QueueEstimate;
import io.tailback.Result;
import io.tailback.SolverReport;

/** The simulated equilibrium of {@link Lanes}. */
public final class SimulatedLanesResult implements Result {
    private final QueueEstimate lane;
    private final QueueEstimate total;
    private final SolverReport solver;

    SimulatedLanesResult(QueueEstimate lane, QueueEstimate total, SolverReport solver) {
        this.lane = lane;
        this.total = total;
        this.solver = solver;
    }

    /** Returns the queue in any one lane. */
    public QueueEstimate lane() {
        return lane;
    }

    /** Returns the queue in all the lanes together. */
    public QueueEstimate total() {
        return total;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
