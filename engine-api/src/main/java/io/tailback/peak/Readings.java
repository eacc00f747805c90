package io.tailback.peak;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.internal.simulation.QueueTally;
import io.tailback.internal.simulation.Tally;
import java.util.ArrayList;
import java.util.List;

/** What a simulation sees of one slice, in batches. */
final class Readings {
    /** A weighted mean within each batch, and the spread of those between batches. */
    static final class Mean {
        private final Tally batches = new Tally();
        private double sum;
        private double weights;

        void add(double value, double weight) {
            sum += value * weight;
            weights += weight;
        }

        private void endBatch() {
            if (weights > 0) {
                batches.add(sum / weights);
            }
            sum = 0;
            weights = 0;
        }
    }

    final Mean timeAverage = new Mean();
    final Mean cycleAverage = new Mean();

    /** In units of one over the capacity. */
    final Mean delay = new Mean();

    private final QueueTally queue = new QueueTally();
    private final QueueTally endOfRed = new QueueTally();
    private final boolean steady;
    private final boolean timed;

    /** At equilibrium, each batch's lengths of the queue that needs the road. */
    private final List<Distribution> batches = new ArrayList<>();

    private long replications;

    /** At equilibrium every moment is a reading of the queue; in a peak, only the end of the slice is. */
    Readings(QueueType type, boolean steady) {
        this.steady = steady;
        timed = type.fixedCapacity().isPresent();
    }

    /** Records a length that lasted for this share of the slice. */
    void held(int vehicles, double share) {
        timeAverage.add(vehicles, share);
        if (steady) {
            queue.add(vehicles, share);
        }
    }

    /** Records a completed cycle's queue at the end of red. */
    void red(int vehicles) {
        if (steady) {
            endOfRed.add(vehicles, 1);
        }
    }

    /** Records the end of the slice. */
    void ended(int vehicles, int atEndOfRed) {
        if (!steady) {
            queue.add(vehicles, 1);
            endOfRed.add(atEndOfRed, 1);
            replications++;
        }
    }

    void endBatch() {
        if (steady) {
            batches.add((timed ? endOfRed : queue).openBatch());
        }
        timeAverage.endBatch();
        cycleAverage.endBatch();
        delay.endBatch();
        queue.endBatch();
        endOfRed.endBatch();
    }

    SliceEstimate estimate(Slice slice, double end) {
        QueueEstimate lengths = queue.estimate();
        Estimate services = delay.batches.estimate();
        Estimate time = new Estimate(services.value() / slice.capacity(), services.halfWidth() / slice.capacity());
        SignalEstimate signal = !timed
                ? null
                : new SignalEstimate(
                        endOfRed.estimate(),
                        new Estimate(
                                lengths.distribution().tail(0), lengths.p0().halfWidth()),
                        cycleAverage.batches.estimate());
        boolean known = Double.isFinite(time.value() + time.halfWidth());
        Spillback spillback = new Spillback(
                (signal == null ? lengths : signal.endOfRed()).distribution(), List.copyOf(batches), replications);
        return new SliceEstimate(
                slice, end, lengths, timeAverage.batches.estimate(), known ? time : null, signal, spillback);
    }
}
