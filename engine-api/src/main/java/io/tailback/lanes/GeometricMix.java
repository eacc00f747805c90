package io.tailback.lanes;

import io.tailback.Distribution;

/** A geometric distribution of one mean with the given weight, and otherwise one of another mean. */
record GeometricMix(double weight, double firstMean, double secondMean) implements Distribution {
    /** Returns the M/M/1 equilibrium that has this mean. */
    static GeometricMix geometric(double mean) {
        return new GeometricMix(1, mean, 0);
    }

    @Override
    public double probability(int n) {
        return n < 0
                ? 0
                : weight * atLeast(n, firstMean) / (1 + firstMean)
                        + (1 - weight) * atLeast(n, secondMean) / (1 + secondMean);
    }

    @Override
    public double tail(int n) {
        return n < 0 ? 1 : weight * atLeast(n + 1.0, firstMean) + (1 - weight) * atLeast(n + 1.0, secondMean);
    }

    private static double atLeast(double n, double mean) {
        return mean < 1 ? Math.pow(mean / (1 + mean), n) : Math.exp(-n * Math.log1p(1 / mean));
    }

    @Override
    public double mean() {
        return weight * firstMean + (1 - weight) * secondMean;
    }

    @Override
    public double variance() {
        double apart = firstMean - secondMean;
        return weight * firstMean * (1 + firstMean)
                + (1 - weight) * secondMean * (1 + secondMean)
                + weight * (1 - weight) * apart * apart;
    }
}
