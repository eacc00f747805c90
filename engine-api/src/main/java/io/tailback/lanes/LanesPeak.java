package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.Estimate;
import io.tailback.Problem;
import io.tailback.QueueEstimate;
import io.tailback.Simulation;
import io.tailback.SolveOptions;
import io.tailback.internal.Computation;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakResult;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import java.util.List;
import java.util.Objects;

/**
 * The question of how long each lane's queue gets through a run of slices, when the lanes share one service. A slice's
 * rates are those of all the lanes together. The lanes start empty, unless told otherwise.
 */
public final class LanesPeak implements Problem<LanesPeakResult<Distribution, Double>> {
    private final Layout layout;
    private final Peak total;

    private LanesPeak(Layout layout, Peak total) {
        this.layout = layout;
        this.total = total;
    }

    /** Returns one or more lanes through one or more slices. */
    public static LanesPeak of(int lanes, LaneChoice choice, List<Slice> slices) {
        return new LanesPeak(Layout.of(lanes, choice), Peak.of(slices));
    }

    /** Returns one or more lanes through one or more slices. */
    public static LanesPeak of(int lanes, LaneChoice choice, Slice... slices) {
        return of(lanes, choice, List.of(slices));
    }

    /**
     * Returns this peak with another total queue at its start. Those vehicles stand as if each had just arrived and
     * chosen its lane, except that {@link Start#equilibrium()} is the lanes' own equilibrium in the first slice.
     */
    public LanesPeak withStart(Start start) {
        return new LanesPeak(layout, total.withStart(Objects.requireNonNull(start, "start")));
    }

    /** Returns this peak with a tolerance, as {@link Lanes#withTolerance} does. */
    public LanesPeak withTolerance(double probability) {
        return new LanesPeak(layout.withTolerance(probability), total);
    }

    /** Returns the same peak, to be simulated. The main measure is a lane's largest mean at the end of a slice. */
    public Problem<LanesPeakResult<QueueEstimate, Estimate>> simulated(Simulation settings) {
        Objects.requireNonNull(settings, "settings");
        return computation -> LaneSimulation.peak(layout, total, initialTotal(computation), settings, computation);
    }

    @Override
    public LanesPeakResult<Distribution, Double> solveIn(Computation computation) {
        return LanesPeakSolver.solve(layout, total, initialTotal(computation), within(computation, total), computation);
    }

    private Distribution initialTotal(Computation computation) {
        Slice first = total.slices().get(0);
        Peak instant = Peak.of(Slice.of(0, first.arrivalRate(), first.capacity()));
        return within(computation, instant.withStart(total.start())).last().queue();
    }

    /** Solves for the total, under this solve's deadline. It is a small part of the work, and reports no progress. */
    private static PeakResult within(Computation computation, Peak peak) {
        SolveOptions options = SolveOptions.defaults().withCancellation(() -> {
            computation.checkpoint();
            return false;
        });
        return Engine.of(computation.kernels()).solve(peak, options);
    }
}
