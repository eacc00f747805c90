package io.tailback.blas.internal;

/** What the dense kernels need from a native library. No block is empty. */
interface Routines {
    /** The triangular matrix that a square block stands for. */
    enum Triangle {
        UPPER,
        UPPER_TRANSPOSED,
        /** What lies below the diagonal, with ones on the diagonal. */
        UNIT_LOWER
    }

    /** C += scale · op(A) · B. */
    void multiplyAdd(boolean transposeA, double scale, Block a, Block b, Block c);

    /**
     * Turns the upper triangle of A into U with U'U = A, and may overwrite the rest. If A is not positive definite, it
     * returns false or leaves a NaN on the diagonal.
     */
    boolean cholesky(Block a);

    /** Turns B into X with T X = B. */
    void substitute(Triangle triangle, Block t, Block b);

    /**
     * Factors a tall block into L U with partial pivoting. Row p was exchanged with row {@code pivots[p]}, counting from
     * one as LAPACK does. A zero pivot is left on the diagonal.
     */
    void factor(Block panel, int[] pivots);
}
