package io.tailback.blas.internal;

import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Markov stepping on nd4j's arrays, in as few calls as can be. */
final class Nd4jStepping implements SteppingKernels {
    /** Long vectors go in pieces, so that no copy holds more entries than this. */
    private static final int PIECE = 1 << 18;

    private final Routines routines;

    Nd4jStepping(Routines routines) {
        this.routines = routines;
    }

    /** The row of chances, times a matrix that has a shifted copy of x for each jump. */
    @Override
    public void step(int[] jumps, double[] chances, double[] x, int xAt, double[] y, int yAt, int length) {
        if (jumps.length == 0) {
            Arrays.fill(y, yAt, yAt + length, 0);
            return;
        }
        int most = Math.max(1, PIECE / jumps.length);
        for (int i = 0; i < length; i += most) {
            int piece = Math.min(most, length - i);
            try (OffHeap memory = new OffHeap()) {
                INDArray shifted = memory.matrix(jumps.length, piece);
                DoubleBuffer entries = shifted.data().asNioDouble();
                for (int k = 0; k < jumps.length; k++) {
                    entries.put(k * piece, x, xAt + i - jumps[k], piece);
                }
                INDArray next = memory.matrix(1, piece);
                INDArray weights = memory.copyOf(row(chances, 0, jumps.length));
                Nd4j.getBlasWrapper().level3().gemm(weights, shifted, next, false, false, 1, 0);
                OffHeap.copyBack(next, row(y, yAt + i, piece));
            }
        }
    }

    @Override
    public void correlate(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt, int length) {
        Correlation.correlate(routines, taps, tapsAt, count, x, xAt, y, yAt, length);
    }

    @Override
    public void addProducts(double[] chances, int chancesAt, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int i = 0; i < length; i += PIECE) {
            Block sum = row(y, yAt + i, Math.min(PIECE, length - i));
            try (OffHeap memory = new OffHeap()) {
                INDArray products = memory.copyOf(row(x, xAt + i, sum.columns))
                        .muli(memory.copyOf(row(chances, chancesAt + i, sum.columns)));
                OffHeap.copyBack(products.addi(memory.copyOf(sum)), sum);
            }
        }
    }

    @Override
    public void addScaled(double weight, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int i = 0; i < length; i += PIECE) {
            Block sum = row(y, yAt + i, Math.min(PIECE, length - i));
            try (OffHeap memory = new OffHeap()) {
                INDArray result = memory.copyOf(sum);
                Nd4j.getBlasWrapper()
                        .level1()
                        .axpy(sum.columns, weight, memory.copyOf(row(x, xAt + i, sum.columns)), result);
                OffHeap.copyBack(result, sum);
            }
        }
    }

    @Override
    public void moments(double[] x, int xAt, int length, double centre, double[] sums) {
        Kernels.reference().stepping().moments(x, xAt, length, centre, sums);
    }

    private static Block row(double[] values, int at, int length) {
        return new Block(values, at, length, 1, length);
    }
}
