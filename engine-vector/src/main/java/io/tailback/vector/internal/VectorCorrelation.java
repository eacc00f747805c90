package io.tailback.vector.internal;

import static io.tailback.vector.internal.Lanes.COUNT;
import static io.tailback.vector.internal.Lanes.all;
import static io.tailback.vector.internal.Lanes.load;
import static io.tailback.vector.internal.Lanes.multiplyAdd;

import jdk.incubator.vector.DoubleVector;

/**
 * The Toeplitz product. Loads are the limit, so the taps are taken a vector's width apart: the data that one accumulator
 * needs for a tap is then what its neighbour needed for the tap before, and stays in a register. One load of data and
 * one of a tap feed eight multiply-adds.
 */
final class VectorCorrelation {
    /** Taps whose data stays in the first-level cache while each phase passes over it. */
    private static final int TILE = 1024;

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
        DoubleVector y0 = all(0), y1 = y0, y2 = y0, y3 = y0, y4 = y0, y5 = y0, y6 = y0, y7 = y0;
        for (int phase = 0; phase < count; phase += (phase + 1) % COUNT == 0 ? TILE - COUNT + 1 : 1) {
            int end = Math.min(count, phase - phase % TILE + TILE);
            int at = xAt + phase;
            DoubleVector x0 = load(x, at);
            DoubleVector x1 = load(x, at + COUNT);
            DoubleVector x2 = load(x, at + 2 * COUNT);
            DoubleVector x3 = load(x, at + 3 * COUNT);
            DoubleVector x4 = load(x, at + 4 * COUNT);
            DoubleVector x5 = load(x, at + 5 * COUNT);
            DoubleVector x6 = load(x, at + 6 * COUNT);
            for (int k = phase; k < end; k += COUNT) {
                DoubleVector tap = all(taps[tapsAt + k]);
                DoubleVector x7 = load(x, xAt + k + 7 * COUNT);
                y0 = multiplyAdd(tap, x0, y0);
                y1 = multiplyAdd(tap, x1, y1);
                y2 = multiplyAdd(tap, x2, y2);
                y3 = multiplyAdd(tap, x3, y3);
                y4 = multiplyAdd(tap, x4, y4);
                y5 = multiplyAdd(tap, x5, y5);
                y6 = multiplyAdd(tap, x6, y6);
                y7 = multiplyAdd(tap, x7, y7);
                x0 = x1;
                x1 = x2;
                x2 = x3;
                x3 = x4;
                x4 = x5;
                x5 = x6;
                x6 = x7;
            }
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
        DoubleVector y0 = all(0), y1 = y0, y2 = y0, y3 = y0;
        for (int k = 0; k < count; k++) {
            DoubleVector tap = all(taps[tapsAt + k]);
            y0 = multiplyAdd(tap, load(x, xAt + k), y0);
            y1 = multiplyAdd(tap, load(x, xAt + k + COUNT), y1);
            y2 = multiplyAdd(tap, load(x, xAt + k + 2 * COUNT), y2);
            y3 = multiplyAdd(tap, load(x, xAt + k + 3 * COUNT), y3);
        }
        y0.intoArray(y, yAt);
        y1.intoArray(y, yAt + COUNT);
        y2.intoArray(y, yAt + 2 * COUNT);
        y3.intoArray(y, yAt + 3 * COUNT);
    }

    private static void oneVector(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector sum = all(0);
        for (int k = 0; k < count; k++) {
            sum = multiplyAdd(all(taps[tapsAt + k]), load(x, xAt + k), sum);
        }
        sum.intoArray(y, yAt);
    }
}
