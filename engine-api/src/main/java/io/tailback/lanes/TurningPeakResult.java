package io.tailback.lanes;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/**
 * Two lanes with turning movements, through a peak.
 *
 * @param <T> {@code Double} from the analytical method, or {@link io.tailback.Estimate} from a simulation
 */
public final class TurningPeakResult<T> implements Result {
    private final List<TurningSliceResult<T>> slices;
    private final SolverReport solver;

    TurningPeakResult(List<TurningSliceResult<T>> slices, SolverReport solver) {
        this.slices = List.copyOf(slices);
        this.solver = solver;
    }

    /** Returns one result for each slice, in order. */
    public List<TurningSliceResult<T>> slices() {
        return slices;
    }

    /** Returns the last slice's result. */
    public TurningSliceResult<T> last() {
        return slices.get(slices.size() - 1);
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
