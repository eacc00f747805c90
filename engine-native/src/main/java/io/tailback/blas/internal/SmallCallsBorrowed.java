package io.tailback.blas.internal;

import io.tailback.spi.DenseKernels;
import io.tailback.spi.EigenKernels;
import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;

/**
 * Sends small calls to the reference. A call into nd4j costs tens of microseconds whatever its size, and a solve may make
 * a million calls that each need less than one.
 */
final class SmallCallsBorrowed implements Kernels, SteppingKernels, DenseKernels {
    /** In multiply-adds: about what the reference does in the time that nd4j takes to do nothing. */
    private static final int SMALL = 100_000;

    private final Kernels own;

    SmallCallsBorrowed(Kernels own) {
        this.own = own;
    }

    private Kernels forWork(double multiplyAdds) {
        return multiplyAdds < SMALL ? Kernels.reference() : own;
    }

    @Override
    public String name() {
        return own.name();
    }

    @Override
    public String description() {
        return own.description() + ", and any call of under " + SMALL + " multiply-adds";
    }

    @Override
    public SteppingKernels stepping() {
        return this;
    }

    @Override
    public DenseKernels dense() {
        return this;
    }

    @Override
    public EigenKernels eigen() {
        return own.eigen();
    }

    @Override
    public void step(int[] jumps, double[] chances, double[] x, int xAt, double[] y, int yAt, int length) {
        forWork((double) jumps.length * length).stepping().step(jumps, chances, x, xAt, y, yAt, length);
    }

    @Override
    public void correlate(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt, int length) {
        forWork((double) count * length).stepping().correlate(taps, tapsAt, count, x, xAt, y, yAt, length);
    }

    @Override
    public void addProducts(double[] chances, int chancesAt, double[] x, int xAt, double[] y, int yAt, int length) {
        forWork(length).stepping().addProducts(chances, chancesAt, x, xAt, y, yAt, length);
    }

    @Override
    public void addScaled(double weight, double[] x, int xAt, double[] y, int yAt, int length) {
        forWork(length).stepping().addScaled(weight, x, xAt, y, yAt, length);
    }

    @Override
    public void moments(double[] x, int xAt, int length, double centre, double[] sums) {
        own.stepping().moments(x, xAt, length, centre, sums);
    }

    @Override
    public void multiplyAdd(
            boolean transposeA,
            int m,
            int n,
            int k,
            double scale,
            double[] a,
            int aAt,
            int aStride,
            double[] b,
            int bAt,
            int bStride,
            double[] c,
            int cAt,
            int cStride) {
        DenseKernels kernels = forWork((double) m * n * k).dense();
        kernels.multiplyAdd(transposeA, m, n, k, scale, a, aAt, aStride, b, bAt, bStride, c, cAt, cStride);
    }

    @Override
    public boolean eliminate(int order, int count, double[] a, int aAt, int aStride) {
        double work = (Math.pow(order, 3) - Math.pow(order - count, 3)) / 6;
        return forWork(work).dense().eliminate(order, count, a, aAt, aStride);
    }

    @Override
    public boolean solve(int order, int columns, double[] a, int aAt, int aStride, double[] b, int bAt, int bStride) {
        double work = (order / 3.0 + columns) * order * order;
        return forWork(work).dense().solve(order, columns, a, aAt, aStride, b, bAt, bStride);
    }
}
