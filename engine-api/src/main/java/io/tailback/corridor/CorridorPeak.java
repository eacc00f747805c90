package io.tailback.corridor;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import java.util.List;

/**
 * One link through a crowd that surges and clears: the birth-death chain that goes up at the arrival rate until the link
 * is full, and down at n V(n) / length. Unlike the equilibrium, this assumes exponential service: some people get through
 * much sooner than a steady walk would take them, and some much later.
 */
public final class CorridorPeak implements Problem<CorridorPeakResult> {
    private static final int FROM_EQUILIBRIUM = -1;

    private final Link link;
    private final List<CrowdSlice> slices;
    private final int initial;

    private CorridorPeak(Link link, List<CrowdSlice> slices, int initial) {
        this.link = link;
        this.slices = slices;
        this.initial = initial;
    }

    /** Returns a peak of one or more slices, in a link that starts empty. */
    public static CorridorPeak of(Link link, CrowdSlice... slices) {
        return of(link, List.of(slices));
    }

    /** Returns a peak of one or more slices, in a link that starts empty. */
    public static CorridorPeak of(Link link, List<CrowdSlice> slices) {
        if (slices.isEmpty()) {
            throw Checks.invalid("slices is empty, but must hold at least one slice");
        }
        double time = 0;
        for (CrowdSlice slice : slices) {
            time = Limits.timeAfter(time, slice.duration());
        }
        return new CorridorPeak(link, List.copyOf(slices), 0);
    }

    /** Returns this peak with so many in the link at the start, from none to its capacity. */
    public CorridorPeak withInitial(int occupancy) {
        Checks.within("initial", occupancy, 0, link.capacity());
        return new CorridorPeak(link, slices, occupancy);
    }

    /** Returns this peak starting from the equilibrium of its first slice. */
    public CorridorPeak withInitialEquilibrium() {
        return new CorridorPeak(link, slices, FROM_EQUILIBRIUM);
    }

    /** Returns the link. */
    public Link link() {
        return link;
    }

    /** Returns the slices, in order. */
    public List<CrowdSlice> slices() {
        return slices;
    }

    /** Returns repeated runs of the same chain. The main measure is the largest of the slices' time averages. */
    public Problem<CorridorPeakEstimate> simulated(Simulation settings) {
        return computation -> new PeakSimulation(this, settings, computation).run();
    }

    @Override
    public CorridorPeakResult solveIn(Computation computation) {
        return new PeakStepper(this, computation).run();
    }

    TabulatedDistribution start(Occupancy occupancy) {
        return initial == FROM_EQUILIBRIUM
                ? occupancy.at(slices.get(0).arrivalRate()).distribution()
                : TabulatedDistribution.certain(initial);
    }
}
