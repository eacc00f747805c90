package io.tailback.approximate.practice;

import io.tailback.Distribution;
import io.tailback.TailbackException;
import io.tailback.approximate.fit.Shape;
import io.tailback.approximate.internal.Discretised;
import io.tailback.internal.Checks;

/**
 * Empirical formulas for the equilibrium of a fixed-time signal with random arrivals (3.7). Unless one says otherwise, it
 * is of the overflow queue. Below, y = (1 &minus; &rho;) sqrt(G), and &tau; = (1 &minus; sqrt(&rho;))^&minus;2.
 */
public final class SignalFormulas {
    private final double load;
    private final double green;

    private SignalFormulas(double load, double green) {
        this.load = load;
        this.green = green;
    }

    /**
     * Returns the formulas for a load and a green capacity G above zero.
     *
     * @throws TailbackException unless the load is from 0 to below 1
     */
    public static SignalFormulas of(double load, double greenCapacity) {
        Checks.positive("greenCapacity", greenCapacity);
        return new SignalFormulas(Checks.stableLoad(load), greenCapacity);
    }

    /** Returns Webster's mean of the whole queue over a cycle, the red phase's included (3.7.1). */
    public double websterQueue(double greenShare) {
        double arrivals = load * green;
        double phase = arrivals * uniformDelayInCycles(load, greenShare);
        return Math.max(
                0, phase + websterRandomMean() - 0.65 * Math.cbrt(arrivals) * Math.pow(load, 2 + 5 * greenShare));
    }

    /** Returns Webster's random term, &rho;&sup2; / 2(1 &minus; &rho;): the mean for G = 1, and too high for any other. */
    public double websterRandomMean() {
        return md1Mean(load);
    }

    /** Returns Miller's mean, exp(&minus;4y / 3&rho;) / 2(1 &minus; &rho;) (3.7.7). */
    public double millerMean() {
        return Math.exp(-4 * slack() / (3 * load)) / (2 * (1 - load));
    }

    /** Returns Cronj&eacute; and Newell's mean, &rho; exp(&minus;y &minus; y&sup2;/2) / 2(1 &minus; &rho;) (3.7.8). */
    public double cronjeNewellMean() {
        return load * Math.exp(cronjeExponent()) / (2 * (1 - load));
    }

    /** Returns the thesis's best mean: Cronj&eacute; and Newell's, adjusted at low loads and capped at G = 1's (3.7.14). */
    public double mean() {
        double adjusted = load * Math.exp(Math.max(0.4 - 0.75 * load, 0) * green + cronjeExponent()) / (2 * (1 - load));
        return Math.min(adjusted, md1Mean(load));
    }

    /** Returns the thesis's mean of M/D/1 at the effective load &rho; exp(&minus;G/&tau;), or at &rho; for G = 1 (3.7.16). */
    public double effectiveLoadMean() {
        return md1Mean(green <= 1 ? load : load * Math.exp(-link(0)));
    }

    /** Returns the thesis's mean of M/D/1 times exp(&minus;3.5 ((G &minus; 1.4)/&tau;)^0.7) (3.7.11b). */
    public double linkFunctionMean() {
        return md1Mean(load) * Math.exp(-3.5 * Math.pow(Math.max(0, link(-1.4)), 0.7));
    }

    /** Returns the thesis's chance of no overflow: M/D/1's at the load with the same (G + 2)/&tau; (3.7.5, 3.7.6). */
    public double p0() {
        double root = Math.max(0, 1 - Math.sqrt(link(2) / 3));
        return load == 0 ? 1 : Math.min(1, Math.exp(root * root) * (1 - root * root));
    }

    /** Returns the thesis's variance: M/D/1's times exp(&minus;3(G + 1)/&tau;), or M/D/1's own for G = 1 (3.7.17). */
    public double variance() {
        double md1 = load * load * (6 - load * (2 + load)) / (12 * (1 - load) * (1 - load));
        return green <= 1 ? md1 : md1 * Math.exp(-3 * link(1));
    }

    /** Returns the thesis's ratio of successive probabilities far out in the tail, whatever G (3.7.26). */
    public double tailRatio() {
        return load * (1 + load) * (1 + load) / 4;
    }

    /** Returns the doubly nested geometric distribution with the thesis's p0, mean and variance (3.7.10). */
    public Distribution distribution() {
        double mean = mean();
        // The three estimates are independent, and at light loads they can call for a narrower shape than this one.
        double p0 = Math.min(p0(), (variance() + mean - mean * mean) / (variance() + mean + mean * mean));
        return Shape.DOUBLY_NESTED.fit(p0 > 0 ? p0 : 0, mean, variance());
    }

    /**
     * Returns the distribution of what a green leaves of a Gamma-distributed queue at its start (3.7.9, 5.4.2). That queue
     * is the overflow plus one cycle's Poisson arrivals, so G&rho; is added to both the mean and the variance.
     */
    public Distribution gammaDistribution() {
        Distribution waiting = Shape.GAMMA.fit(0, mean() + green * load, variance() + green * load);
        return new Discretised(x -> {
            // A fractional G mixes the whole numbers on each side of it.
            double served = Math.min(x - 1 + green, Integer.MAX_VALUE - 1);
            int whole = (int) served;
            return waiting.tail(whole) * (1 + whole - served) + waiting.tail(whole + 1) * (served - whole);
        });
    }

    /** Returns the mean wait for the red and its queue to clear, were arrivals regular, for a load up to 1. */
    static double uniformDelayInCycles(double load, double greenShare) {
        if (!(greenShare > 0 && greenShare <= 1)) {
            throw Checks.outOfRange("greenShare", greenShare, "above 0 and at most 1");
        }
        return greenShare == 1 ? 0 : (1 - greenShare) * (1 - greenShare) / (2 * (1 - load * greenShare));
    }

    private static double md1Mean(double load) {
        return load * load / (2 * (1 - load));
    }

    private double slack() {
        return (1 - load) * Math.sqrt(green);
    }

    private double cronjeExponent() {
        return -slack() * (1 + slack() / 2);
    }

    /** Returns the thesis's link function (G + shift)/&tau; (3.7.4). */
    private double link(double shift) {
        double distance = 1 - Math.sqrt(load);
        return (green + shift) * distance * distance;
    }
}
