package io.tailback;

import io.tailback.internal.Percentiles;
import io.tailback.internal.TabulatedDistribution;

/** The immutable distribution of a queue's length N, on 0, 1, 2 and so on. */
public interface Distribution {
    /**
     * Returns the distribution with P(N = n) = {@code probabilities[n]}.
     *
     * @throws TailbackException unless the probabilities sum to one, but for rounding
     */
    static Distribution of(double... probabilities) {
        return TabulatedDistribution.validated("distribution", probabilities);
    }

    /** Returns P(N = n), which is 0 for a negative n. */
    double probability(int n);

    /** Returns P(N &gt; n), which is 1 for a negative n. It is computed directly, never as one minus something. */
    double tail(int n);

    /** Returns E[N]. */
    double mean();

    /** Returns Var[N]. */
    double variance();

    /** Returns P(N = 0), the chance that there is no queue. */
    default double p0() {
        return probability(0);
    }

    /** Returns the least n with P(N &le; n) &ge; {@code level}, for a level strictly between 0 and 1, such as 0.95. */
    default int percentile(double level) {
        return Percentiles.of(this, level);
    }

    /**
     * Returns P(N = n) from n = 0 until no more than 1e-16 of the probability is left.
     *
     * @throws TailbackException if that is more than ten million numbers
     */
    default double[] probabilities() {
        return Percentiles.table(this);
    }
}
