package io.tailback.peak.internal;

import io.tailback.Distribution;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.PoissonWeights;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on tabulated counts of vehicles. */
public final class Counts {
    private Counts() {}

    /** Returns a Poisson count, less tails that hold no more than the tolerance between them. */
    public static TabulatedDistribution poisson(double mean, double tolerance) {
        if (mean == 0) {
            return TabulatedDistribution.certain(0);
        }
        Limits.checkQueue(mean + PoissonWeights.reach(mean, tolerance / 4) + 2);
        PoissonWeights weights = new PoissonWeights(mean, tolerance / 2);
        int first = (int) weights.first();
        double[] chances = new double[(int) weights.last() - first + 1];
        Arrays.setAll(chances, i -> weights.chance((long) first + i));
        return trimmed(first, chances, tolerance / 2);
    }

    /**
     * Returns a Poisson count whose mean is u times the given one, for a u between 0 and 1: uniform if the power is 0, or
     * of density 2u if it is 1. These are the arrivals so far, at a random moment of a stretch of time.
     */
    public static TabulatedDistribution partPoisson(double mean, int power, double tolerance) {
        if (mean < 1e-100) {
            return TabulatedDistribution.certain(0);
        }
        PoissonWeights weights = new PoissonWeights(mean, tolerance);
        Limits.checkLiveStates((double) weights.last());
        double[] chances = new double[(int) weights.last()];
        Arrays.setAll(
                chances, k -> power == 0 ? weights.tail(k) / mean : 2 * (k + 1) * weights.tail(k + 1L) / mean / mean);
        return trimmed(0, chances, tolerance);
    }

    /** Returns the count that is the one with the given chance, and otherwise the other. */
    public static TabulatedDistribution mixed(double chance, TabulatedDistribution one, TabulatedDistribution other) {
        int first = Math.min(one.first(), other.first());
        int size = Math.max(one.first() + one.size(), other.first() + other.size()) - first;
        Limits.checkLiveStates(size);
        double[] chances = new double[size];
        Arrays.setAll(chances, i -> chance * one.probability(first + i) + (1 - chance) * other.probability(first + i));
        return TabulatedDistribution.of(first, chances);
    }

    /** Returns the distribution of the lesser of N and a cap. */
    public static TabulatedDistribution capped(Distribution count, int cap) {
        double[] chances = new double[cap + 1];
        Arrays.setAll(chances, n -> n < cap ? count.probability(n) : count.tail(cap - 1));
        return TabulatedDistribution.of(0, chances);
    }

    /** Returns the expected value of a function of the count. */
    public static double expected(TabulatedDistribution count, IntToDoubleFunction function) {
        double sum = 0;
        for (int n = count.first() + count.size() - 1; n >= count.first(); n--) {
            sum += count.probability(n) * function.applyAsDouble(n);
        }
        return sum;
    }

    /** Returns the sum of two independent counts, less tails that hold no more than the tolerance between them. */
    public static TabulatedDistribution sum(
            TabulatedDistribution one, TabulatedDistribution other, double tolerance, Computation computation) {
        if (one.size() < other.size()) {
            return sum(other, one, tolerance, computation);
        }
        Limits.checkQueue((double) one.first() + one.size() + other.first() + other.size());
        Limits.checkLiveStates((double) one.size() + other.size());
        Limits.checkSliceWork((double) one.size() * other.size());
        SteppingKernels kernels = computation.kernels().stepping();
        double[] longer = table(one);
        double[] sum = new double[one.size() + other.size() - 1];
        for (int k = 0; k < other.size(); k++) {
            kernels.addScaled(other.probability(other.first() + k), longer, 0, sum, k, longer.length);
            computation.worked(longer.length);
        }
        return trimmed(one.first() + other.first(), sum, tolerance);
    }

    /** Returns the distribution of N times a factor. */
    public static TabulatedDistribution times(TabulatedDistribution count, int factor) {
        if (factor == 1) {
            return count;
        }
        Limits.checkQueue(((double) count.first() + count.size()) * factor);
        Limits.checkLiveStates((double) count.size() * factor);
        double[] spread = new double[(count.size() - 1) * factor + 1];
        for (int i = 0; i < count.size(); i++) {
            spread[i * factor] = count.probability(count.first() + i);
        }
        return TabulatedDistribution.of(count.first() * factor, spread);
    }

    /** Returns the distribution of ⌊(N + offset) / size⌋. */
    public static TabulatedDistribution grouped(TabulatedDistribution count, int size, int offset) {
        if (size == 1) {
            return count;
        }
        int first = (count.first() + offset) / size;
        int end = count.first() + count.size();
        double[] groups = new double[(end - 1 + offset) / size - first + 1];
        for (int n = count.first(); n < end; n++) {
            groups[(n + offset) / size - first] += count.probability(n);
        }
        return TabulatedDistribution.of(first, groups);
    }

    /** Returns the probabilities from the count's first value on. */
    public static double[] table(TabulatedDistribution count) {
        double[] table = new double[count.size()];
        count.copyTo(table, 0);
        return table;
    }

    private static TabulatedDistribution trimmed(int first, double[] chances, double tolerance) {
        int from = 0;
        int to = chances.length;
        for (double low = chances[0]; low <= tolerance / 2; low += chances[from]) {
            from++;
        }
        for (double high = chances[to - 1]; high <= tolerance / 2; high += chances[to - 1]) {
            to--;
        }
        return TabulatedDistribution.of(first + from, Arrays.copyOfRange(chances, from, to));
    }
}
