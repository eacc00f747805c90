package io.tailback.turnlane;

import io.tailback.Distribution;
import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.Percentiles;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.turnlane.internal.TurnLaneChain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The question of how a turn lane fares through a run of slices. It starts empty, unless told otherwise.
 *
 * <p>The answer is exact while the share is constant. Where it changes, the vehicles already waiting behind the leading
 * ones take the new share, and the result says that it is an approximation.
 */
public final class TurnLanePeak implements Problem<TurnLanePeakResult> {
    /** An equilibrium with more states than this is not worth tabulating just to end a long slice early. */
    private static final int SETTLED_STATES = 2_000_000;

    private final int leading;
    private final List<TurnLaneSlice> slices;

    /** Null for the equilibrium of the first slice. */
    final @Nullable TabulatedDistribution initial;

    private TurnLanePeak(int leading, List<TurnLaneSlice> slices, @Nullable TabulatedDistribution initial) {
        if (slices.isEmpty()) {
            throw Checks.invalid("slices is empty, but must hold at least one slice");
        }
        this.leading = leading;
        this.slices = List.copyOf(slices);
        this.initial = initial;
    }

    /** Returns a peak on a lane that stores this many vehicles, from 0 to 3,999. */
    public static TurnLanePeak ofStorage(List<TurnLaneSlice> slices, int storage) {
        return ofLeading(slices, TurnLane.leadingFor(storage));
    }

    /** Returns a peak on a lane given by the paper's P, which is one more than the storage. */
    public static TurnLanePeak ofLeading(List<TurnLaneSlice> slices, int leading) {
        return new TurnLanePeak(TurnLane.checkLeading(leading), slices, TabulatedDistribution.certain(0));
    }

    /** Returns this peak starting with so many vehicles, each of which turns with the first slice's share. */
    public TurnLanePeak withInitial(int vehicles) {
        Checks.atLeast("initial", vehicles, 0);
        return withInitial(TabulatedDistribution.certain(vehicles));
    }

    /** Returns this peak starting with an uncertain number of vehicles. */
    public TurnLanePeak withInitial(Distribution vehicles) {
        TabulatedDistribution table = vehicles instanceof TabulatedDistribution given
                ? given
                : TabulatedDistribution.validated("initial", vehicles.probabilities());
        return new TurnLanePeak(leading, slices, table);
    }

    /** Returns this peak starting in the equilibrium of the first slice, which must have one. */
    public TurnLanePeak withInitialEquilibrium() {
        return new TurnLanePeak(leading, slices, null);
    }

    /** Returns the same question, to be answered by simulating the vehicles, which is exact for a changing share too. */
    public Problem<TurnLanePeakEstimate> simulated(Simulation settings) {
        return computation -> new PeakSimulation(this, settings, computation).run();
    }

    /** Returns P, the number of leading vehicles. */
    public int leading() {
        return leading;
    }

    /** Returns how many vehicles the lane stores: P − 1. */
    public int storage() {
        return leading - 1;
    }

    /** Returns the slices, in order. */
    public List<TurnLaneSlice> slices() {
        return slices;
    }

    @Override
    public TurnLanePeakResult solveIn(Computation computation) {
        double[] ends = ends();
        Approach first = slices.get(0).approach();
        TabulatedDistribution states = initial == null
                ? initialEquilibrium(computation)
                : chain(first, () -> null).mix(initial, computation);
        double discarded = initial == null ? Uniformization.TOLERANCE : 0;
        List<TurnLaneSliceResult> results = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            double from = (double) i / ends.length;
            double to = (i + 1.0) / ends.length;
            computation.stage(from, to);
            TurnLaneSlice slice = slices.get(i);
            TurnLaneChain chain = chain(slice.approach(), () -> {
                TabulatedDistribution settled = settled(slice.approach(), computation);
                computation.stage(from, to);
                return settled;
            });
            Uniformization.Passage passage =
                    Uniformization.advance(chain, states, slice.duration(), Uniformization.TOLERANCE, computation);
            states = passage.end();
            discarded += passage.discarded();
            results.add(new TurnLaneSliceResult(
                    slice,
                    ends[i],
                    chain.totals(states),
                    chain.totals(passage.average()).mean(),
                    chain.blockage(states)));
        }
        return new TurnLanePeakResult(
                List.copyOf(results),
                hasOneShare()
                        ? computation.report("uniformization", discarded)
                        : computation.reportApproximation(
                                "uniformization",
                                List.of("This is an approximation: where the share changes, the vehicles already"
                                        + " waiting behind the first " + leading + " take the new one.")));
    }

    private boolean hasOneShare() {
        double share = slices.get(0).approach().share();
        return slices.stream().allMatch(slice -> slice.approach().share() == share);
    }

    /** Returns the time at which each slice ends. */
    double[] ends() {
        double[] ends = new double[slices.size()];
        double time = 0;
        for (int i = 0; i < ends.length; i++) {
            time = Limits.timeAfter(time, slices.get(i).duration());
            ends[i] = time;
        }
        return ends;
    }

    /** Returns the first slice's equilibrium, by state. With no arrivals that is no queue, whatever the exits do. */
    TabulatedDistribution initialEquilibrium(Computation computation) {
        Approach first = slices.get(0).approach();
        if (first.arrivalRate() == 0) {
            return TabulatedDistribution.certain(0);
        }
        TurnLane lane = TurnLane.ofLeading(first, leading);
        int lastLevel = lastLevel(lane.solveIn(computation, 0, 0));
        return lane.states(computation).tabulate(lastLevel, computation);
    }

    TurnLaneChain chain(Approach traffic, Supplier<@Nullable TabulatedDistribution> equilibrium) {
        return new TurnLaneChain(
                traffic.arrivalRate(), traffic.share(), traffic.turnRate(), traffic.aheadRate(), leading, equilibrium);
    }

    private @Nullable TabulatedDistribution settled(Approach traffic, Computation computation) {
        TurnLane lane = TurnLane.ofLeading(traffic, leading);
        // A closed exit keeps any vehicle that an earlier share left for it, and then the chain does not settle.
        boolean closed = traffic.turnRate() == 0 || traffic.aheadRate() == 0;
        if (!lane.isStable() || (closed && !hasOneShare())) {
            return null;
        }
        TurnLaneResult result = lane.solveIn(computation, 0, 0);
        if (result.queue().tail(SETTLED_STATES / (leading + 1)) > Uniformization.TOLERANCE) {
            return null;
        }
        return lane.states(computation).tabulate(lastLevel(result), computation);
    }

    private static int lastLevel(TurnLaneResult result) {
        return Percentiles.leastWithTail(result.queue(), Uniformization.TOLERANCE);
    }
}
