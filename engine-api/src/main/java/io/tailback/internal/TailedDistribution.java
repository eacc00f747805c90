package io.tailback.internal;

import io.tailback.Distribution;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A table of probabilities, the head, that goes on for ever as a geometric series. So an equilibrium of this shape
 * whose load is within 1e-9 of capacity takes no more memory than any other.
 */
public final class TailedDistribution implements Distribution {
    private final double[] head;
    private final double[] tails;
    private final double decay;
    private final double total;
    private final double mean;
    private final double variance;

    /**
     * Takes over an array of weights, each of which past the last is exp(−decay) times the one before. An infinite decay
     * leaves no tail.
     */
    public TailedDistribution(double[] head, double decay) {
        this.head = head;
        this.decay = decay;
        int last = head.length - 1;
        tails = new double[head.length];
        tails[last] = head[last] / Math.expm1(decay);
        for (int n = last - 1; n >= 0; n--) {
            tails[n] = tails[n + 1] + head[n + 1];
        }
        total = tails[0] + head[0];

        double meanExcess = -1 / Math.expm1(-decay);
        double first = tails[last] * (last + meanExcess);
        for (int n = last; n > 0; n--) {
            first += n * head[n];
        }
        mean = first / total;
        double offset = last + meanExcess - mean;
        double second = tails[last] * (offset * offset + Math.exp(-decay) * meanExcess * meanExcess);
        for (int n = last; n >= 0; n--) {
            second += (n - mean) * (n - mean) * head[n];
        }
        variance = second / total;
        if (!(total > 0) || !Double.isFinite(variance)) {
            throw Checks.numerical("an equilibrium came out with a total probability of " + Checks.show(total));
        }
    }

    /** Returns a queue that is certainly empty. */
    public static TailedDistribution empty() {
        return new TailedDistribution(new double[] {1}, Double.POSITIVE_INFINITY);
    }

    /** Returns the sum of the weights as they were given. */
    public double total() {
        return total;
    }

    /** Returns the length of the table. */
    public int headSize() {
        return head.length;
    }

    /** Returns the distribution of ⌊(N + offset) / size⌋, for an offset below the size. */
    public TailedDistribution grouped(int size, int offset) {
        // The last group lies wholly in the tail, so the groups after it are geometric too.
        double[] groups = new double[(head.length + offset) / size + 2];
        for (int n = 0; n < groups.length * size - offset; n++) {
            groups[(n + offset) / size] += probability(n);
        }
        return new TailedDistribution(groups, decay * size);
    }

    /** Returns the distribution of N plus an independent count. */
    public TailedDistribution plus(TabulatedDistribution count, Computation computation) {
        int size = head.length + count.size();
        Limits.checkLiveStates((double) size + count.first());
        double[] own = table(size);
        double[] sum = new double[count.first() + size];
        SteppingKernels kernels = computation.kernels().stepping();
        for (int k = 0; k < count.size(); k++) {
            kernels.addScaled(count.probability(count.first() + k), own, 0, sum, count.first() + k, size - k);
            computation.worked(size);
        }
        return new TailedDistribution(sum, decay);
    }

    /** Returns about how many states hold all but the given probability. */
    public double statesFor(double tolerance) {
        return head.length + Math.max(0, Math.log(tail(head.length - 1) / tolerance + 1) / decay);
    }

    /** Returns the table that leaves out no more than the given probability. */
    public TabulatedDistribution tabulated(double tolerance) {
        Limits.checkLiveStates(statesFor(tolerance));
        return TabulatedDistribution.of(0, table(Percentiles.leastWithTail(this, tolerance) + 1));
    }

    /** Returns the first so many probabilities. */
    public double[] table(int size) {
        double[] table = new double[size];
        Arrays.setAll(table, this::probability);
        return table;
    }

    @Override
    public double probability(int n) {
        return n < 0 ? 0 : extended(head, n);
    }

    @Override
    public double tail(int n) {
        return n < 0 ? 1 : Math.min(1, extended(tails, n));
    }

    private double extended(double[] table, int n) {
        int last = table.length - 1;
        return (n <= last ? table[n] : table[last] * Math.exp(-decay * (n - last))) / total;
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
        return other instanceof TailedDistribution that && decay == that.decay && Arrays.equals(head, that.head);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(decay) + Arrays.hashCode(head);
    }

    @Override
    public String toString() {
        return "Distribution[mean=" + mean + ", variance=" + variance + "]";
    }
}
