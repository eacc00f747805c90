package io.tailback.spi;

/**
 * The inner loops of Markov stepping. Each array comes with the index at which the call starts in it, and {@code i}
 * runs from 0 to {@code length - 1}. An output never overlaps an input, and nothing outside the stated ranges is read
 * or written.
 */
public interface SteppingKernels {
    /** Steps a chain with a few kinds of jump: {@code y[yAt + i] = sum over k of chances[k] * x[xAt + i - jumps[k]]}. */
    void step(int[] jumps, double[] chances, double[] x, int xAt, double[] y, int yAt, int length);

    /** Slides a dense band along x: {@code y[yAt + i] = sum over k < count of taps[tapsAt + k] * x[xAt + i + k]}. */
    void correlate(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt, int length);

    /** Adds one jump whose chance varies by state: {@code y[yAt + i] += chances[chancesAt + i] * x[xAt + i]}. */
    void addProducts(double[] chances, int chancesAt, double[] x, int xAt, double[] y, int yAt, int length);

    /** Accumulates a weighted step: {@code y[yAt + i] += weight * x[xAt + i]}. */
    void addScaled(double weight, double[] x, int xAt, double[] y, int yAt, int length);

    /** Sets {@code sums[k]} to the sum of {@code (i - centre)^k * x[xAt + i]}, for k = 0, 1 and 2. */
    void moments(double[] x, int xAt, int length, double centre, double[] sums);
}
