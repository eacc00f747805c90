package io.tailback.blas.internal;

import dev.ludovic.netlib.blas.BLAS;
import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;

/** Markov stepping on {@code daxpy}, {@code dsbmv} and {@code dgemm}. */
final class NetlibStepping implements SteppingKernels {
    /** Long vectors go in pieces, which keeps each call short and a piece of y in the cache from jump to jump. */
    private static final int PIECE = 8192;

    /** From this many taps and outputs, a product repays the copies that it needs. */
    private static final int PRODUCT_TAPS = 32;

    private static final int PRODUCT_LENGTH = 256;

    private final BLAS blas;
    private final Routines routines;

    NetlibStepping(BLAS blas, Routines routines) {
        this.blas = blas;
        this.routines = routines;
    }

    @Override
    public void step(int[] jumps, double[] chances, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int i = 0; i < length; i += PIECE) {
            int piece = Math.min(PIECE, length - i);
            Arrays.fill(y, yAt + i, yAt + i + piece, 0);
            for (int k = 0; k < jumps.length; k++) {
                addScaled(chances[k], x, xAt + i - jumps[k], y, yAt + i, piece);
            }
        }
    }

    @Override
    public void correlate(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt, int length) {
        if (count >= PRODUCT_TAPS && length >= PRODUCT_LENGTH) {
            Correlation.correlate(routines, taps, tapsAt, count, x, xAt, y, yAt, length);
        } else if (count > length) {
            for (int i = 0; i < length; i++) {
                y[yAt + i] = blas.ddot(count, taps, tapsAt, 1, x, xAt + i, 1);
            }
        } else {
            Arrays.fill(y, yAt, yAt + length, 0);
            for (int k = 0; k < count; k++) {
                addScaled(taps[tapsAt + k], x, xAt + k, y, yAt, length);
            }
        }
    }

    @Override
    public void addProducts(double[] chances, int chancesAt, double[] x, int xAt, double[] y, int yAt, int length) {
        // The chances are a diagonal matrix: a band with nothing beside its diagonal.
        for (int i = 0; i < length; i += PIECE) {
            blas.dsbmv(
                    "L", Math.min(PIECE, length - i), 0, 1, chances, chancesAt + i, 1, x, xAt + i, 1, 1, y, yAt + i, 1);
        }
    }

    @Override
    public void addScaled(double weight, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int i = 0; i < length; i += PIECE) {
            blas.daxpy(Math.min(PIECE, length - i), weight, x, xAt + i, 1, y, yAt + i, 1);
        }
    }

    @Override
    public void moments(double[] x, int xAt, int length, double centre, double[] sums) {
        Kernels.reference().stepping().moments(x, xAt, length, centre, sums);
    }
}
