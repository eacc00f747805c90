package io.tailback.lanes;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/**
 * The forecast of a {@link LanesPeak}. The exact chain's accuracy is a bound on the probability that it discarded or
 * misplaced, plus the balance residual of any equilibrium that it used.
 *
 * @param <Q> a queue: a {@link io.tailback.Distribution}, or from a simulation a {@link io.tailback.QueueEstimate}
 * @param <N> a number: a {@code Double}, or from a simulation an {@link io.tailback.Estimate}
 */
public final class LanesPeakResult<Q, N> implements Result {
    private final List<LanesSliceResult<Q, N>> slices;
    private final SolverReport solver;

    LanesPeakResult(List<LanesSliceResult<Q, N>> slices, SolverReport solver) {
        this.slices = List.copyOf(slices);
        this.solver = solver;
    }

    /** Returns the forecast for each slice, in order. */
    public List<LanesSliceResult<Q, N>> slices() {
        return slices;
    }

    /** Returns the forecast for the last slice. */
    public LanesSliceResult<Q, N> last() {
        return slices.get(slices.size() - 1);
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
