package io.tailback.turnlane;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/** A simulated {@link TurnLanePeak}. Its main measure is the largest of the slices' mean queues. */
public final class TurnLanePeakEstimate implements Result {
    private final List<TurnLaneSliceEstimate> slices;
    private final SolverReport solver;

    TurnLanePeakEstimate(List<TurnLaneSliceEstimate> slices, SolverReport solver) {
        this.slices = slices;
        this.solver = solver;
    }

    /** Returns the measures of each slice, in order. */
    public List<TurnLaneSliceEstimate> slices() {
        return slices;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
