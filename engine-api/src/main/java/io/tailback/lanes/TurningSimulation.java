package io.tailback.lanes;

import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.Rounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs a {@link TurningRoad} to equilibrium, or many times through a peak. */
final class TurningSimulation {
    private static final int FIRST_ARRIVALS = 1000;
    private static final int FIRST_REPLICATIONS = 4;

    /** The lanes' capacity has no closed form, but no budget could measure an equilibrium with queues like this. */
    private static final int RUNAWAY_QUEUE = 100_000;

    /** The run of arrivals after which the queue is looked at. */
    private static final int ARRIVALS_PER_LOOK = 100_000;

    private TurningSimulation() {}

    static TurningResult<Estimate> steady(
            Movements arrivalRates,
            Movements capacities,
            StraightRule rule,
            Simulation settings,
            Computation computation) {
        checkMovement("left", arrivalRates.left(), capacities.left());
        checkMovement("straight", arrivalRates.straight(), capacities.straight());
        checkMovement("right", arrivalRates.right(), capacities.right());
        checkRates(arrivalRates, capacities);
        TurningRoad road = new TurningRoad(rule, new Dice(settings.seed()), computation);
        double headway = arrivalRates.total() > 0 ? 1 / arrivalRates.total() : 1;
        Rounds.Outcome<TurningTally> outcome = Rounds.run(
                settings,
                computation,
                FIRST_ARRIVALS,
                2,
                arrivals -> {
                    TurningTally tally = new TurningTally();
                    road.bothCleared();
                    int looks = (int) Math.ceil((double) arrivals / ARRIVALS_PER_LOOK);
                    TurningSlice stretch = TurningSlice.of(headway * arrivals / looks, arrivalRates, capacities);
                    for (int batch = 0; batch < Rounds.BATCHES; batch++) {
                        for (int look = 0; look < looks; look++) {
                            road.run(stretch, tally);
                            checkCleared(road.total() < RUNAWAY_QUEUE, road, arrivalRates);
                        }
                        tally.endBatch();
                    }
                    return tally;
                },
                tally -> tally.queues().total());
        checkCleared(road.bothCleared(), road, arrivalRates);
        return new TurningResult<>(
                outcome.measures().split(), outcome.measures().queues(), outcome.solver());
    }

    private static void checkMovement(String name, double arrivalRate, double capacity) {
        if (!(TurningMethod.use(arrivalRate, capacity) < 1)) {
            throw Checks.unstable("the " + name + " movement's arrivals, " + Checks.show(arrivalRate)
                    + ", are not below its capacity of " + Checks.show(capacity));
        }
    }

    private static void checkRates(Movements arrivalRates, Movements capacities) {
        Checks.nonNegative("the sum of the arrival rates and capacities", arrivalRates.total() + capacities.total());
    }

    private static void checkCleared(boolean cleared, TurningRoad road, Movements arrivalRates) {
        if (!cleared) {
            throw Checks.unstable(
                    "the simulated queue grew to " + road.total() + " vehicles and did not clear: arrivals"
                            + " of " + Checks.show(arrivalRates.total())
                            + " are past the capacity of the lanes, or too near it to simulate");
        }
    }

    static TurningPeakResult<Estimate> peak(
            List<TurningSlice> slices, StraightRule rule, Simulation settings, Computation computation) {
        double events = 0;
        for (TurningSlice slice : slices) {
            checkRates(slice.arrivalRates(), slice.capacities());
            events += 1 + 2 * slice.arrivalRates().total() * slice.duration();
        }
        TurningRoad road = new TurningRoad(rule, new Dice(settings.seed()), computation);
        Rounds.Outcome<List<TurningSliceResult<Estimate>>> outcome = Rounds.run(
                settings,
                computation,
                FIRST_REPLICATIONS,
                events,
                replications -> replicate(slices, road, replications),
                results -> results.stream()
                        .map(slice -> slice.timeAverage().total())
                        .max(Comparator.comparingDouble(Estimate::value))
                        .orElseThrow());
        return new TurningPeakResult<>(outcome.measures(), outcome.solver());
    }

    private static List<TurningSliceResult<Estimate>> replicate(
            List<TurningSlice> slices, TurningRoad road, long replications) {
        List<TurningTally> ends = tallies(slices.size());
        List<TurningTally> averages = tallies(slices.size());
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            for (long run = 0; run < replications; run++) {
                road.clear();
                for (int i = 0; i < slices.size(); i++) {
                    road.run(slices.get(i), averages.get(i));
                    road.observe(ends.get(i), 1);
                }
            }
            ends.forEach(TurningTally::endBatch);
            averages.forEach(TurningTally::endBatch);
        }
        List<TurningSliceResult<Estimate>> results = new ArrayList<>();
        double end = 0;
        for (int i = 0; i < slices.size(); i++) {
            end += slices.get(i).duration();
            TurningTally average = averages.get(i);
            results.add(
                    new TurningSliceResult<>(end, average.split(), ends.get(i).queues(), average.queues()));
        }
        return results;
    }

    private static List<TurningTally> tallies(int count) {
        return Stream.generate(TurningTally::new).limit(count).toList();
    }
}
