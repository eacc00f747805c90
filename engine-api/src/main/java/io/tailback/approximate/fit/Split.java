package io.tailback.approximate.fit;

import io.tailback.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * A queue's moments shared between a settled part, p0 ((1 &minus; p0) e^&minus;&theta;)^n, and a moving part on 1, 2 and
 * so on that has what is left. It is the thesis's (5.9.1), taken at whole numbers.
 *
 * @param p0 the chance of no queue
 * @param theta how much faster than a geometric distribution the settled part falls off
 * @param stop one less the ratio of the settled part's terms
 * @param weight the probability of the moving part
 * @param mean the mean of the moving part
 * @param variance the variance of the moving part
 */
record Split(double p0, double theta, double stop, double weight, double mean, double variance) {
    /**
     * The first &theta; tried, in reciprocal standard deviations. Three moments do not fix it. On exact M/M/1 and M/D/1
     * peaks, the greatest workable &theta; up to this fits as well as the one of most entropy, and needs no search.
     */
    private static final double FIRST_THETA = 4;

    /** By then the moving part is too small or too like the settled one to matter. */
    private static final int HALVINGS = 12;

    /** Returns the split with the greatest &theta; whose moving part a Normal can match, if there is one. */
    static @Nullable Split find(Moments moments) {
        double theta = FIRST_THETA / Math.sqrt(moments.variance());
        for (int i = 0; i < HALVINGS; i++, theta /= 2) {
            Split split = at(moments, theta);
            double widest = Hump.widestVariance(split.mean, theta);
            // A geometric distribution lies on the upper bound, and rounding must not move it inside.
            if (split.mean >= 2 && split.variance >= Hump.LEAST_VARIANCE && split.variance < widest * (1 - 1e-6)) {
                return split;
            }
        }
        return null;
    }

    static Split at(Moments moments, double theta) {
        double p0 = moments.p0();
        double faded = -(1 - p0) * Math.expm1(-theta);
        double stop = p0 + faded;
        double weight = faded / stop;
        double settledWeight = p0 / stop;
        double settledMean = (1 - stop) / stop;
        double mean = (moments.mean() - settledWeight * settledMean) / weight;
        double between = settledWeight * weight * (mean - settledMean) * (mean - settledMean);
        double variance = (moments.variance() - settledWeight * settledMean / stop - between) / weight;
        return new Split(p0, theta, stop, weight, mean, variance);
    }

    /** Returns the sum of the settled part and the given moving part. */
    Distribution with(Distribution moving) {
        return new Sum(p0, new NestedGeometric(stop, 1 - stop, stop), weight, moving);
    }

    private record Sum(double p0, NestedGeometric settled, double weight, Distribution moving) implements Distribution {
        /** Returns one less the weight, without losing a tiny p0. */
        private double rest() {
            return p0 / settled.p0();
        }

        @Override
        public double probability(int n) {
            return n == 0 ? p0 : Math.min(1, rest() * settled.probability(n) + weight * moving.probability(n));
        }

        @Override
        public double tail(int n) {
            return n < 0 ? 1 : Math.min(1, rest() * settled.tail(n) + weight * moving.tail(n));
        }

        @Override
        public double mean() {
            return rest() * settled.mean() + weight * moving.mean();
        }

        @Override
        public double variance() {
            double apart = moving.mean() - settled.mean();
            return rest() * settled.variance() + weight * (moving.variance() + rest() * apart * apart);
        }
    }
}
