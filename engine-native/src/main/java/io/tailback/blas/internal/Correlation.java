package io.tailback.blas.internal;

import java.util.Arrays;

/**
 * Slides a band along a vector by matrix products, where one BLAS call for each tap would be bound by memory. The output
 * is cut into rows. Each row is the stretch of x that it depends on, times a Toeplitz matrix of the taps.
 */
final class Correlation {
    private static final int WIDTH = 32;
    private static final int MOST_TAPS = 512;
    private static final int MOST_OUTPUTS = 128 * WIDTH;

    private Correlation() {}

    static void correlate(
            Routines routines,
            double[] taps,
            int tapsAt,
            int count,
            double[] x,
            int xAt,
            double[] y,
            int yAt,
            int length) {
        Arrays.fill(y, yAt, yAt + length, 0);
        int width = Math.min(WIDTH, (int) Math.sqrt(length));
        for (int k = 0; k < count && length > 0; k += MOST_TAPS) {
            Block toeplitz = toeplitz(taps, tapsAt + k, Math.min(MOST_TAPS, count - k), width);
            for (int i = 0; i < length; i += MOST_OUTPUTS) {
                add(routines, toeplitz, x, xAt + k + i, y, yAt + i, Math.min(MOST_OUTPUTS, length - i));
            }
        }
    }

    /** Entry (q, j) is tap q − j, or zero if there is none. */
    private static Block toeplitz(double[] taps, int tapsAt, int count, int width) {
        Block matrix = Spare.FIRST.block(count + width - 1, width);
        for (int q = 0; q < matrix.rows; q++) {
            for (int j = 0; j < width; j++) {
                matrix.values[matrix.index(q, j)] = j <= q && q - j < count ? taps[tapsAt + q - j] : 0;
            }
        }
        return matrix;
    }

    private static void add(Routines routines, Block toeplitz, double[] x, int xAt, double[] y, int yAt, int length) {
        int width = toeplitz.columns;
        Block stretches = Spare.SECOND.block((length + width - 1) / width, toeplitz.rows);
        for (int r = 0; r < stretches.rows; r++) {
            // The last row may be short, and x must not be read past what its real outputs need.
            int needed = stretches.columns - Math.max(0, (r + 1) * width - length);
            System.arraycopy(x, xAt + r * width, stretches.values, stretches.index(r, 0), needed);
            Arrays.fill(stretches.values, stretches.index(r, needed), stretches.index(r, stretches.columns), 0);
        }
        Block sums = Spare.THIRD.block(stretches.rows, width);
        System.arraycopy(y, yAt, sums.values, 0, length);
        Arrays.fill(sums.values, length, sums.rows * width, 0);
        routines.multiplyAdd(false, 1, stretches, toeplitz, sums);
        System.arraycopy(sums.values, 0, y, yAt, length);
    }
}
