package io.tailback.approximate;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/** The approximate forecast of a {@link Sheared} peak. Its report has no accuracy, and warns that it is approximate. */
public final class ShearedResult implements Result {
    private final List<ShearedSlice> slices;
    private final SolverReport solver;

    ShearedResult(List<ShearedSlice> slices, SolverReport solver) {
        this.slices = slices;
        this.solver = solver;
    }

    /** Returns the forecast for each slice, in order. */
    public List<ShearedSlice> slices() {
        return slices;
    }

    /** Returns the forecast for the last slice. */
    public ShearedSlice last() {
        return slices.get(slices.size() - 1);
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
