package io.tailback.internal;

import io.tailback.Distribution;

/** What any distribution can derive from its tail. */
public final class Percentiles {
    /** Lets an exact tie, such as a tail of 0.05 at the 95th percentile, fall the same way whatever the rounding. */
    static final double TIE = 1e-12;

    private static final double NEGLIGIBLE_TAIL = 1e-16;

    private Percentiles() {}

    public static int of(Distribution distribution, double level) {
        Checks.strictlyBetweenZeroAndOne("percentile", level);
        return leastWithTail(distribution, (1 - level) * (1 + TIE));
    }

    /** Returns the least n with P(N &gt; n) at most {@code tail}. */
    public static int leastWithTail(Distribution distribution, double tail) {
        int above = -1;
        int within = 0;
        while (distribution.tail(within) > tail) {
            Limits.checkQueue(within + 1.0);
            above = within;
            within = (int) Math.min(Limits.QUEUE, 2L * within + 1);
        }
        while (within - above > 1) {
            int middle = above + (within - above) / 2;
            if (distribution.tail(middle) > tail) {
                above = middle;
            } else {
                within = middle;
            }
        }
        return within;
    }

    public static double[] table(Distribution distribution) {
        int last = leastWithTail(distribution, NEGLIGIBLE_TAIL);
        if (last >= Limits.LIVE_STATES) {
            throw Checks.limit(
                    "the distribution has " + (last + 1) + " entries, past the limit of " + Limits.LIVE_STATES);
        }
        double[] table = new double[last + 1];
        for (int n = 0; n <= last; n++) {
            table[n] = distribution.probability(n);
        }
        return table;
    }
}
