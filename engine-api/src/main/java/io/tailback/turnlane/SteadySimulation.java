package io.tailback.turnlane;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Simulation;
import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.QueueTally;
import io.tailback.internal.simulation.Rounds;
import io.tailback.internal.simulation.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One long run of a {@link Junction}, measured in batches of equal time. */
final class SteadySimulation implements Junction.Observer {
    /** The arrivals that are expected in a batch of the first round. */
    private static final int FIRST_BATCH = 2000;

    record Measures(
            QueueEstimate queue,
            Estimate meanDelay,
            Estimate blockage,
            QueueEstimate reach,
            List<Distribution> reachByBatch) {}

    private final TurnLane lane;
    private final Simulation settings;
    private final Computation computation;
    private final Junction junction;
    private QueueTally queue = new QueueTally();
    private double[] timeAtReach = new double[16];
    private double timeBlocked;

    SteadySimulation(TurnLane lane, Simulation settings, Computation computation) {
        this.lane = lane;
        this.settings = settings;
        this.computation = computation;
        junction = new Junction(lane.storage(), new Dice(settings.seed()), computation);
    }

    TurnLaneEstimate run() {
        lane.checkStable();
        Rounds.Outcome<Measures> outcome = Rounds.run(
                settings,
                computation,
                FIRST_BATCH,
                2,
                this::round,
                measures -> measures.queue().mean());
        return new TurnLaneEstimate(outcome.measures(), outcome.solver());
    }

    private Measures round(long arrivals) {
        Approach traffic = lane.approach();
        double arrivalRate = traffic.arrivalRate();
        double duration = arrivalRate > 0 ? Math.min(1e300, arrivals / arrivalRate) : 1;
        queue = new QueueTally();
        QueueTally reach = new QueueTally();
        Tally blockage = new Tally();
        List<Distribution> adjusted = new ArrayList<>();
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            timeBlocked = 0;
            timeAtReach = new double[timeAtReach.length];
            junction.run(traffic, duration, this);
            queue.endBatch();
            blockage.add(timeBlocked / duration);
            for (int n = 0; n < timeAtReach.length; n++) {
                reach.add(n, timeAtReach[n]);
            }
            reach.endBatch();
            adjusted.add(TabulatedDistribution.of(0, timeAtReach));
        }
        QueueEstimate vehicles = queue.estimate();
        Estimate delay = arrivalRate > 0
                ? new Estimate(
                        vehicles.mean().value() / arrivalRate, vehicles.mean().halfWidth() / arrivalRate)
                : new Estimate(traffic.meanServiceTime(), 0);
        return new Measures(vehicles, delay, blockage.estimate(), reach.estimate(), List.copyOf(adjusted));
    }

    @Override
    public void stays(Junction state, double time) {
        queue.add(state.vehicles(), time);
        if (state.reach() >= timeAtReach.length) {
            timeAtReach = Arrays.copyOf(timeAtReach, 2 * state.reach());
        }
        timeAtReach[state.reach()] += time;
        timeBlocked += state.isBlocked() ? time : 0;
    }
}
