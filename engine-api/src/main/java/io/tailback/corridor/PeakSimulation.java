package io.tailback.corridor;

import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.QueueTally;
import io.tailback.internal.simulation.Rounds;
import io.tailback.internal.simulation.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** Independent runs of a link's birth-death chain through a peak. */
final class PeakSimulation {
    private static final int FIRST_RUNS = 32;
    private static final int WORK_PER_EVENT = 30;

    private final CorridorPeak peak;
    private final Simulation settings;
    private final Computation computation;
    private final Occupancy occupancy;
    private final Dice dice;
    private final IntSupplier start;

    PeakSimulation(CorridorPeak peak, Simulation settings, Computation computation) {
        double counters = (peak.link().capacity() + 1.0) * peak.slices().size();
        if (counters > Limits.LIVE_STATES) {
            throw Checks.limit("places times slices come to " + Checks.show(counters)
                    + ", past a simulation's limit of " + Limits.LIVE_STATES);
        }
        this.peak = peak;
        this.settings = settings;
        this.computation = computation;
        occupancy = new Occupancy(peak.link(), computation);
        dice = new Dice(settings.seed());
        TabulatedDistribution initial = peak.start(occupancy);
        double[] chances = new double[initial.size()];
        initial.copyTo(chances, 0);
        DiscreteSampler sampler = GuideTableDiscreteSampler.of(dice.source(), chances);
        start = () -> initial.first() + sampler.sample();
    }

    CorridorPeakEstimate run() {
        double peakFlow = occupancy.peakFlow();
        double events = occupancy.capacity();
        for (CrowdSlice slice : peak.slices()) {
            events += 1 + 2 * Math.min(slice.arrivalRate(), peakFlow) * slice.duration();
        }
        Rounds.Outcome<List<CrowdSliceEstimate>> outcome =
                Rounds.run(settings, computation, FIRST_RUNS, events, this::round, PeakSimulation::fullest);
        return new CorridorPeakEstimate(outcome.measures(), outcome.solver());
    }

    private static Estimate fullest(List<CrowdSliceEstimate> slices) {
        return slices.stream()
                .map(CrowdSliceEstimate::timeAverage)
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    private List<CrowdSliceEstimate> round(long runs) {
        List<SliceTally> tallies = peak.slices().stream().map(SliceTally::new).toList();
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            for (long run = 0; run < runs; run++) {
                int people = start.getAsInt();
                for (SliceTally tally : tallies) {
                    people = tally.pass(people);
                }
            }
            tallies.forEach(tally -> tally.atEnd.endBatch());
        }
        List<CrowdSliceEstimate> estimates = new ArrayList<>();
        double end = 0;
        for (SliceTally tally : tallies) {
            end += tally.slice.duration();
            estimates.add(tally.estimate(end));
        }
        return List.copyOf(estimates);
    }

    private final class SliceTally {
        private final CrowdSlice slice;
        private final QueueTally atEnd = new QueueTally();
        private final Tally timeAverage = new Tally();
        private final Tally blocking = new Tally();
        private final Tally throughput = new Tally();

        SliceTally(CrowdSlice slice) {
            this.slice = slice;
        }

        /** Runs the slice once from this occupancy, and returns that at its end. Time is counted in slices. */
        int pass(int initial) {
            int people = initial;
            double average = 0;
            double full = 0;
            double flow = 0;
            for (double left = 1; left > 0; ) {
                boolean isFull = people == occupancy.capacity();
                double up = isFull ? 0 : slice.arrivalRate();
                double down = occupancy.exitRate(people);
                double stay = Math.min(left, dice.exponential((up + down) * slice.duration()));
                average += stay * people;
                full += isFull ? stay : 0;
                flow += stay * down;
                left -= stay;
                if (left > 0) {
                    people += dice.uniform() < up / (up + down) ? 1 : -1;
                }
                computation.worked(WORK_PER_EVENT);
            }
            atEnd.add(people, 1);
            timeAverage.add(average);
            blocking.add(full);
            throughput.add(flow);
            return people;
        }

        CrowdSliceEstimate estimate(double end) {
            return new CrowdSliceEstimate(
                    slice, end, atEnd.estimate(), timeAverage.estimate(), blocking.estimate(), throughput.estimate());
        }
    }
}
