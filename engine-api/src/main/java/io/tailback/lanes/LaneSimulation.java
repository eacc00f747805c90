package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.QueueTally;
import io.tailback.internal.simulation.Rounds;
import io.tailback.internal.simulation.Tally;
import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** Runs a {@link LaneRoad} at equilibrium, or many times through a peak. */
final class LaneSimulation {
    private static final int MOST_LANES = 1000;
    private static final int FIRST_EVENTS = 2000;
    private static final int FIRST_REPLICATIONS = 16;

    private LaneSimulation() {}

    private record Queues(QueueEstimate lane, QueueEstimate total) {}

    static SimulatedLanesResult steady(Layout layout, double load, Simulation settings, Computation computation) {
        layout.checkLanes(MOST_LANES, "simulation");
        LaneRoad road = new LaneRoad(layout, new Dice(settings.seed()), computation);
        Rounds.Outcome<Queues> outcome = Rounds.run(
                settings,
                computation,
                FIRST_EVENTS,
                1,
                events -> {
                    QueueTally lane = new QueueTally();
                    QueueTally total = new QueueTally();
                    for (int batch = 0; batch < Rounds.BATCHES; batch++) {
                        road.run(load, events, lane, total);
                        lane.endBatch();
                        total.endBatch();
                    }
                    return new Queues(lane.estimate(), total.estimate());
                },
                queues -> queues.lane().mean());
        return new SimulatedLanesResult(
                outcome.measures().lane(), outcome.measures().total(), outcome.solver());
    }

    static LanesPeakResult<QueueEstimate, Estimate> peak(
            Layout layout, Peak peak, Distribution initial, Simulation settings, Computation computation) {
        layout.checkLanes(MOST_LANES, "simulation");
        boolean settled = PeakPlan.startsAtEquilibrium(peak);
        double load = PeakPlan.load(peak.slices().get(0));
        double events = initial.mean() * (settled ? 2 * (1 + load) / (1 - load) : 2);
        double end = 0;
        for (Slice slice : peak.slices()) {
            Checks.nonNegative("arrivalRate + capacity", slice.arrivalRate() + slice.capacity());
            end = Checks.nonNegative("the slices' total duration", end + slice.duration());
            events += 1 + 2 * slice.arrivalRate() * slice.duration();
        }
        Dice dice = new Dice(settings.seed());
        LaneRoad road = new LaneRoad(layout, dice, computation);
        DiscreteSampler starts = GuideTableDiscreteSampler.of(dice.source(), initial.probabilities());
        Runnable start =
                settled ? () -> road.fillAtEquilibrium(starts.sample(), load) : () -> road.fill(starts.sample());
        Rounds.Outcome<List<LanesSliceResult<QueueEstimate, Estimate>>> outcome = Rounds.run(
                settings,
                computation,
                FIRST_REPLICATIONS,
                events,
                replications -> replicate(peak.slices(), road, start, replications, computation),
                results -> results.stream()
                        .map(slice -> slice.lane().mean())
                        .max(Comparator.comparingDouble(Estimate::value))
                        .orElseThrow());
        return new LanesPeakResult<>(outcome.measures(), outcome.solver());
    }

    private static List<LanesSliceResult<QueueEstimate, Estimate>> replicate(
            List<Slice> slices, LaneRoad road, Runnable start, long replications, Computation computation) {
        List<SliceTally> tallies =
                Stream.generate(SliceTally::new).limit(slices.size()).toList();
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            for (long run = 0; run < replications; run++) {
                start.run();
                for (int i = 0; i < slices.size(); i++) {
                    SliceTally tally = tallies.get(i);
                    tally.batchAverage += road.run(slices.get(i)) / road.lanes() / replications;
                    road.observe(tally.lane, tally.total, 1);
                    computation.worked(50);
                }
            }
            tallies.forEach(SliceTally::endBatch);
        }
        List<LanesSliceResult<QueueEstimate, Estimate>> results = new ArrayList<>();
        double end = 0;
        for (int i = 0; i < slices.size(); i++) {
            end += slices.get(i).duration();
            SliceTally tally = tallies.get(i);
            results.add(new LanesSliceResult<>(
                    slices.get(i), end, tally.lane.estimate(), tally.total.estimate(), tally.average.estimate()));
        }
        return results;
    }

    private static final class SliceTally {
        final QueueTally lane = new QueueTally();
        final QueueTally total = new QueueTally();
        final Tally average = new Tally();
        double batchAverage;

        void endBatch() {
            lane.endBatch();
            total.endBatch();
            average.add(batchAverage);
            batchAverage = 0;
        }
    }
}
