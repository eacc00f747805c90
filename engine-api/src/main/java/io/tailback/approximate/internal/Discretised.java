package io.tailback.approximate.internal;

import io.tailback.Distribution;
import io.tailback.internal.Limits;
import io.tailback.internal.Percentiles;
import java.util.function.DoubleUnaryOperator;

/** The whole part of a continuous X that is never negative: P(N = n) = P(n &le; X &lt; n + 1), the thesis's (5.6.1). */
public final class Discretised implements Distribution {
    /** Moments sum the tail term by term for twice this many terms, then in blocks of this share of the distance gone. */
    private static final int FINENESS = 1024;

    private static final double NEGLIGIBLE = 1e-15;

    private final DoubleUnaryOperator survival;

    /** Takes P(X &gt; x), which is asked only for x of 1 or more. */
    public Discretised(DoubleUnaryOperator survival) {
        this.survival = survival;
    }

    @Override
    public double probability(int n) {
        return n < 0 ? 0 : Math.max(0, tail(n - 1) - tail(n));
    }

    @Override
    public double tail(int n) {
        return n < 0 ? 1 : Math.max(0, Math.min(1, survival.applyAsDouble(n + 1.0)));
    }

    @Override
    public double mean() {
        int least = least();
        return least + momentsAbout(least)[0];
    }

    @Override
    public double variance() {
        double[] moments = momentsAbout(least());
        return Math.max(0, moments[1] - moments[0] * moments[0]);
    }

    private int least() {
        return Percentiles.leastWithTail(this, 1 - NEGLIGIBLE);
    }

    /** Returns the first two moments of N &minus; least: the sums of P(N &minus; least &gt; k), bare and times 2k + 1. */
    private double[] momentsAbout(int least) {
        double[] moments = new double[2];
        long start = 0;
        double tail;
        do {
            long width = Math.max(1, start / FINENESS);
            double middle = start + (width - 1) / 2.0;
            tail = Math.max(0, survival.applyAsDouble(least + middle + 1));
            moments[0] += width * tail;
            moments[1] += width * tail * (2 * middle + 1);
            start += width;
        } while (tail > NEGLIGIBLE * NEGLIGIBLE && start < 1000L * Limits.QUEUE);
        return moments;
    }
}
