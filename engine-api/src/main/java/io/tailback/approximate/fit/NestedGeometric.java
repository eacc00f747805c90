package io.tailback.approximate.fit;

import io.tailback.Distribution;

/**
 * The thesis's (3.6.7).
 *
 * @param p0 the chance of no queue
 * @param second the chance of a second vehicle, given a first
 * @param stop the chance of no further vehicle, given two or more
 */
record NestedGeometric(double p0, double second, double stop) implements Distribution {
    static NestedGeometric singly(double p0, double mean) {
        double stop = Math.min(1, (1 - p0) / mean);
        return new NestedGeometric(Math.max(0, p0), 1 - stop, stop);
    }

    /** Returns whether (3.6.9) gives probabilities, rounding aside. */
    static boolean fitsDoubly(Moments moments) {
        double behind = moments.meanBehind();
        return moments.varianceIfAny() >= behind * (behind - 1) * (1 - 1e-12);
    }

    static NestedGeometric doubly(Moments moments) {
        double behind = moments.meanBehind();
        double stop = behind > 0 ? Math.min(1, 2 * behind / (moments.varianceIfAny() + behind * (behind + 1))) : 1;
        return new NestedGeometric(moments.p0(), Math.min(1, behind * stop), stop);
    }

    @Override
    public double probability(int n) {
        return n <= 0 ? (n == 0 ? p0 : 0) : tail(n - 1) * (n == 1 ? 1 - second : stop);
    }

    @Override
    public double tail(int n) {
        if (n <= 1) {
            return n < 0 ? 1 : (1 - p0) * (n == 0 ? 1 : second);
        }
        return (1 - p0) * second * Math.exp((n - 1) * Math.log1p(-stop));
    }

    @Override
    public double mean() {
        return (1 - p0) * (1 + second / stop);
    }

    @Override
    public double variance() {
        double behind = second / stop;
        double varianceIfAny = behind * (2 - stop - second) / stop;
        return (1 - p0) * (varianceIfAny + p0 * (1 + behind) * (1 + behind));
    }
}
