package io.tailback.peak.internal;

import io.tailback.internal.Checks;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * A Normal curve as a queue: rounded to whole vehicles, with all below zero put on zero. Both would shift its moments,
 * so the curve's centre and scale are fitted until the queue has the mean and spread that were asked for.
 */
public final class RoundedNormal {
    /** Standard deviations beyond which lies 1e-23 of the probability. */
    private static final double REACH = 10;

    private static final double LEAST_SCALE = 0.01;
    private static final double MOST_SCALE = 50_000;
    private static final BrentSolver SOLVER = new BrentSolver(1e-15, 1e-15, 0);

    private RoundedNormal() {}

    /** Returns the queue. If no whole number can have so small a spread, it is the two that neighbour the mean. */
    public static TabulatedDistribution of(double mean, double sd) {
        Limits.checkQueue(mean + REACH * sd + 2);
        double fraction = mean - Math.floor(mean);
        if (sd * sd <= fraction * (1 - fraction) + 1e-13) {
            return fraction == 0
                    ? TabulatedDistribution.certain((int) mean)
                    : TabulatedDistribution.of((int) mean, new double[] {1 - fraction, fraction});
        }
        if (mean == 0) {
            throw Checks.outOfRange("initial.sd", sd, "0 when the mean is 0, as no queue is negative");
        }
        // Far from zero only the mean's fraction matters, and a small centre keeps more of its digits.
        int shift = (int) Math.max(0, mean - REACH * (sd + 1));
        double near = mean - shift;
        double scale = Math.max(1, sd);
        while (scale <= MOST_SCALE && withMean(near, scale).variance() < sd * sd) {
            scale *= 2;
        }
        if (scale > MOST_SCALE) {
            throw Checks.limit("initial.sd is " + Checks.show(sd) + ", which at this mean needs a Normal curve wider"
                    + " than the limit of " + Checks.show(MOST_SCALE) + " vehicles");
        }
        if (withMean(near, LEAST_SCALE).variance() < sd * sd) {
            scale = SOLVER.findRoot(s -> withMean(near, s).variance() - sd * sd, LEAST_SCALE, scale);
        } else {
            scale = LEAST_SCALE;
        }
        TabulatedDistribution fitted = withMean(near, scale);
        return TabulatedDistribution.of(fitted.first() + shift, Counts.table(fitted));
    }

    private static TabulatedDistribution withMean(double mean, double scale) {
        if (scale >= 2 && mean >= REACH * scale) {
            return rounded(mean, scale);
        }
        double centre = SOLVER.findRoot(c -> rounded(c, scale).mean() - mean, -REACH * scale - 2, mean + 1);
        return rounded(centre, scale);
    }

    private static TabulatedDistribution rounded(double centre, double scale) {
        int first = (int) Math.max(0, centre - REACH * scale - 1);
        double[] chances = new double[(int) Math.max(0, centre + REACH * scale + 2) - first + 1];
        double unit = scale * Math.sqrt(2);
        for (int i = 0; i < chances.length; i++) {
            double low = first + i == 0 ? Double.NEGATIVE_INFINITY : (first + i - 0.5 - centre) / unit;
            double high = (first + i + 0.5 - centre) / unit;
            // Take the difference in the nearer tail, where it does not cancel.
            chances[i] = low > 0 ? Erfc.value(low) - Erfc.value(high) : Erfc.value(-high) - Erfc.value(-low);
        }
        return TabulatedDistribution.of(first, chances);
    }
}
