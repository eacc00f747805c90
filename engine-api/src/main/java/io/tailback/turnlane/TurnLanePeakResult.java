package io.tailback.turnlane;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/** The forecast of a {@link TurnLanePeak}. Its accuracy is a bound on the probability discarded since the start. */
public final class TurnLanePeakResult implements Result {
    private final List<TurnLaneSliceResult> slices;
    private final SolverReport solver;

    TurnLanePeakResult(List<TurnLaneSliceResult> slices, SolverReport solver) {
        this.slices = slices;
        this.solver = solver;
    }

    /** Returns the forecast for each slice, in order. */
    public List<TurnLaneSliceResult> slices() {
        return slices;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
