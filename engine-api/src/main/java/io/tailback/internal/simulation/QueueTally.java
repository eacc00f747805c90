package io.tailback.internal.simulation;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import java.util.Arrays;

/** Observed queue lengths, in batches. Values come from all batches pooled, and half-widths from their spread. */
public final class QueueTally {
    private final Tally p0 = new Tally();
    private final Tally mean = new Tally();
    private final Tally variance = new Tally();
    private final Tally p95 = new Tally();
    private double[] batch = new double[16];
    private double[] pooled = new double[16];
    private boolean observed;

    /** Records a length, with the time it lasted or else a weight of 1. */
    public void add(int length, double weight) {
        if (length >= batch.length) {
            Limits.checkLiveStates(length);
            batch = Arrays.copyOf(batch, length + length / 2);
            pooled = Arrays.copyOf(pooled, batch.length);
        }
        batch[length] += weight;
        observed |= weight > 0;
    }

    /** Returns the lengths in the open batch, in which something must have been observed. */
    public Distribution openBatch() {
        return TabulatedDistribution.of(0, batch.clone());
    }

    /** Closes a batch. One in which nothing was observed does not count. */
    public void endBatch() {
        if (!observed) {
            return;
        }
        Distribution lengths = TabulatedDistribution.of(0, batch);
        p0.add(lengths.p0());
        mean.add(lengths.mean());
        variance.add(lengths.variance());
        p95.add(lengths.percentile(0.95));
        for (int n = 0; n < batch.length; n++) {
            pooled[n] += batch[n];
            batch[n] = 0;
        }
        observed = false;
    }

    /** Returns the summary of the closed batches, of which there must be at least one. */
    public QueueEstimate estimate() {
        Distribution all = TabulatedDistribution.of(0, pooled.clone());
        return new QueueEstimate(
                around(all.p0(), p0),
                around(all.mean(), mean),
                around(all.variance(), variance),
                around(all.percentile(0.95), p95),
                all);
    }

    private static Estimate around(double value, Tally batches) {
        return new Estimate(value, batches.estimate().halfWidth());
    }
}
