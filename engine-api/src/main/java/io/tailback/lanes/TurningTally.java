package io.tailback.lanes;

import io.tailback.Estimate;
import io.tailback.internal.simulation.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Observed queues of the four movements, and straight drivers' choices, in batches. */
final class TurningTally {
    private final double[] sums = new double[4];
    private final List<Tally> queues = Stream.generate(Tally::new).limit(7).toList();
    private final Tally split = new Tally();
    private double weight;
    private long choices;
    private long leftChoices;

    /** Records the left turners, the straight vehicles in the left and right lanes, and the right turners. */
    void add(int[] counts, double time) {
        for (int movement = 0; movement < sums.length; movement++) {
            sums[movement] += time * counts[movement];
        }
        weight += time;
    }

    void chose(boolean left) {
        choices++;
        leftChoices += left ? 1 : 0;
    }

    void endBatch() {
        double leftLane = sums[0] + sums[1];
        double rightLane = sums[2] + sums[3];
        double[] measures = {sums[0], sums[1], sums[2], sums[3], leftLane, rightLane, leftLane + rightLane};
        for (int i = 0; i < measures.length; i++) {
            queues.get(i).add(measures[i] / weight);
        }
        if (choices > 0) {
            split.add((double) leftChoices / choices);
        }
        Arrays.fill(sums, 0);
        weight = 0;
        choices = 0;
        leftChoices = 0;
    }

    TurningQueues<Estimate> queues() {
        List<Estimate> all = queues.stream().map(Tally::estimate).toList();
        return new TurningQueues<>(all.get(0), all.get(1), all.get(2), all.get(3), all.get(4), all.get(5), all.get(6));
    }

    /** Returns the split. With next to no straight traffic it could be anything from 0 to 1. */
    Estimate split() {
        Estimate seen = split.estimate();
        return Double.isFinite(seen.halfWidth()) ? seen : new Estimate(0.5, 0.5);
    }
}
