package io.tailback.vector.internal;

import static io.tailback.vector.internal.Lanes.COUNT;
import static io.tailback.vector.internal.Lanes.all;
import static io.tailback.vector.internal.Lanes.load;

import io.tailback.spi.EigenKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** One Sturm sequence in each lane. Three vectors run side by side, as each step waits for the last one's division. */
final class VectorEigen implements EigenKernels {
    private static final int BATCH = 3 * COUNT;

    /** A batch's first, middle and last entries. The counts then replace the first. */
    private static final ThreadLocal<double[]> STAGING = ThreadLocal.withInitial(() -> new double[3 * BATCH]);

    @Override
    public void countNegatives(int order, double[] first, double[] middle, double[] last, int[] negatives, int count) {
        double[] batch = STAGING.get();
        for (int from = 0; from < count; from += BATCH) {
            for (int lane = 0; lane < BATCH; lane++) {
                // Spare lanes repeat the last sequence. Adding zero turns a pivot of −0 into 0, which makes the next
                // pivot infinite and the one after that finite again.
                int i = Math.min(from + lane, count - 1);
                batch[lane] = first[i] + 0.0;
                batch[BATCH + lane] = middle[i] + 0.0;
                batch[2 * BATCH + lane] = last[i];
            }
            countBatch(order, batch);
            for (int i = from; i < Math.min(count, from + BATCH); i++) {
                negatives[i] = (int) batch[i - from];
            }
        }
    }

    private static void countBatch(int order, double[] batch) {
        DoubleVector one = all(1);
        DoubleVector pivotA = load(batch, 0);
        DoubleVector pivotB = load(batch, COUNT);
        DoubleVector pivotC = load(batch, 2 * COUNT);
        DoubleVector foundA = all(0);
        DoubleVector foundB = all(0);
        DoubleVector foundC = all(0);
        for (int row = 1; row < order; row++) {
            int diagonal = row == order - 1 ? 2 * BATCH : BATCH;
            foundA = foundA.add(negative(pivotA));
            foundB = foundB.add(negative(pivotB));
            foundC = foundC.add(negative(pivotC));
            pivotA = load(batch, diagonal).sub(one.div(pivotA));
            pivotB = load(batch, diagonal + COUNT).sub(one.div(pivotB));
            pivotC = load(batch, diagonal + 2 * COUNT).sub(one.div(pivotC));
        }
        foundA.add(negative(pivotA)).intoArray(batch, 0);
        foundB.add(negative(pivotB)).intoArray(batch, COUNT);
        foundC.add(negative(pivotC)).intoArray(batch, 2 * COUNT);
    }

    /** Returns 1 in each lane that is negative, and 0 in the others. */
    private static DoubleVector negative(DoubleVector pivots) {
        return all(0).blend(all(1), pivots.compare(VectorOperators.LT, all(0)));
    }
}
