package io.tailback.formulas;

import io.tailback.internal.Checks;

/**
 * Headways or service times of mixed traffic: with the chance h(i), a time is exponential at the rate r(i). Its k-th
 * moment is k! Σ h(i) / r(i)^k. Section 2.3.13 feeds these statistics to {@link PollaczekKhinchin}, which is exact for
 * service times; for headways, {@link GeneralArrivals} is.
 */
public final class HyperExponential {
    private final double[] shares;
    private final double[] relativeMeans;
    private final double mean;

    private HyperExponential(double[] shares, double[] relativeMeans, double mean) {
        this.shares = shares;
        this.relativeMeans = relativeMeans;
        this.mean = mean;
    }

    /** Returns the mixture with shares that sum to one, and as many rates above zero. */
    public static HyperExponential of(double[] shares, double[] rates) {
        double[] chances = Checks.probabilities("shares", shares);
        if (rates.length != chances.length) {
            throw Checks.invalid("rates has " + rates.length + " entries, but must have one for each of the "
                    + chances.length + " shares");
        }
        double mean = 0;
        for (int i = 0; i < rates.length; i++) {
            mean += chances[i] / Checks.positive("rates[" + i + "]", rates[i]);
        }
        Checks.positive("the mean time, the sum of shares / rates,", mean);
        double[] relativeMeans = new double[rates.length];
        for (int i = 0; i < rates.length; i++) {
            relativeMeans[i] = chances[i] == 0 ? 0 : 1 / (rates[i] * mean);
        }
        return new HyperExponential(chances, relativeMeans, mean);
    }

    /** Returns the mean time. */
    public double mean() {
        return mean;
    }

    /** Returns the coefficient of variation c, which is 1 or more. */
    public double variation() {
        return Math.sqrt(relativeMoment(2) * 2 - 1);
    }

    /** Returns the third central moment over the cube of the standard deviation. */
    public double skewness() {
        return (6 * relativeMoment(3) - 6 * relativeMoment(2) + 2) / Math.pow(variation(), 3);
    }

    /** Returns the randomness coefficient C = (1 + c²)/2 of the Pollaczek-Khinchin formula. */
    public double randomness() {
        return relativeMoment(2);
    }

    /** Returns the logarithm of E[exp(−sT)], for the time T in units of its mean. */
    double logTransform(double s) {
        double transform = 0;
        double complement = 0;
        for (int i = 0; i < shares.length; i++) {
            transform += shares[i] / (1 + s * relativeMeans[i]);
            complement += shares[i] / (1 + 1 / (s * relativeMeans[i]));
        }
        return complement < 0.5 ? Math.log1p(-complement) : Math.log(transform);
    }

    private double relativeMoment(int power) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * Math.pow(relativeMeans[i], power);
        }
        return sum;
    }
}
