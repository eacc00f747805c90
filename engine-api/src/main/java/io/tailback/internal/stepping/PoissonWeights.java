package io.tailback.internal.stepping;

import io.tailback.internal.Limits;

/** The probabilities of a Poisson count, over the range outside which at most a given tolerance lies. */
public final class PoissonWeights {
    private final long first;
    private final double[] chances;
    private final double[] tails;

    public PoissonWeights(double mean, double tolerance) {
        double reach = reach(mean, tolerance / 2);
        first = (long) Math.max(0, mean - reach);
        Limits.checkLiveStates(mean + reach - first);
        int size = (int) (mean + reach - first) + 2;
        // Work outwards from the mode and scale at the end: no exponential is taken, so none overflows.
        chances = new double[size];
        int mode = (int) ((long) mean - first);
        chances[mode] = 1;
        for (int i = mode + 1; i < size; i++) {
            chances[i] = chances[i - 1] * mean / (first + i);
        }
        for (int i = mode - 1; i >= 0; i--) {
            chances[i] = chances[i + 1] * (first + i + 1) / mean;
        }
        tails = new double[size];
        for (int i = size - 2; i >= 0; i--) {
            tails[i] = tails[i + 1] + chances[i + 1];
        }
        double total = tails[0] + chances[0];
        for (int i = 0; i < size; i++) {
            chances[i] /= total;
            tails[i] /= total;
        }
    }

    private PoissonWeights(long count) {
        first = count;
        chances = new double[] {1};
        tails = new double[] {0};
    }

    /** Returns the weights of a clock that is regular, not random: all on one count. */
    static PoissonWeights certain(long count) {
        return new PoissonWeights(count);
    }

    /**
     * Returns a distance from its mean that a sum of Poisson counts, each added or subtracted, exceeds on one given side
     * with at most the given probability. This is Bernstein's inequality.
     */
    public static double reach(double variance, double probability) {
        double exponent = -Math.log(probability);
        return exponent / 3 + Math.sqrt(exponent * exponent / 9 + 2 * exponent * variance);
    }

    /** Returns the least count kept. */
    public long first() {
        return first;
    }

    /** Returns the greatest count kept. */
    public long last() {
        return first + chances.length - 1;
    }

    /** Returns the chance of exactly this count. */
    public double chance(long count) {
        return count < first || count > last() ? 0 : chances[(int) (count - first)];
    }

    /** Returns the chance of more than this count. */
    public double tail(long count) {
        return count < first ? 1 : count > last() ? 0 : tails[(int) (count - first)];
    }
}
