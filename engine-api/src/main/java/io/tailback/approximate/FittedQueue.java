package io.tailback.approximate;

import io.tailback.Distribution;
import io.tailback.approximate.fit.Shape;
import org.jspecify.annotations.Nullable;

/** A method's three moments, and a shape that is fitted to them only when more is asked: a fit costs many slices. */
final class FittedQueue implements Distribution {
    private final double p0;
    private final double mean;
    private final double variance;
    private final Shape shape;

    /** Threads that race to fill this in all compute the same value. */
    private volatile @Nullable Distribution fitted;

    FittedQueue(double p0, double mean, double variance, Shape shape) {
        this.p0 = p0;
        this.mean = mean;
        this.variance = variance;
        this.shape = shape;
    }

    private Distribution fitted() {
        Distribution known = fitted;
        if (known == null) {
            known = (shape.fits(p0, mean, variance) ? shape : Shape.WEIGHTED_NORMAL).fit(p0, mean, variance);
            fitted = known;
        }
        return known;
    }

    @Override
    public double probability(int n) {
        return fitted().probability(n);
    }

    @Override
    public double tail(int n) {
        return fitted().tail(n);
    }

    @Override
    public double p0() {
        return p0;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }
}
