package io.tailback.corridor;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Chain;
import io.tailback.internal.stepping.Uniformization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Steps a link's birth-death chain through the slices of a peak. */
final class PeakStepper {
    private static final int[] JUMPS = {1, -1};

    /** The probabilities that the results of all slices may hold together. */
    private static final long MOST_KEPT = 5L * Limits.LIVE_STATES;

    /** A deviation from the equilibrium falls to the tolerance in about this many relaxation times. */
    private static final double RELAXATIONS = 40;

    /** Past this, the sum of an arrival rate and an exit rate could overflow. */
    private static final double MOST_ARRIVALS = 1e300;

    private final CorridorPeak peak;
    private final Computation computation;
    private final Occupancy occupancy;
    private final int capacity;
    private final double[] up;
    private final double[] down;

    PeakStepper(CorridorPeak peak, Computation computation) {
        this.peak = peak;
        this.computation = computation;
        occupancy = new Occupancy(peak.link(), computation);
        capacity = occupancy.capacity();
        up = new double[capacity + 1];
        down = new double[capacity + 1];
        Arrays.setAll(down, occupancy::exitRate);
    }

    CorridorPeakResult run() {
        int count = peak.slices().size();
        List<CrowdSliceResult> results = new ArrayList<>();
        TabulatedDistribution now = peak.start(occupancy);
        double time = 0;
        double discarded = 0;
        long kept = 0;
        for (CrowdSlice slice : peak.slices()) {
            computation.stage((double) results.size() / count, (results.size() + 1.0) / count);
            Chain chain = chain(slice.arrivalRate());
            checkWork(chain, slice, now);
            Uniformization.Passage passage =
                    Uniformization.advance(chain, now, slice.duration(), Uniformization.TOLERANCE, computation);
            now = passage.end();
            time += slice.duration();
            discarded += passage.discarded();
            kept += now.size();
            if (kept > MOST_KEPT) {
                throw Checks.limit("the slices' distributions hold more than the limit of " + MOST_KEPT + " numbers");
            }
            TabulatedDistribution average = passage.average();
            results.add(new CrowdSliceResult(
                    slice,
                    time,
                    now,
                    average.mean(),
                    average.probability(capacity),
                    occupancy.throughputUnder(average)));
        }
        return new CorridorPeakResult(results, computation.report("uniformization", discarded));
    }

    private Chain chain(double arrivalRate) {
        if (arrivalRate > MOST_ARRIVALS) {
            throw Checks.outOfRange("arrivalRate", arrivalRate, "from 0 to " + Checks.show(MOST_ARRIVALS));
        }
        Arrays.fill(up, 0, capacity, arrivalRate);
        computation.worked(10L * capacity);
        return new BandedChain(
                JUMPS,
                new double[2],
                new double[][] {up, down},
                () -> occupancy.at(arrivalRate).distribution());
    }

    /** A long slice stops early if it settles, so it is refused only if settling takes too long as well. */
    private void checkWork(Chain chain, CrowdSlice slice, TabulatedDistribution start) {
        double live = Math.min(capacity + 1, 20 * Math.sqrt(capacity));
        double workPerTime = chain.rate() * live * chain.workPerState();
        if (workPerTime * slice.duration() > Limits.SLICE_WORK) {
            Limits.checkSliceWork(workPerTime * Math.min(slice.duration(), timeToSettle(slice.arrivalRate(), start)));
        }
    }

    /** Returns the time to cross between two modes, or zero if the chain need not cross. */
    private double timeToSettle(double arrivalRate, TabulatedDistribution start) {
        List<Mode> modes = occupancy.at(arrivalRate).modes();
        Mode nearest = modes.stream()
                .min(Comparator.comparingDouble(mode -> Math.abs(mode.occupancy() - start.mean())))
                .orElseThrow();
        if (modes.stream().allMatch(mode -> mode.equals(nearest) || mode.share() < Uniformization.TOLERANCE)) {
            return 0;
        }
        double toJam = occupancy.climb(arrivalRate).arrivals() / arrivalRate;
        return RELAXATIONS * Math.min(toJam, occupancy.jam(arrivalRate).duration());
    }
}
