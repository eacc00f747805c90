package io.tailback.blas.internal;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.lapack.LAPACK;
import org.netlib.util.intW;

/**
 * The routines on BLAS and LAPACK. Only {@code dgemm} works in place. For the others netlib demands a whole stride after
 * the start of the last row, which a block at the end of its array does not have, so they work on a copy.
 */
final class NetlibRoutines implements Routines {
    /** {@code dgetf2} runs at the speed of memory, so it gets only this many columns at a time. */
    private static final int NARROW = 16;

    private final BLAS blas;
    private final LAPACK lapack;

    NetlibRoutines(BLAS blas, LAPACK lapack) {
        this.blas = blas;
        this.lapack = lapack;
    }

    @Override
    public void multiplyAdd(boolean transposeA, double scale, Block a, Block b, Block c) {
        blas.dgemm(
                "N",
                transposeA ? "T" : "N",
                c.columns,
                c.rows,
                b.rows,
                scale,
                b.values,
                b.at,
                b.stride,
                a.values,
                a.at,
                a.stride,
                1,
                c.values,
                c.at,
                c.stride);
    }

    @Override
    public boolean cholesky(Block a) {
        Block copy = Spare.FIRST.copyOf(a);
        intW info = new intW(0);
        lapack.dpotrf("L", copy.rows, copy.values, copy.stride, info);
        copy.copyTo(a);
        return info.val == 0;
    }

    @Override
    public void substitute(Triangle triangle, Block t, Block b) {
        Block square = Spare.FIRST.copyOf(t);
        Block x = Spare.SECOND.copyOf(b);
        boolean lower = triangle == Triangle.UNIT_LOWER;
        String transpose = triangle == Triangle.UPPER_TRANSPOSED ? "T" : "N";
        blas.dtrsm(
                "R",
                lower ? "U" : "L",
                transpose,
                lower ? "U" : "N",
                x.columns,
                x.rows,
                1,
                square.values,
                square.stride,
                x.values,
                x.stride);
        x.copyTo(b);
    }

    /**
     * This is {@code dgetrf} spelt out. OpenBLAS's own, when it has more than one thread, overflows the stack of a Java
     * thread and kills the process.
     */
    @Override
    public void factor(Block panel, int[] pivots) {
        int height = panel.rows;
        int width = panel.columns;
        // The spare column is for netlib's bounds checks.
        double[] a = Spare.FIRST.array((width + 1) * height);
        Block byColumn = new Block(a, 0, height, width, height);
        panel.transposeTo(byColumn);
        for (int first = 0; first < width; first += NARROW) {
            int size = Math.min(NARROW, width - first);
            int next = first + size;
            int corner = first * height + first;
            int beside = next * height + first;
            lapack.dgetf2(height - first, size, a, corner, height, pivots, first, new intW(0));
            for (int p = first; p < next; p++) {
                pivots[p] += first;
            }
            lapack.dlaswp(first, a, 0, height, first + 1, next, pivots, 0, 1);
            if (next < width) {
                lapack.dlaswp(width - next, a, next * height, height, first + 1, next, pivots, 0, 1);
                blas.dtrsm("L", "L", "N", "U", size, width - next, 1, a, corner, height, a, beside, height);
                blas.dgemm(
                        "N",
                        "N",
                        height - next,
                        width - next,
                        size,
                        -1,
                        a,
                        corner + size,
                        height,
                        a,
                        beside,
                        height,
                        1,
                        a,
                        beside + size,
                        height);
            }
        }
        byColumn.transposeTo(panel);
    }
}
