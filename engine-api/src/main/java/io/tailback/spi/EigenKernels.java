package io.tailback.spi;

/** The inner loop of the tridiagonal eigenvalue search. */
public interface EigenKernels {
    /**
     * Runs {@code count} Sturm sequences. The i-th is that of the symmetric tridiagonal matrix of the given order, at
     * least 2, whose off-diagonal entries are all 1 and whose diagonal is {@code first[i]}, then {@code middle[i]}
     * throughout, then {@code last[i]}. {@code negatives[i]} is set to the number of its negative eigenvalues.
     *
     * <p>No entry is above 1e101 in size, and a pivot may be exactly zero. An eigenvalue that a rounding error in the
     * entries could move across zero may be counted either way. Nothing past {@code count} is read or written.
     */
    void countNegatives(int order, double[] first, double[] middle, double[] last, int[] negatives, int count);
}
