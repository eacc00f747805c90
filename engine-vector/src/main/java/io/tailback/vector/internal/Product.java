package io.tailback.vector.internal;

/**
 * C += scale · A · B, in blocks that fit the caches. Entry (i, p) of A is {@code a[aAt + i * rowStep + p * depthStep]},
 * and any step or stride may be negative.
 *
 * <p>A strip of A stays in the first-level cache while the strips of B stream past it from the second. C is then walked
 * along its rows, which the processor prefetches; Java has no instruction to prefetch it any other way.
 */
final class Product {
    /** A strip of A takes 16 kB. */
    private static final int BLOCK_DEPTH = 256;

    /** A block of B takes 256 kB. */
    private static final int BLOCK_COLUMNS = 128;

    /** Enough rows that packing B again for each block of them costs about 2%. */
    private static final int BLOCK_ROWS = 80 * Tile.ROWS;

    /** Up to this many multiply-adds, packing costs more than it saves. */
    private static final int TINY = 64;

    private Product() {}

    /** Adds the product. If {@code upper} is set, entries of C below its diagonal may be left out. */
    static void add(
            boolean upper,
            int m,
            int n,
            int k,
            double scale,
            double[] a,
            int aAt,
            int rowStep,
            int depthStep,
            double[] b,
            int bAt,
            int bStride,
            double[] c,
            int cAt,
            int cStride) {
        if (n < Lanes.COUNT || (long) m * n * k <= TINY) {
            for (int j = 0; j < n; j++) {
                int rows = upper ? Math.min(m, j + 1) : m;
                addColumn(rows, k, scale, a, aAt, rowStep, depthStep, b, bAt + j, bStride, c, cAt + j, cStride);
            }
            return;
        }
        Strips strips = Strips.ofThisThread();
        for (int p = 0, depth; p < k; p += depth) {
            depth = evenPart(k - p, BLOCK_DEPTH, 1);
            for (int i = 0, rows; i < m; i += rows) {
                rows = evenPart(m - i, BLOCK_ROWS, Tile.ROWS);
                double[] left = packRows(rows, depth, a, aAt + i * rowStep + p * depthStep, rowStep, depthStep, strips);
                for (int j = upper ? Math.min(i, n - Lanes.COUNT) : 0, columns; j < n; j += columns) {
                    columns = n - j < BLOCK_COLUMNS + Lanes.COUNT ? n - j : BLOCK_COLUMNS;
                    double[] right = packColumns(columns, depth, b, bAt + p * bStride + j, bStride, strips);
                    int diagonal = upper ? i - j : -rows;
                    addBlock(diagonal, rows, columns, depth, scale, left, right, c, cAt + i * cStride + j, cStride);
                }
            }
        }
    }

    /** Returns the first of the fewest like parts of a length that are within the limit, in whole units. */
    private static int evenPart(int length, int limit, int unit) {
        if (length <= limit) {
            return length;
        }
        int parts = (length - 1) / limit + 1;
        return ((length - 1) / parts / unit + 1) * unit;
    }

    private static double[] packRows(
            int rows, int depth, double[] a, int aAt, int rowStep, int depthStep, Strips strips) {
        int size = depth * Tile.PADDED_ROWS;
        double[] packed = strips.rows((rows + Tile.ROWS - 1) / Tile.ROWS * size);
        for (int i = 0, at = 0; i < rows; i += Tile.ROWS, at += size) {
            Tile.packRows(Math.min(Tile.ROWS, rows - i), depth, a, aAt + i * rowStep, rowStep, depthStep, packed, at);
        }
        return packed;
    }

    private static double[] packColumns(int columns, int depth, double[] b, int bAt, int bStride, Strips strips) {
        int size = depth * Tile.COLUMNS;
        double[] packed = strips.columns((columns + Tile.COLUMNS - 1) / Tile.COLUMNS * size);
        for (int j = 0, at = 0, width; j < columns; j += width, at += size) {
            width = Tile.width(columns - j);
            Tile.packColumns(width, depth, b, bAt + j, bStride, packed, at);
        }
        return packed;
    }

    /** Multiplies two packed blocks. Row i is needed only from column {@code diagonal + i} on. */
    private static void addBlock(
            int diagonal,
            int rows,
            int columns,
            int depth,
            double scale,
            double[] left,
            double[] right,
            double[] c,
            int cAt,
            int cStride) {
        for (int i = 0, leftAt = 0;
                i < rows && diagonal + i < columns;
                i += Tile.ROWS, leftAt += depth * Tile.PADDED_ROWS) {
            int height = Math.min(Tile.ROWS, rows - i);
            for (int j = 0, rightAt = 0, width; j < columns; j += width, rightAt += depth * Tile.COLUMNS) {
                width = Tile.width(columns - j);
                if (j + width > diagonal + i) {
                    Tile.add(
                            height,
                            width,
                            depth,
                            scale,
                            left,
                            leftAt,
                            right,
                            rightAt,
                            c,
                            cAt + i * cStride + j,
                            cStride);
                }
            }
        }
    }

    /** Adds to one column of C in scalar arithmetic, with four sums in flight. */
    private static void addColumn(
            int m,
            int k,
            double scale,
            double[] a,
            int aAt,
            int rowStep,
            int depthStep,
            double[] b,
            int bAt,
            int bStride,
            double[] c,
            int cAt,
            int cStride) {
        int i = 0;
        for (; i + 4 <= m; i += 4) {
            double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
            for (int p = 0, from = aAt + i * rowStep, along = bAt; p < k; p++, from += depthStep, along += bStride) {
                sum0 += a[from] * b[along];
                sum1 += a[from + rowStep] * b[along];
                sum2 += a[from + 2 * rowStep] * b[along];
                sum3 += a[from + 3 * rowStep] * b[along];
            }
            c[cAt + i * cStride] += scale * sum0;
            c[cAt + (i + 1) * cStride] += scale * sum1;
            c[cAt + (i + 2) * cStride] += scale * sum2;
            c[cAt + (i + 3) * cStride] += scale * sum3;
        }
        for (; i < m; i++) {
            double sum = 0;
            for (int p = 0, from = aAt + i * rowStep, along = bAt; p < k; p++, from += depthStep, along += bStride) {
                sum += a[from] * b[along];
            }
            c[cAt + i * cStride] += scale * sum;
        }
    }
}
