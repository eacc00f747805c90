package io.tailback.blas.internal;

import dev.ludovic.netlib.lapack.LAPACK;
import io.tailback.spi.EigenKernels;
import java.util.Arrays;
import org.netlib.util.intW;

/**
 * Sturm sequences by {@code dlaebz}, the inner loop of LAPACK's {@code dstebz}. It counts the eigenvalues at or below a
 * point, so it is given minus the matrix: a zero eigenvalue then does not count as negative.
 */
final class NetlibEigen implements EigenKernels {
    private static final int COUNT_ONLY = 1;

    private final LAPACK lapack;

    NetlibEigen(LAPACK lapack) {
        this.lapack = lapack;
    }

    @Override
    public void countNegatives(int order, double[] first, double[] middle, double[] last, int[] negatives, int count) {
        double[] diagonal = Spare.FIRST.array(order);
        double[] ones = Spare.SECOND.array(order);
        Arrays.fill(ones, 0, order, 1);
        double[] points = new double[2];
        int[] counts = new int[2];
        double[] unused = new double[1];
        int[] unusedCounts = new int[1];
        intW between = new intW(0);
        intW info = new intW(0);
        for (int i = 0; i < count; i++) {
            Arrays.fill(diagonal, 0, order, -middle[i]);
            diagonal[0] = -first[i];
            diagonal[order - 1] = -last[i];
            lapack.dlaebz(
                    COUNT_ONLY,
                    0,
                    order,
                    1,
                    1,
                    0,
                    0,
                    0,
                    Double.MIN_NORMAL,
                    diagonal,
                    ones,
                    ones,
                    unusedCounts,
                    points,
                    unused,
                    between,
                    counts,
                    unused,
                    unusedCounts,
                    info);
            negatives[i] = order - counts[0];
        }
    }
}
