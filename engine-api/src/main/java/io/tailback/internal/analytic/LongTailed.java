package io.tailback.internal.analytic;

import io.tailback.Distribution;
import io.tailback.internal.Checks;
import java.util.Arrays;

/**
 * A distribution without an end: a table, and past it either a geometric tail or a refusal. Its moments come from
 * closed forms, so they do not depend on how far the table reaches.
 */
public final class LongTailed implements Distribution {
    private final double[] table;
    private final double[] tails;
    private final int period;
    private final double logRatio;
    private final double mean;
    private final double variance;

    private LongTailed(double[] table, double beyond, int period, double logRatio, double mean, double variance) {
        this.table = table;
        this.period = period;
        this.logRatio = logRatio;
        this.mean = mean;
        this.variance = Math.max(0, variance);
        tails = new double[table.length];
        double tail = beyond;
        for (int n = table.length - 1; n >= 0; n--) {
            tails[n] = Math.min(1, tail);
            tail += table[n];
        }
    }

    /** Returns the table, continued by P(n + period) = exp(logRatio) · P(n). It takes over the array. */
    public static LongTailed geometric(double[] table, int period, double logRatio, double mean, double variance) {
        double last = Arrays.stream(table, table.length - period, table.length).sum();
        return new LongTailed(table, last / Math.expm1(-logRatio), period, logRatio, mean, variance);
    }

    /** Returns the table alone, refusing what lies past it, and any moment that is given as NaN. */
    public static LongTailed cut(double[] table, double mean, double variance) {
        return new LongTailed(table, Math.max(0, 1 - Arrays.stream(table).sum()), 0, 0, mean, variance);
    }

    /** Returns the distribution of ⌊N / size⌋, for a period of one or a cut table. */
    public LongTailed grouped(int size) {
        double[] groups = new double[period == 0 ? table.length / size : table.length / size + 2];
        for (int n = 0; n < groups.length * size; n++) {
            groups[n / size] += probability(n);
        }
        if (period == 0) {
            return cut(groups, Double.NaN, Double.NaN);
        }
        // The last group and all after it are that group's index plus a geometric count with this mean.
        double extra = 1 / Math.expm1(-size * logRatio);
        int last = groups.length - 1;
        double rest = groups[last] * (1 + extra);
        double first = rest * (last + extra);
        double second = rest * ((last + extra) * (last + extra) + extra * (1 + extra));
        for (int n = 0; n < last; n++) {
            first += n * groups[n];
            second += (double) n * n * groups[n];
        }
        return geometric(groups, 1, size * logRatio, first, second - first * first);
    }

    @Override
    public double probability(int n) {
        return n < 0 ? 0 : read(table, n);
    }

    @Override
    public double tail(int n) {
        return n < 0 ? 1 : read(tails, n);
    }

    @Override
    public int percentile(double level) {
        Checks.strictlyBetweenZeroAndOne("percentile", level);
        if (period == 0) {
            // A search by doubling could step past the end of the table although the answer lies within it.
            int n = 0;
            while (tail(n) > 1 - level) {
                n++;
            }
            return n;
        }
        return Distribution.super.percentile(level);
    }

    @Override
    public double mean() {
        return known(mean);
    }

    @Override
    public double variance() {
        return known(variance);
    }

    private double read(double[] values, int n) {
        if (n < values.length) {
            return values[n];
        }
        if (period == 0) {
            throw outOfReach();
        }
        int periods = (n - values.length) / period + 1;
        return values[n - periods * period] * Math.exp(periods * logRatio);
    }

    private double known(double moment) {
        if (Double.isNaN(moment)) {
            throw outOfReach();
        }
        return moment;
    }

    private RuntimeException outOfReach() {
        return Checks.limit("this needs the distribution past " + (table.length - 1)
                + ", where its table reached the limit on work before its tail turned geometric");
    }

    @Override
    public String toString() {
        return "Distribution[mean=" + mean + ", variance=" + variance + "]";
    }
}
