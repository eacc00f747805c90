package io.tailback.vector.internal;

import static io.tailback.vector.internal.Lanes.COUNT;
import static io.tailback.vector.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * The Toeplitz product. Loads are the limit, so taps are taken in pairs a vector's width apart: the data that one sum
 * needs for the first tap is what its neighbour needs for the second. Eleven loads then feed sixteen multiply-adds,
 * within the sixteen registers of AVX2.
 */
final class VectorCorrelation {
    private VectorCorrelation() {}

    static void correlate(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt, int length) {
        int i = 0;
        for (; i <= length - 8 * COUNT; i += 8 * COUNT) {
            eightVectors(taps, tapsAt, count, x, xAt + i, y, yAt + i);
        }
        // What is left is covered by blocks that end at the last output, and overlap those before them.
        if (i < length - 4 * COUNT && i > 0) {
            eightVectors(taps, tapsAt, count, x, xAt + length - 8 * COUNT, y, yAt + length - 8 * COUNT);
        } else if (length >= 4 * COUNT) {
            for (; i < length; i += 4 * COUNT) {
                int at = Math.min(i, length - 4 * COUNT);
                fourVectors(taps, tapsAt, count, x, xAt + at, y, yAt + at);
            }
        } else if (length >= COUNT) {
            for (; i < length; i += COUNT) {
                int at = Math.min(i, length - COUNT);
                oneVector(taps, tapsAt, count, x, xAt + at, y, yAt + at);
            }
        } else {
            for (; i < length; i++) {
                double sum = 0;
                for (int k = 0; k < count; k++) {
                    sum += taps[tapsAt + k] * x[xAt + i + k];
                }
                y[yAt + i] = sum;
            }
        }
    }

    private static void eightVectors(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector y0 = broadcast(SPECIES, 0.0);
        DoubleVector y1 = y0;
        DoubleVector y2 = y0;
        DoubleVector y3 = y0;
        DoubleVector y4 = y0;
        DoubleVector y5 = y0;
        DoubleVector y6 = y0;
        DoubleVector y7 = y0;
        int whole = count - count % (2 * COUNT);
        // One flat loop: on JDK 17 the same loop nested in another puts its vectors on the heap.
        for (int n = 0; n < whole / 2; n++) {
            int k = n + (n & -COUNT);
            DoubleVector tap0 = broadcast(SPECIES, taps[tapsAt + k]);
            DoubleVector tap1 = broadcast(SPECIES, taps[tapsAt + k + COUNT]);
            DoubleVector data = fromArray(SPECIES, x, xAt + k);
            y0 = tap0.fma(data, y0);
            data = fromArray(SPECIES, x, xAt + k + COUNT);
            y1 = tap0.fma(data, y1);
            y0 = tap1.fma(data, y0);
            data = fromArray(SPECIES, x, xAt + k + 2 * COUNT);
            y2 = tap0.fma(data, y2);
            y1 = tap1.fma(data, y1);
            data = fromArray(SPECIES, x, xAt + k + 3 * COUNT);
            y3 = tap0.fma(data, y3);
            y2 = tap1.fma(data, y2);
            data = fromArray(SPECIES, x, xAt + k + 4 * COUNT);
            y4 = tap0.fma(data, y4);
            y3 = tap1.fma(data, y3);
            data = fromArray(SPECIES, x, xAt + k + 5 * COUNT);
            y5 = tap0.fma(data, y5);
            y4 = tap1.fma(data, y4);
            data = fromArray(SPECIES, x, xAt + k + 6 * COUNT);
            y6 = tap0.fma(data, y6);
            y5 = tap1.fma(data, y5);
            data = fromArray(SPECIES, x, xAt + k + 7 * COUNT);
            y7 = tap0.fma(data, y7);
            y6 = tap1.fma(data, y6);
            data = fromArray(SPECIES, x, xAt + k + 8 * COUNT);
            y7 = tap1.fma(data, y7);
        }
        for (int k = whole; k < count; k++) {
            DoubleVector tap = broadcast(SPECIES, taps[tapsAt + k]);
            y0 = tap.fma(fromArray(SPECIES, x, xAt + k), y0);
            y1 = tap.fma(fromArray(SPECIES, x, xAt + k + COUNT), y1);
            y2 = tap.fma(fromArray(SPECIES, x, xAt + k + 2 * COUNT), y2);
            y3 = tap.fma(fromArray(SPECIES, x, xAt + k + 3 * COUNT), y3);
            y4 = tap.fma(fromArray(SPECIES, x, xAt + k + 4 * COUNT), y4);
            y5 = tap.fma(fromArray(SPECIES, x, xAt + k + 5 * COUNT), y5);
            y6 = tap.fma(fromArray(SPECIES, x, xAt + k + 6 * COUNT), y6);
            y7 = tap.fma(fromArray(SPECIES, x, xAt + k + 7 * COUNT), y7);
        }
        y0.intoArray(y, yAt);
        y1.intoArray(y, yAt + COUNT);
        y2.intoArray(y, yAt + 2 * COUNT);
        y3.intoArray(y, yAt + 3 * COUNT);
        y4.intoArray(y, yAt + 4 * COUNT);
        y5.intoArray(y, yAt + 5 * COUNT);
        y6.intoArray(y, yAt + 6 * COUNT);
        y7.intoArray(y, yAt + 7 * COUNT);
    }

    private static void fourVectors(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector y0 = broadcast(SPECIES, 0.0);
        DoubleVector y1 = y0;
        DoubleVector y2 = y0;
        DoubleVector y3 = y0;
        for (int k = 0; k < count; k++) {
            DoubleVector tap = broadcast(SPECIES, taps[tapsAt + k]);
            y0 = tap.fma(fromArray(SPECIES, x, xAt + k), y0);
            y1 = tap.fma(fromArray(SPECIES, x, xAt + k + COUNT), y1);
            y2 = tap.fma(fromArray(SPECIES, x, xAt + k + 2 * COUNT), y2);
            y3 = tap.fma(fromArray(SPECIES, x, xAt + k + 3 * COUNT), y3);
        }
        y0.intoArray(y, yAt);
        y1.intoArray(y, yAt + COUNT);
        y2.intoArray(y, yAt + 2 * COUNT);
        y3.intoArray(y, yAt + 3 * COUNT);
    }

    private static void oneVector(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector sum = broadcast(SPECIES, 0.0);
        for (int k = 0; k < count; k++) {
            sum = broadcast(SPECIES, taps[tapsAt + k]).fma(fromArray(SPECIES, x, xAt + k), sum);
        }
        sum.intoArray(y, yAt);
    }
}
