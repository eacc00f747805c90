package io.tailback.approximate.fit;

import io.tailback.Distribution;
import io.tailback.TailbackException;
import io.tailback.approximate.internal.Discretised;
import io.tailback.internal.Checks;
import io.tailback.internal.TabulatedDistribution;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The families of distributions that the thesis fits to a queue's moments.
 *
 * <p>The three with a settled and a moving part accept any moments. Near an equilibrium they have no moving part, and
 * become {@link #DOUBLY_NESTED}.
 */
public enum Shape {
    /** A geometric distribution but for its first term (3.6.1). It matches p0 and the mean, and ignores the variance. */
    SINGLY_NESTED,
    /** A geometric distribution but for its first two terms (3.6.7). It matches all three moments near equilibrium. */
    DOUBLY_NESTED,
    /** A Gamma distribution (5.4.14). It ignores p0, and matches the mean and variance of all but short queues. */
    GAMMA,
    /** A geometric part plus a Normal cut off at zero (5.7). It matches all three moments. */
    LINEAR_COMBINATION,
    /** A geometric part plus a LogNormal (5.8). It matches p0, and the mean and variance of all but short queues. */
    LOG_NORMAL,
    /** A geometric part plus a Normal that fades out towards zero (5.9). It matches all three moments, and fits best. */
    WEIGHTED_NORMAL;

    /** The variance that taking the whole part adds to a smooth distribution. */
    private static final double ROUNDING_VARIANCE = 1.0 / 12;

    /**
     * Returns the distribution of this shape with these moments. Estimated moments need not agree with each other, so the
     * variance and then p0 are first moved, if need be, to the nearest values that a queue with this mean can have.
     *
     * @throws TailbackException if a moment is out of range, or if {@link #DOUBLY_NESTED} cannot be so narrow
     */
    public Distribution fit(double p0, double mean, double variance) {
        Moments moments = Moments.reconciled(p0, mean, variance);
        if (moments.p0() == 1) {
            return TabulatedDistribution.certain(0);
        }
        return switch (this) {
            case SINGLY_NESTED -> NestedGeometric.singly(p0 < 1 ? Math.max(p0, 1 - mean) : moments.p0(), mean);
            case DOUBLY_NESTED -> doublyNested(moments);
            case GAMMA -> gamma(moments);
            case LINEAR_COMBINATION, LOG_NORMAL, WEIGHTED_NORMAL -> twoParts(moments);
        };
    }

    /** Returns whether {@link #fit} accepts these moments, which must each be in range. */
    public boolean fits(double p0, double mean, double variance) {
        Moments moments = Moments.reconciled(p0, mean, variance);
        return this != DOUBLY_NESTED || moments.p0() == 1 || NestedGeometric.fitsDoubly(moments);
    }

    private static Distribution doublyNested(Moments moments) {
        if (!NestedGeometric.fitsDoubly(moments)) {
            throw Checks.outOfRange(
                    "variance",
                    moments.variance(),
                    "larger for a doubly nested geometric distribution with this mean and p0: the queue is too far from"
                            + " equilibrium");
        }
        return NestedGeometric.doubly(moments);
    }

    private static Distribution gamma(Moments moments) {
        double mean = moments.mean() + 0.5;
        double variance = moments.variance() - ROUNDING_VARIANCE;
        if (moments.variance() < Hump.LEAST_VARIANCE) {
            return Hump.narrow(moments.mean(), moments.variance(), 0);
        }
        double shape = mean * mean / variance;
        if (shape > 1e7) {
            // The series for the Gamma function is slow here, and the cube root is Normal to 1e-9 (Wilson and
            // Hilferty).
            return new Discretised(x -> normalTail((Math.cbrt(x / mean) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape)));
        }
        return new Discretised(x -> RegularizedGamma.Q.value(shape, x * mean / variance));
    }

    private Distribution twoParts(Moments moments) {
        Split split = Split.find(moments);
        if (split != null) {
            double fading = this == LINEAR_COMBINATION ? Double.POSITIVE_INFINITY : split.theta();
            return split.with(this == LOG_NORMAL ? logNormal(split) : Hump.fit(split.mean(), split.variance(), fading));
        }
        if (NestedGeometric.fitsDoubly(moments)) {
            return NestedGeometric.doubly(moments);
        }
        Split bare = Split.at(moments, Double.POSITIVE_INFINITY);
        return bare.with(Hump.fit(bare.mean(), bare.variance(), Double.POSITIVE_INFINITY));
    }

    /** Returns one more than the whole part of a LogNormal (5.8.10), so that p0 is left to the settled part. */
    private static Distribution logNormal(Split split) {
        double mean = split.mean() - 0.5;
        double logVariance = Math.log1p((split.variance() - ROUNDING_VARIANCE) / (mean * mean));
        return new Discretised(x -> normalTail((Math.log((x - 1) / mean) + logVariance / 2) / Math.sqrt(logVariance)));
    }

    static double normalTail(double z) {
        return Erfc.value(z / Math.sqrt(2)) / 2;
    }
}
