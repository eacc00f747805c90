package io.tailback.lanes;

import io.tailback.Result;
import io.tailback.SolverReport;

/**
 * Two lanes with turning movements, at equilibrium.
 *
 * @param <T> {@code Double} from the analytical method, or {@link io.tailback.Estimate} from a simulation
 */
public final class TurningResult<T> implements Result {
    private final T split;
    private final TurningQueues<T> queues;
    private final SolverReport solver;

    TurningResult(T split, TurningQueues<T> queues, SolverReport solver) {
        this.split = split;
        this.queues = queues;
        this.solver = solver;
    }

    /** Returns the share of the straight movement that takes the left lane. */
    public T split() {
        return split;
    }

    /** Returns the mean queues. */
    public TurningQueues<T> queues() {
        return queues;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
