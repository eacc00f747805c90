package io.tailback.turnlane;

import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.QueueTally;
import io.tailback.internal.simulation.Rounds;
import io.tailback.internal.simulation.Tally;
import io.tailback.turnlane.internal.TurnLaneChain;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** Many runs of a {@link Junction} through one peak. An equilibrium start is drawn from the exact solution. */
final class PeakSimulation {
    /** The runs in a batch of the first round. */
    private static final int FIRST_BATCH = 16;

    private final TurnLanePeak peak;
    private final Simulation settings;
    private final Computation computation;
    private final Dice dice;
    private final Junction junction;
    private final TurnLaneChain chain;
    private final double[] ends;

    /** The distribution of the starting state, or for a given queue, of its length. */
    private final TabulatedDistribution start;

    private final DiscreteSampler starts;

    PeakSimulation(TurnLanePeak peak, Simulation settings, Computation computation) {
        this.peak = peak;
        this.settings = settings;
        this.computation = computation;
        dice = new Dice(settings.seed());
        junction = new Junction(peak.storage(), dice, computation);
        chain = peak.chain(peak.slices().get(0).approach(), () -> null);
        ends = peak.ends();
        start = peak.initial == null ? peak.initialEquilibrium(computation) : peak.initial;
        double[] chances = new double[start.size()];
        start.copyTo(chances, 0);
        starts = GuideTableDiscreteSampler.of(dice.source(), chances);
        computation.stage(0, 1);
    }

    TurnLanePeakEstimate run() {
        double events = 2 * (peak.initial == null ? chain.totals(start) : start).mean();
        for (TurnLaneSlice slice : peak.slices()) {
            events += 1 + Junction.events(slice.approach(), slice.duration());
        }
        Rounds.Outcome<List<TurnLaneSliceEstimate>> outcome =
                Rounds.run(settings, computation, FIRST_BATCH, events, this::round, PeakSimulation::largestMean);
        return new TurnLanePeakEstimate(outcome.measures(), outcome.solver());
    }

    private static Estimate largestMean(List<TurnLaneSliceEstimate> slices) {
        return slices.stream()
                .map(slice -> slice.queue().mean())
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    private List<TurnLaneSliceEstimate> round(long runs) {
        List<SliceTally> tallies = peak.slices().stream().map(SliceTally::new).toList();
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            for (long run = 0; run < runs; run++) {
                fillJunction();
                for (SliceTally tally : tallies) {
                    tally.pass(junction);
                }
            }
            tallies.forEach(tally -> tally.endBatch(runs));
        }
        return IntStream.range(0, ends.length)
                .mapToObj(i -> tallies.get(i).estimate(ends[i]))
                .toList();
    }

    private void fillJunction() {
        int drawn = start.first() + starts.sample();
        int vehicles = peak.initial == null ? chain.levelOf(drawn) : drawn;
        int known = peak.initial == null ? Math.min(vehicles, peak.leading()) : 0;
        int ahead = peak.initial == null ? drawn - chain.start(vehicles) : 0;
        double share = peak.slices().get(0).approach().share();
        junction.clear();
        for (int i = 0; i < vehicles; i++) {
            // The leading vehicles all reach their lanes unless they are of one type, so their order does not matter.
            junction.arrive(i < known ? i >= ahead : dice.uniform() < share);
            computation.worked(20);
        }
    }

    private static final class SliceTally implements Junction.Observer {
        private final TurnLaneSlice slice;
        private final QueueTally queue = new QueueTally();
        private final Tally timeAverage = new Tally();
        private final Tally blockage = new Tally();
        private double averages;
        private double blocked;

        SliceTally(TurnLaneSlice slice) {
            this.slice = slice;
        }

        void pass(Junction junction) {
            junction.run(slice.approach(), slice.duration(), this);
            queue.add(junction.vehicles(), 1);
            blocked += junction.isBlocked() ? 1 : 0;
        }

        @Override
        public void stays(Junction junction, double time) {
            averages += junction.vehicles() * (slice.duration() > 0 ? time / slice.duration() : 1);
        }

        void endBatch(long runs) {
            queue.endBatch();
            timeAverage.add(averages / runs);
            blockage.add(blocked / runs);
            averages = 0;
            blocked = 0;
        }

        TurnLaneSliceEstimate estimate(double end) {
            return new TurnLaneSliceEstimate(slice, end, queue.estimate(), timeAverage.estimate(), blockage.estimate());
        }
    }
}
