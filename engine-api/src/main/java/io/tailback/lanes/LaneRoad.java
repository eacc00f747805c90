package io.tailback.lanes;

import io.tailback.internal.Computation;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.QueueTally;
import io.tailback.peak.Slice;
import java.util.Arrays;
import java.util.BitSet;

/** The lanes, event by event. It neither sorts nor cuts them, so it checks the exact chain independently. */
final class LaneRoad {
    /** The lanes are alike, so a few stand for all. */
    private static final int MOST_OBSERVED = 8;

    private final int[] lengths;
    private final int[] queued;
    private final LaneChoice choice;
    private final Dice dice;
    private final Computation computation;
    private int queuedCount;
    private int total;

    LaneRoad(Layout layout, Dice dice, Computation computation) {
        lengths = new int[layout.lanes()];
        queued = new int[layout.lanes()];
        choice = layout.choice();
        this.dice = dice;
        this.computation = computation;
    }

    int lanes() {
        return lengths.length;
    }

    /** Empties the lanes, and then lets this many vehicles arrive. */
    void fill(int vehicles) {
        Arrays.fill(lengths, 0);
        queuedCount = 0;
        total = 0;
        while (total < vehicles) {
            arrive();
        }
    }

    /**
     * Draws the lanes from their equilibrium, given its total. The total is reversible, so its path since the lanes were
     * last empty is a walk from there down to zero, played backwards.
     */
    void fillAtEquilibrium(int vehicles, double load) {
        BitSet rises = new BitSet();
        int steps = 0;
        for (int height = vehicles; height > 0; steps++) {
            boolean up = dice.uniform() * (1 + load) < load;
            rises.set(steps, up);
            height += up ? 1 : -1;
            computation.worked(10);
        }
        fill(0);
        while (steps-- > 0) {
            event(!rises.get(steps));
        }
    }

    /** Runs a slice, and returns the total averaged over it. */
    double run(Slice slice) {
        if (slice.duration() == 0) {
            return total;
        }
        double average = 0;
        for (double left = slice.duration(); left > 0; ) {
            double rate = slice.arrivalRate() + (total > 0 ? slice.capacity() : 0);
            double wait = Math.min(left, dice.exponential(rate));
            average += wait / slice.duration() * total;
            left -= wait;
            if (left > 0) {
                event(total == 0 || dice.uniform() * rate < slice.arrivalRate());
            }
        }
        return average;
    }

    /** Runs at a steady load, and counts each state for its mean length of stay, in mean gaps between arrivals. */
    void run(double load, long events, QueueTally lane, QueueTally all) {
        double arrival = load / (1 + load);
        for (long event = 0; event < events; event++) {
            observe(lane, all, total == 0 ? 1 : arrival);
            event(total == 0 || dice.uniform() < arrival);
        }
    }

    void observe(QueueTally lane, QueueTally all, double weight) {
        for (int i = 0; i < Math.min(lengths.length, MOST_OBSERVED); i++) {
            lane.add(lengths[i], weight);
        }
        all.add(total, weight);
    }

    private void event(boolean arrival) {
        if (arrival) {
            arrive();
        } else {
            serve();
        }
    }

    private void arrive() {
        int lane = choice == LaneChoice.RANDOM ? dice.source().nextInt(lengths.length) : shortest();
        if (lengths[lane]++ == 0) {
            queued[queuedCount++] = lane;
        }
        total++;
        computation.worked(30 + lengths.length);
    }

    private int shortest() {
        int least = Integer.MAX_VALUE;
        int ties = 0;
        for (int length : lengths) {
            ties = length < least ? 1 : length == least ? ties + 1 : ties;
            least = Math.min(least, length);
        }
        int lane = -1;
        for (int skip = ties == 1 ? 0 : dice.source().nextInt(ties); skip >= 0; ) {
            skip -= lengths[++lane] == least ? 1 : 0;
        }
        return lane;
    }

    private void serve() {
        int pick = dice.source().nextInt(queuedCount);
        if (--lengths[queued[pick]] == 0) {
            queued[pick] = queued[--queuedCount];
        }
        total--;
        computation.worked(30);
    }
}
