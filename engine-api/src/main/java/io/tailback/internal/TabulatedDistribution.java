package io.tailback.internal;

import io.tailback.Distribution;
import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A distribution held as weights over a window of lengths, with nothing outside it. */
public final class TabulatedDistribution implements Distribution {
    private final int first;
    private final double[] weights;
    private final double total;
    private final double mean;
    private final double variance;

    private TabulatedDistribution(int first, double[] weights, double total, double mean, double variance) {
        this.first = first;
        this.weights = weights;
        this.total = total;
        this.mean = mean;
        this.variance = variance;
    }

    /** Returns P(N = first + i) in proportion to {@code weights[i]}. It takes over the array, and trusts it. */
    public static TabulatedDistribution of(int first, double[] weights) {
        return of(first, weights, Kernels.reference().stepping(), new double[3]);
    }

    /** Does the same on the given kernels, with three numbers of working memory. */
    public static TabulatedDistribution of(int first, double[] weights, SteppingKernels kernels, double[] sums) {
        kernels.moments(weights, 0, weights.length, 0, sums);
        double total = sums[0];
        double offset = sums[1] / total;
        double variance = sums[2] / total - offset * offset;
        if (!(variance > 1e-2 * offset * offset)) {
            // The subtraction lost over two digits, so take the moments again about the mean.
            kernels.moments(weights, 0, weights.length, offset, sums);
            double residue = sums[1] / total;
            variance = Math.max(0, sums[2] / total - residue * residue);
        }
        if (!(total > 0) || !Double.isFinite(variance)) {
            throw Checks.numerical("a distribution came out with a total probability of " + Checks.show(total));
        }
        return new TabulatedDistribution(first, weights, total, first + offset, variance);
    }

    /** Returns a user's list of probabilities as a distribution, or refuses it under the given key. */
    public static TabulatedDistribution validated(String key, double[] probabilities) {
        return of(0, Checks.probabilities(key, probabilities));
    }

    /** Returns a queue that is certainly of the given length. */
    public static TabulatedDistribution certain(int length) {
        return new TabulatedDistribution(length, new double[] {1}, 1, length, 0);
    }

    /** Returns the least length in the window. */
    public int first() {
        return first;
    }

    /** Returns the number of lengths in the window. */
    public int size() {
        return weights.length;
    }

    /** Returns the weights themselves, which the caller must not change. */
    public double[] weights() {
        return weights;
    }

    /** Returns the sum of the weights. */
    public double total() {
        return total;
    }

    /** Writes the window's probabilities into an array. */
    public void copyTo(double[] target, int at) {
        double scale = 1 / total;
        for (int i = 0; i < weights.length; i++) {
            target[at + i] = scale * weights[i];
        }
    }

    @Override
    public double probability(int n) {
        return n < first || n - first >= weights.length ? 0 : weights[n - first] / total;
    }

    @Override
    public double tail(int n) {
        if (n < first) {
            return 1;
        }
        double sum = 0;
        for (int i = weights.length - 1; i > n - first; i--) {
            sum += weights[i];
        }
        return Math.min(1, sum / total);
    }

    @Override
    public int percentile(double level) {
        Checks.strictlyBetweenZeroAndOne("percentile", level);
        // Sum from the nearer end, so that a level close to 0 or 1 keeps its digits.
        if (level < 0.5) {
            double wanted = level * (1 - Percentiles.TIE) * total;
            int i = 0;
            for (double sum = weights[0]; sum < wanted; sum += weights[i]) {
                i++;
            }
            return first + i;
        }
        double allowed = (1 - level) * (1 + Percentiles.TIE) * total;
        int i = weights.length - 1;
        for (double sum = weights[i]; sum <= allowed; sum += weights[i]) {
            i--;
        }
        return first + i;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TabulatedDistribution that
                && first == that.first
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * first + Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return "Distribution[mean=" + mean + ", variance=" + variance + "]";
    }
}
