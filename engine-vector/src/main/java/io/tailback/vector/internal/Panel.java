package io.tailback.vector.internal;

import static io.tailback.vector.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * Gaussian elimination on a <b>panel</b>: a few columns, from the diagonal down. The panel is copied out column by
 * column, so that the search for a pivot and the updates run along memory.
 */
final class Panel {
    static final int WIDTH = 8;

    private Panel() {}

    /**
     * Factors the panel whose first column is {@code first}, exchanging whole rows of A and of B as it pivots.
     *
     * @return false if a pivot is zero
     */
    static boolean factor(
            int first, int order, int columns, double[] a, int aAt, int aStride, double[] b, int bAt, int bStride) {
        int height = order - first;
        int width = Math.min(WIDTH, height);
        int corner = aAt + first * aStride + first;
        double[] panel = Strips.ofThisThread().rows(width * height);
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < width; j++) {
                panel[j * height + i] = a[corner + i * aStride + j];
            }
        }
        for (int p = 0; p < width; p++) {
            int pivot = largest(panel, p * height + p, (p + 1) * height) - p * height;
            if (panel[p * height + pivot] == 0) {
                return false;
            }
            if (pivot != p) {
                exchange(a, aAt + (first + p) * aStride, aAt + (first + pivot) * aStride, order);
                exchange(b, bAt + (first + p) * bStride, bAt + (first + pivot) * bStride, columns);
                for (int j = 0; j < width; j++) {
                    exchange(panel, j * height + p, j * height + pivot);
                }
            }
            eliminate(panel, p, width, height);
        }
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < width; j++) {
                a[corner + i * aStride + j] = panel[j * height + i];
            }
        }
        return true;
    }

    private static int largest(double[] values, int from, int to) {
        int found = from;
        double size = Math.abs(values[from]);
        for (int i = from + 1; i < to; i++) {
            if (Math.abs(values[i]) > size) {
                size = Math.abs(values[i]);
                found = i;
            }
        }
        return found;
    }

    /** Turns column p into multipliers, and takes row p out of the rows below it. */
    private static void eliminate(double[] panel, int p, int width, int height) {
        int column = p * height;
        int end = width * height;
        int i = p + 1;
        for (; i + Lanes.COUNT <= height; i += Lanes.COUNT) {
            DoubleVector multipliers = fromArray(SPECIES, panel, column + i).div(panel[column + p]);
            multipliers.intoArray(panel, column + i);
            for (int other = column + height; other < end; other += height) {
                multipliers
                        .fma(broadcast(SPECIES, -panel[other + p]), fromArray(SPECIES, panel, other + i))
                        .intoArray(panel, other + i);
            }
        }
        for (; i < height; i++) {
            double multiplier = panel[column + i] / panel[column + p];
            panel[column + i] = multiplier;
            for (int other = column + height; other < end; other += height) {
                panel[other + i] -= multiplier * panel[other + p];
            }
        }
    }

    private static void exchange(double[] values, int one, int other, int length) {
        int j = 0;
        for (; j < SPECIES.loopBound(length); j += Lanes.COUNT) {
            DoubleVector kept = fromArray(SPECIES, values, one + j);
            fromArray(SPECIES, values, other + j).intoArray(values, one + j);
            kept.intoArray(values, other + j);
        }
        for (; j < length; j++) {
            exchange(values, one + j, other + j);
        }
    }

    private static void exchange(double[] values, int one, int other) {
        double kept = values[one];
        values[one] = values[other];
        values[other] = kept;
    }
}
