package io.tailback.tollbooth;

import io.tailback.internal.simulation.QueueTally;
import io.tailback.internal.simulation.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What one round of a simulation sees. Here a batch is a stretch of the run, not a group of vehicles. */
final class Observations {
    final List<Queues<QueueTally>> queues = Arrays.stream(Moment.values())
            .map(moment -> new Queues<>(new QueueTally(), new QueueTally(), new QueueTally()))
            .toList();
    final QueueTally batches = new QueueTally();
    final List<TimeHistogram> waits = new ArrayList<>();
    final List<TimeHistogram> sojourns = new ArrayList<>();
    final List<TimeHistogram> delays = new ArrayList<>();
    final Tally[] shares;
    final Tally[] utilisations;

    private final double typical;
    private final double rate;
    private final double[] served;
    private final double[] serving;

    Observations(int booths, double typical, double rate) {
        this.typical = typical;
        this.rate = rate;
        shares = Stream.generate(Tally::new).limit(booths).toArray(Tally[]::new);
        utilisations = Stream.generate(Tally::new).limit(booths).toArray(Tally[]::new);
        served = new double[booths];
        serving = new double[booths];
    }

    void startBatch() {
        waits.add(new TimeHistogram(typical));
        sojourns.add(new TimeHistogram(typical));
        delays.add(new TimeHistogram(typical));
        Arrays.fill(served, 0);
        Arrays.fill(serving, 0);
    }

    void count(Moment moment, int waiting, int atServers, double weight) {
        Queues<QueueTally> at = queues.get(moment.row);
        at.waiting().add(waiting, weight);
        at.atServers().add(atServers, weight);
        at.total().add(waiting + atServers, weight);
        if (moment == Moment.ARRIVAL) {
            batches.add(waiting / served.length, weight);
        }
    }

    void left(int booth, double wait, double service, double delay) {
        int batch = waits.size() - 1;
        waits.get(batch).add(wait);
        sojourns.get(batch).add(wait + service + delay);
        delays.get(batch).add(delay);
        served[booth]++;
        serving[booth] += service;
    }

    void endBatch() {
        for (Queues<QueueTally> at : queues) {
            at.waiting().endBatch();
            at.atServers().endBatch();
            at.total().endBatch();
        }
        batches.endBatch();
        double vehicles = Arrays.stream(served).sum();
        for (int booth = 0; booth < served.length; booth++) {
            shares[booth].add(served[booth] / vehicles);
            utilisations[booth].add(rate * serving[booth] / vehicles);
        }
    }
}
