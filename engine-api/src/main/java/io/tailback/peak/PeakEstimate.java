package io.tailback.peak;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/** A simulated {@link PeakResult}. */
public final class PeakEstimate implements Result {
    private final List<SliceEstimate> slices;
    private final long replications;
    private final SolverReport solver;

    PeakEstimate(List<SliceEstimate> slices, long replications, SolverReport solver) {
        this.slices = slices;
        this.replications = replications;
        this.solver = solver;
    }

    /** Returns the estimates for each slice, in order. */
    public List<SliceEstimate> slices() {
        return slices;
    }

    /** Returns the number of independent runs through the peak that the estimates rest on. */
    public long replications() {
        return replications;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
