package io.tailback.peak;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;
import java.util.Objects;

/** The forecast of a {@link Peak}. Its accuracy is a bound on the probability discarded since the start. */
public final class PeakResult implements Result {
    private final List<SliceResult> slices;
    private final Start end;
    private final SolverReport solver;

    PeakResult(List<SliceResult> slices, Start end, SolverReport solver) {
        this.slices = slices;
        this.end = end;
        this.solver = solver;
    }

    /** Returns the forecast for each slice, in order. */
    public List<SliceResult> slices() {
        return slices;
    }

    /** Returns the forecast for the last slice. */
    public SliceResult last() {
        return slices.get(slices.size() - 1);
    }

    /** Returns the peak that carries on from where this forecast stopped, on the same clock and mid-cycle if need be. */
    public Peak continuedBy(Slice... next) {
        return Peak.of(next).withQueue(Objects.requireNonNull(end.type)).withStart(end);
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
