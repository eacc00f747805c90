package io.tailback.corridor;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/** The forecast of a {@link CorridorPeak}. Its accuracy is a bound on the probability discarded since the start. */
public final class CorridorPeakResult implements Result {
    private final List<CrowdSliceResult> slices;
    private final SolverReport solver;

    CorridorPeakResult(List<CrowdSliceResult> slices, SolverReport solver) {
        this.slices = List.copyOf(slices);
        this.solver = solver;
    }

    /** Returns the forecast for each slice, in order. */
    public List<CrowdSliceResult> slices() {
        return slices;
    }

    /** Returns the forecast for the last slice. */
    public CrowdSliceResult last() {
        return slices.get(slices.size() - 1);
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
