package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.internal.Computation;
import io.tailback.internal.Percentiles;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakResult;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** What the total queue, which is cheap to follow, tells in advance: which slices need stepping, and how many levels. */
final class PeakPlan {
    /** A chance too small to count beside any tolerance. */
    private static final double NEGLIGIBLE = 1e-18;

    /** What a slice does to the lanes. */
    enum Action {
        /** Nothing: no time passes, or they are at its equilibrium already. */
        KEEP,
        /** It is so long that it ends at its equilibrium. */
        SETTLE,
        STEP
    }

    private final List<Action> actions = new ArrayList<>();
    private final List<Distribution> starts = new ArrayList<>();
    private final List<Slice> slices;
    private double ticks;
    private double arrivals;
    private double highestSettledLoad;
    private int highestLikely;
    private double[] risks = new double[1];

    PeakPlan(Peak peak, Distribution initial, PeakResult totals) {
        slices = peak.slices();
        double settledLoad = startsAtEquilibrium(peak) ? load(slices.get(0)) : Double.NaN;
        highestSettledLoad = startsAtEquilibrium(peak) ? settledLoad : 0;
        Distribution before = initial;
        highestLikely = Percentiles.leastWithTail(initial, Layout.LOOSEST);
        for (int i = 0; i < slices.size(); i++) {
            Slice slice = slices.get(i);
            starts.add(before);
            if (slice.duration() == 0 || ticks(slice) == 0 || load(slice) == settledLoad) {
                actions.add(Action.KEEP);
            } else if (forgets(slice, Percentiles.leastWithTail(before, NEGLIGIBLE))) {
                actions.add(Action.SETTLE);
                settledLoad = load(slice);
                highestSettledLoad = Math.max(highestSettledLoad, settledLoad);
            } else {
                actions.add(Action.STEP);
                settledLoad = Double.NaN;
                ticks += ticks(slice);
                arrivals += slice.arrivalRate() * slice.duration();
            }
            before = totals.slices().get(i).queue();
            highestLikely = Math.max(highestLikely, Percentiles.leastWithTail(before, Layout.LOOSEST));
        }
    }

    static boolean startsAtEquilibrium(Peak peak) {
        return peak.start().equals(Start.equilibrium());
    }

    static double load(Slice slice) {
        return slice.arrivalRate() == 0 ? 0 : slice.arrivalRate() / slice.capacity();
    }

    private static double ticks(Slice slice) {
        return slice.arrivalRate() * slice.duration() + slice.capacity() * slice.duration();
    }

    /**
     * Returns whether these lanes and others at equilibrium, under the same events, are all but sure to be empty together
     * during the slice, and so alike ever after. It is Chernoff's bound on the time that the longer total takes to clear.
     */
    private static boolean forgets(Slice slice, int longestStart) {
        if (!(slice.arrivalRate() < slice.capacity())) {
            return false;
        }
        double load = load(slice);
        double tilt = Math.min(Math.E, 1 / Math.sqrt(load));
        double decay = slice.capacity() * slice.duration() * (tilt - 1) * (1 / tilt - load);
        return decay >= longestStart * Math.log(tilt) + Math.log(3 / NEGLIGIBLE);
    }

    Action action(int slice) {
        return actions.get(slice);
    }

    /** Returns the share of the stepping that a slice takes. */
    double share(int slice) {
        return action(slice) == Action.STEP ? ticks(slices.get(slice)) / ticks : 0;
    }

    /** Returns the least that the peak can need. It takes no stepping, so hopeless work is refused at once. */
    Truncation.Need leastNeed() {
        return need(tolerance -> highestLikely);
    }

    /** Follows the total through the peak, and returns what the peak needs. */
    Truncation.Need need(Computation computation) {
        addStartRisks(table(starts.get(0)));
        for (int i = 0; i < slices.size(); i++) {
            Slice slice = slices.get(i);
            if (action(i) == Action.STEP) {
                double[] rates = {slice.arrivalRate(), slice.capacity()};
                BandedChain total = new BandedChain(new int[] {1, -1}, rates, new double[0][], () -> null);
                Uniformization.Passage passage = Uniformization.advance(
                        total, table(starts.get(i)), slice.duration(), NEGLIGIBLE / slices.size(), computation);
                addArrivalRisks(passage.average(), slice.arrivalRate() * slice.duration());
            }
        }
        return need(tolerance -> {
            int top = risks.length;
            while (top > 0 && risks[top - 1] <= tolerance / 2) {
                top--;
            }
            return top;
        });
    }

    private Truncation.Need need(DoubleUnaryOperator steppedTop) {
        double typicalLoad = ticks > 0 ? Math.min(1, arrivals / Math.max(0, ticks - arrivals)) : highestSettledLoad;
        return new Truncation.Need(
                tolerance -> Math.max(steppedTop.applyAsDouble(tolerance), Balance.top(highestSettledLoad, tolerance)),
                // Even with no arrivals the gap only wanders, so start from a modest one and widen it if need be.
                Math.max(0.25, typicalLoad),
                ticks);
    }

    /** Returns a bound on the chance that the total ever passes a level while it is stepped. */
    double risk(int top) {
        return top < risks.length ? risks[top] : 0;
    }

    /** To pass a level, the total must either start above it ... */
    private void addStartRisks(TabulatedDistribution total) {
        risks = new double[total.first() + total.size()];
        for (int level = risks.length - 2; level >= 0; level--) {
            risks[level] = risks[level + 1] + total.probability(level + 1);
        }
    }

    /** ... or meet an arrival while on it. */
    private void addArrivalRisks(TabulatedDistribution timeShares, double sliceArrivals) {
        int end = timeShares.first() + timeShares.size();
        risks = end > risks.length ? Arrays.copyOf(risks, end) : risks;
        for (int level = timeShares.first(); level < end; level++) {
            risks[level] += sliceArrivals * timeShares.probability(level);
        }
    }

    private static TabulatedDistribution table(Distribution total) {
        return total instanceof TabulatedDistribution table
                ? table
                : TabulatedDistribution.of(0, total.probabilities());
    }
}
