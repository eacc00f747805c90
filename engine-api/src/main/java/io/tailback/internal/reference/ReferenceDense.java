package io.tailback.internal.reference;

import io.tailback.spi.DenseKernels;

final class ReferenceDense implements DenseKernels {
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
        for (int i = 0; i < m; i++) {
            for (int p = 0; p < k; p++) {
                double entry = a[aAt + (transposeA ? p * aStride + i : i * aStride + p)];
                addRow(scale * entry, b, bAt + p * bStride, c, cAt + i * cStride, n);
            }
        }
    }

    @Override
    public boolean eliminate(int order, int count, double[] a, int aAt, int aStride) {
        for (int p = 0; p < count; p++) {
            int row = aAt + p * aStride;
            if (!(a[row + p] > 0)) {
                return false;
            }
            divideRow(Math.sqrt(a[row + p]), a, row + p, order - p);
            for (int i = p + 1; i < order; i++) {
                addRow(-a[row + i], a, row + i, a, aAt + i * aStride + i, order - i);
            }
        }
        return true;
    }

    @Override
    public boolean solve(int order, int columns, double[] a, int aAt, int aStride, double[] b, int bAt, int bStride) {
        for (int p = 0; p < order; p++) {
            int largest = p;
            for (int i = p + 1; i < order; i++) {
                if (Math.abs(a[aAt + i * aStride + p]) > Math.abs(a[aAt + largest * aStride + p])) {
                    largest = i;
                }
            }
            int row = aAt + p * aStride;
            swapRows(a, row, aAt + largest * aStride, order);
            swapRows(b, bAt + p * bStride, bAt + largest * bStride, columns);
            if (a[row + p] == 0) {
                return false;
            }
            for (int i = p + 1; i < order; i++) {
                double factor = -a[aAt + i * aStride + p] / a[row + p];
                addRow(factor, a, row + p, a, aAt + i * aStride + p, order - p);
                addRow(factor, b, bAt + p * bStride, b, bAt + i * bStride, columns);
            }
        }
        for (int p = order - 1; p >= 0; p--) {
            divideRow(a[aAt + p * aStride + p], b, bAt + p * bStride, columns);
            for (int i = 0; i < p; i++) {
                addRow(-a[aAt + i * aStride + p], b, bAt + p * bStride, b, bAt + i * bStride, columns);
            }
        }
        return true;
    }

    private static void addRow(double factor, double[] from, int fromAt, double[] to, int toAt, int length) {
        for (int j = 0; j < length; j++) {
            to[toAt + j] += factor * from[fromAt + j];
        }
    }

    private static void divideRow(double divisor, double[] a, int at, int length) {
        for (int j = 0; j < length; j++) {
            a[at + j] /= divisor;
        }
    }

    private static void swapRows(double[] a, int one, int other, int length) {
        for (int j = 0; j < length; j++) {
            double kept = a[one + j];
            a[one + j] = a[other + j];
            a[other + j] = kept;
        }
    }
}
