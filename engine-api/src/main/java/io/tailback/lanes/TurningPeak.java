package io.tailback.lanes;

import io.tailback.Estimate;
import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.List;
import java.util.Objects;

/**
 * Two lanes with turning movements, from empty through a peak, by the approximate method of section 6.5: that of
 * {@link TurningLanes}, with each queue and each share of time taken from the sheared formula.
 */
public final class TurningPeak implements Problem<TurningPeakResult<Double>> {
    private final List<TurningSlice> slices;
    private final StraightRule rule;

    private TurningPeak(List<TurningSlice> slices, StraightRule rule) {
        this.slices = slices;
        this.rule = rule;
    }

    /** Returns a peak with the defaults of {@link TurningLanes#of}. It needs at least one slice. */
    public static TurningPeak of(List<TurningSlice> slices) {
        if (slices.isEmpty()) {
            throw Checks.invalid("slices is empty, but must hold at least one slice");
        }
        Checks.nonNegative(
                "slices' total duration",
                slices.stream().mapToDouble(TurningSlice::duration).sum());
        return new TurningPeak(List.copyOf(slices), StraightRule.DEFAULT);
    }

    /** Returns a peak with the defaults of {@link TurningLanes#of}. It needs at least one slice. */
    public static TurningPeak of(TurningSlice... slices) {
        return of(List.of(slices));
    }

    /** Returns lanes of which each lends the other this share φ, from 0 to 1, of its idle straight capacity. */
    public TurningPeak withSharing(double share) {
        return new TurningPeak(slices, rule.withSharing(share));
    }

    /** Returns lanes whose straight drivers take the left one with this chance γ, whatever the queues. */
    public TurningPeak withSplit(double share) {
        return new TurningPeak(slices, rule.withSplit(share));
    }

    /** Returns the same peak, to be simulated vehicle by vehicle. The main measure is the largest average total. */
    public Problem<TurningPeakResult<Estimate>> simulated(Simulation settings) {
        Objects.requireNonNull(settings, "settings");
        return computation -> TurningSimulation.peak(slices, rule, settings, computation);
    }

    @Override
    public TurningPeakResult<Double> solveIn(Computation computation) {
        return TurningMethod.peak(slices, rule, computation);
    }
}
