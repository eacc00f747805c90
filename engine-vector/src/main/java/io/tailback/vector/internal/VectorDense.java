package io.tailback.vector.internal;

import io.tailback.spi.DenseKernels;

/**
 * Dense linear algebra, arranged by recursive halving so that nearly all of its work is done by {@link Product}. It needs
 * a fused multiply-add.
 */
final class VectorDense implements DenseKernels {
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
        int rowStep = transposeA ? 1 : aStride;
        int depthStep = transposeA ? aStride : 1;
        Product.add(false, m, n, k, scale, a, aAt, rowStep, depthStep, b, bAt, bStride, c, cAt, cStride);
    }

    @Override
    public boolean eliminate(int order, int count, double[] a, int aAt, int aStride) {
        for (int done = 0; done < count; done += Tile.ROWS) {
            int corner = aAt + done * (aStride + 1);
            int span = Substitution.span(done, Tile.ROWS);
            subtractRowsAbove(span, Math.min(span, count - done), order - done, a, corner, aStride);
            int rows = Math.min(Tile.ROWS, count - done);
            if (!factorCorner(rows, a, corner, aStride)) {
                return false;
            }
            Substitution.solveGroup(false, rows, order - done - rows, a, corner, 1, aStride, a, corner + rows, aStride);
        }
        subtractRowsAbove(count, order - count, order - count, a, aAt + count * (aStride + 1), aStride);
        return true;
    }

    /** Subtracts W'W from the block that starts at a corner on the diagonal, W being the rows just above it. */
    private static void subtractRowsAbove(int above, int rows, int columns, double[] a, int corner, int stride) {
        if (above > 0) {
            int w = corner - above * stride;
            Product.add(true, rows, columns, above, -1, a, w, 1, stride, a, w, stride, a, corner, stride);
        }
    }

    /** Cholesky's method on a few rows, in scalar arithmetic. */
    private static boolean factorCorner(int order, double[] a, int corner, int stride) {
        for (int i = 0, row = corner; i < order; i++, row += stride) {
            for (int j = i; j < order; j++) {
                double rest = a[row + j];
                for (int p = 0, above = corner; p < i; p++, above += stride) {
                    rest -= a[above + i] * a[above + j];
                }
                if (j == i && !(rest > 0)) {
                    return false;
                }
                a[row + j] = j == i ? Math.sqrt(rest) : rest / a[row + i];
            }
        }
        return true;
    }

    @Override
    public boolean solve(int order, int columns, double[] a, int aAt, int aStride, double[] b, int bAt, int bStride) {
        for (int done = 0; done < order; done += Panel.WIDTH) {
            int span = Substitution.span(done, Panel.WIDTH);
            if (span > 0) {
                int width = Math.min(span, order - done);
                int corner = aAt + done * (aStride + 1);
                int above = corner - span * aStride;
                Substitution.solve(true, span, width, a, above - span, aStride, 1, a, above, aStride);
                Product.add(
                        false,
                        order - done,
                        width,
                        span,
                        -1,
                        a,
                        corner - span,
                        aStride,
                        1,
                        a,
                        above,
                        aStride,
                        a,
                        corner,
                        aStride);
            }
            if (!Panel.factor(done, order, columns, a, aAt, aStride, b, bAt, bStride)) {
                return false;
            }
        }
        int last = order - 1;
        Substitution.solve(true, order, columns, a, aAt, aStride, 1, b, bAt, bStride);
        Substitution.solve(
                false, order, columns, a, aAt + last * (aStride + 1), -aStride, -1, b, bAt + last * bStride, -bStride);
        return true;
    }
}
