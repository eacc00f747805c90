package io.tailback.spi;

/**
 * Dense linear algebra on row-major blocks. A block is given as an array, the index of its first entry and the stride
 * between its rows: entry (i, j) is {@code a[aAt + i * aStride + j]}. Any size may be zero. An output never overlaps an
 * input, though both may lie in one array.
 */
public interface DenseKernels {
    /**
     * Adds a product: C += scale · op(A) · B, where C is m by n, B is k by n, and op(A) is A (stored m by k) or its
     * transpose (stored k by m).
     */
    void multiplyAdd(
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
            int cStride);

    /**
     * Eliminates the first {@code count} unknowns of a symmetric matrix of the given order by Cholesky's method. Only the
     * upper triangle is used; what lies below the diagonal may be overwritten with anything.
     *
     * <p>With the matrix split as [A B; B' C], A being of order {@code count}, A becomes U with U'U = A, B becomes
     * W with U'W = B, and C becomes the Schur complement C − W'W, which need not be positive definite.
     *
     * @return false if A is not positive definite, in which case the block holds nothing of use
     */
    boolean eliminate(int order, int count, double[] a, int aAt, int aStride);

    /**
     * Solves A X = B by Gaussian elimination with partial pivoting. A is square of the given order, and is destroyed. B
     * has the given number of columns, and becomes X.
     *
     * @return false if a pivot is exactly zero, in which case neither block holds anything of use
     */
    boolean solve(int order, int columns, double[] a, int aAt, int aStride, double[] b, int bAt, int bStride);
}
