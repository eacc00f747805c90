package io.tailback.blas.internal;

import io.tailback.blas.internal.Routines.Triangle;
import io.tailback.spi.DenseKernels;

/**
 * The dense kernels as a series of short native calls. While a call holds a Java array, JDK 17 cannot collect garbage,
 * and any thread that needs memory waits; one call for a whole factorisation would stall it for a second.
 */
final class BlockedDense implements DenseKernels {
    private final Routines routines;
    private final int blockOrder;
    private final long mostPerCall;

    /**
     * Creates the kernels.
     *
     * @param blockOrder how many unknowns are eliminated at a time
     * @param mostPerCall the most multiply-adds in one product or substitution, at least the square of that
     */
    BlockedDense(Routines routines, int blockOrder, long mostPerCall) {
        this.routines = routines;
        this.blockOrder = blockOrder;
        this.mostPerCall = mostPerCall;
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
        Block left = new Block(a, aAt, aStride, transposeA ? k : m, transposeA ? m : k);
        multiplyAdd(transposeA, scale, left, new Block(b, bAt, bStride, k, n), new Block(c, cAt, cStride, m, n));
    }

    /** Halves the longest side until the product is short enough. */
    private void multiplyAdd(boolean transposeA, double scale, Block a, Block b, Block c) {
        int m = c.rows;
        int n = c.columns;
        int k = b.rows;
        if (c.isEmpty() || k == 0) {
            return;
        }
        if ((double) m * n * k <= mostPerCall) {
            routines.multiplyAdd(transposeA, scale, a, b, c);
            return;
        }
        int longest = Math.max(m, Math.max(n, k));
        for (int half = 0; half < 2; half++) {
            int first = half * (longest / 2);
            int count = (longest + half) / 2;
            if (longest == m) {
                multiplyAdd(
                        transposeA,
                        scale,
                        transposeA ? a.columns(first, count) : a.rows(first, count),
                        b,
                        c.rows(first, count));
            } else if (longest == n) {
                multiplyAdd(transposeA, scale, a, b.columns(first, count), c.columns(first, count));
            } else {
                multiplyAdd(
                        transposeA,
                        scale,
                        transposeA ? a.rows(first, count) : a.columns(first, count),
                        b.rows(first, count),
                        c);
            }
        }
    }

    @Override
    public boolean eliminate(int order, int count, double[] values, int at, int stride) {
        Block a = new Block(values, at, stride, order, order);
        for (int first = 0; first < count; first += blockOrder) {
            int size = Math.min(blockOrder, count - first);
            int next = first + size;
            Block corner = a.part(first, first, size, size);
            if (!routines.cholesky(corner) || !hasPositiveDiagonal(corner)) {
                return false;
            }
            substitute(Triangle.UPPER_TRANSPOSED, corner, a.part(first, next, size, order - next));
            for (int i = next; i < order; i += blockOrder) {
                int rows = Math.min(blockOrder, order - i);
                Block w = a.part(first, i, size, order - i);
                multiplyAdd(true, -1, w.columns(0, rows), w, a.part(i, i, rows, order - i));
            }
        }
        return true;
    }

    @Override
    public boolean solve(
            int order, int columns, double[] left, int aAt, int aStride, double[] right, int bAt, int bStride) {
        Block a = new Block(left, aAt, aStride, order, order);
        Block b = new Block(right, bAt, bStride, order, columns);
        for (int first = 0; first < order; first += blockOrder) {
            int size = Math.min(blockOrder, order - first);
            if (!eliminatePanel(
                    size, a.part(first, first, order - first, order - first), b.rows(first, order - first))) {
                return false;
            }
        }
        for (int end = order; end > 0; end -= blockOrder) {
            int first = Math.max(0, end - blockOrder);
            Block x = b.rows(first, end - first);
            substitute(Triangle.UPPER, a.part(first, first, x.rows, x.rows), x);
            multiplyAdd(false, -1, a.part(0, first, first, x.rows), x, b.rows(0, first));
        }
        return true;
    }

    /** Gaussian elimination of the leading columns of A, applied to the rest of A and to B. */
    private boolean eliminatePanel(int size, Block a, Block b) {
        Block panel = a.columns(0, size);
        int[] pivots = new int[size];
        routines.factor(panel, pivots);
        for (int p = 0; p < size; p++) {
            if (panel.values[panel.index(p, p)] == 0) {
                return false;
            }
        }
        for (Block rest : new Block[] {a.columns(size, a.columns - size), b}) {
            for (int p = 0; p < size; p++) {
                rest.exchangeRows(p, pivots[p] - 1);
            }
            substitute(Triangle.UNIT_LOWER, panel.rows(0, size), rest.rows(0, size));
            multiplyAdd(false, -1, panel.rows(size, a.rows - size), rest.rows(0, size), rest.rows(size, a.rows - size));
        }
        return true;
    }

    private void substitute(Triangle triangle, Block t, Block b) {
        int most = (int) Math.min(b.columns, mostPerCall / blockOrder / blockOrder);
        for (int first = 0; first < b.columns; first += most) {
            routines.substitute(triangle, t, b.columns(first, Math.min(most, b.columns - first)));
        }
    }

    /** OpenBLAS lets a NaN through as a pivot. */
    private static boolean hasPositiveDiagonal(Block a) {
        for (int p = 0; p < a.rows; p++) {
            if (!(a.values[a.index(p, p)] > 0)) {
                return false;
            }
        }
        return true;
    }
}
