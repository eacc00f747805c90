package io.tailback.clustered;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.internal.Computation;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.QueueTally;
import io.tailback.internal.simulation.Rounds;
import io.tailback.internal.simulation.Tally;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** The queue slot by slot: each vehicle gets its class as it arrives, and each server takes only its own, in turn. */
final class SlotSimulation {
    private static final int FIRST_SLOTS = 1000;

    private record Vehicle(long arrived, boolean firstClass) {}

    private record Round(QueueTally queue, Tally delay, List<Distribution> batches) {}

    private final SlotArrivals arrivals;
    private final double first;
    private final double second;
    private final Simulation settings;
    private final Computation computation;
    private final Dice dice;
    private final DiscreteSampler arriving;
    private final Deque<Vehicle> line = new ArrayDeque<>();
    private boolean lastOfFirstClass;
    private long slot;

    SlotSimulation(SlotArrivals arrivals, double first, double second, Simulation settings, Computation computation) {
        this.arrivals = arrivals;
        this.first = first;
        this.second = second;
        this.settings = settings;
        this.computation = computation;
        dice = new Dice(settings.seed());
        arriving = GuideTableDiscreteSampler.of(dice.source(), arrivals.probabilities());
        lastOfFirstClass = dice.uniform() * (2 - first - second) < 1 - second;
    }

    ClusteredEstimate run() {
        Rounds.Outcome<Round> outcome = Rounds.run(
                settings,
                computation,
                FIRST_SLOTS,
                1 + arrivals.mean(),
                this::round,
                round -> round.queue().estimate().mean());
        Round last = outcome.measures();
        Estimate delay = last.delay().estimate();
        // With no vehicle to time, the delay is that of a lone one.
        Estimate known = delay.value() > 0 ? delay : new Estimate(1, 0);
        return new ClusteredEstimate(last.queue().estimate(), known, last.batches(), outcome.solver());
    }

    private Round round(long slots) {
        Round round = new Round(new QueueTally(), new Tally(), new ArrayList<>());
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            QueueTally own = new QueueTally();
            double stayed = 0;
            long served = 0;
            for (long end = slot + slots; slot < end; slot++) {
                round.queue().add(line.size(), 1);
                own.add(line.size(), 1);
                Vehicle head = line.poll();
                if (head != null) {
                    stayed += (double) (slot - head.arrived());
                    served++;
                    if (!line.isEmpty() && line.element().firstClass() != head.firstClass()) {
                        stayed += (double) (slot - line.remove().arrived());
                        served++;
                    }
                }
                arrive();
            }
            round.queue().endBatch();
            own.endBatch();
            round.batches().add(own.estimate().distribution());
            if (served > 0) {
                round.delay().add(stayed / served);
            }
        }
        return round;
    }

    private void arrive() {
        int count = arriving.sample();
        for (int i = 0; i < count; i++) {
            lastOfFirstClass ^= dice.uniform() >= (lastOfFirstClass ? first : second);
            line.add(new Vehicle(slot, lastOfFirstClass));
        }
        computation.worked(20L * (1 + count));
    }
}
