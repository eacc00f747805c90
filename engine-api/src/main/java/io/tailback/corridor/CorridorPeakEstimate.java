package io.tailback.corridor;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/** A simulated {@link CorridorPeak}. */
public final class CorridorPeakEstimate implements Result {
    private final List<CrowdSliceEstimate> slices;
    private final SolverReport solver;

    CorridorPeakEstimate(List<CrowdSliceEstimate> slices, SolverReport solver) {
        this.slices = slices;
        this.solver = solver;
    }

    /** Returns the estimate for each slice, in order. */
    public List<CrowdSliceEstimate> slices() {
        return slices;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
