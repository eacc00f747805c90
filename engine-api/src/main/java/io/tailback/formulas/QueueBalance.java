package io.tailback.formulas;

import io.tailback.internal.Checks;
import java.util.OptionalDouble;

/**
 * The deterministic formulas: what conservation says about a queue's mean L and variance V after a time t at constant
 * rates, from L₀ and V₀. They are exact, given the utilisation or the time-average queue, and so check any solver. A
 * variance is empty if it would be negative, as no queue of that kind has such a mean and time average.
 */
public final class QueueBalance {
    private final double mean;
    private final double variance;
    private final double arrivals;
    private final double services;

    private QueueBalance(double mean, double variance, double arrivals, double services) {
        this.mean = mean;
        this.variance = variance;
        this.arrivals = arrivals;
        this.services = services;
    }

    /** Returns the balance over a slice that starts empty. */
    public static QueueBalance of(double duration, double arrivalRate, double capacity) {
        Checks.nonNegative("duration", duration);
        return new QueueBalance(
                0,
                0,
                Checks.nonNegative("arrivalRate × duration", Checks.nonNegative("arrivalRate", arrivalRate) * duration),
                Checks.nonNegative("capacity × duration", Checks.nonNegative("capacity", capacity) * duration));
    }

    /** Returns the balance over the same slice from a queue of this mean and variance. */
    public QueueBalance withStart(double startMean, double startVariance) {
        return new QueueBalance(
                Checks.nonNegative("mean", startMean),
                Checks.nonNegative("variance", startVariance),
                arrivals,
                services);
    }

    /** Returns L = L₀ + (ρ − x) μt, where x, from 0 to 1, is the share of the capacity that was used (2.3.4). */
    public double mean(double utilisation) {
        double supply = mean + arrivals;
        double left = supply - Checks.probability("utilisation", utilisation) * services;
        if (left < -Checks.ROUNDING * supply) {
            throw Checks.outOfRange(
                    "utilisation",
                    utilisation,
                    "at most " + Checks.show(supply / services) + ", which serves every vehicle");
        }
        return Math.max(0, left);
    }

    /**
     * Returns an M/M/1 queue's V = V₀ + L₀(L₀ + 1) + 2(1 − ρ)(Lₑ − D) μt − L(L + 1), where D is the time-average queue
     * (2.3.27). It holds at any load, as (1 − ρ) Lₑ is ρ.
     */
    public OptionalDouble variance(double endMean, double timeAverage) {
        return variance(endMean, timeAverage, 2 * arrivals);
    }

    /** Returns the same for the M/D/1 overflow queue under relaxed stepping, for which (1 − ρ) Lₑ is ρ²/2. */
    public OptionalDouble overflowVariance(double endMean, double timeAverage) {
        return variance(endMean, timeAverage, services > 0 ? arrivals * arrivals / services : 2 * arrivals);
    }

    private OptionalDouble variance(double endMean, double timeAverage, double randomness) {
        Checks.nonNegative("endMean", endMean);
        Checks.nonNegative("timeAverage", timeAverage);
        double gained = variance + mean * (mean + 1) + randomness;
        double result = variance
                + (mean - endMean) * (mean + endMean + 1)
                + randomness
                + 2 * (arrivals - services) * timeAverage;
        return result < -Checks.ROUNDING * gained ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, result));
    }

    /** Returns L = L₀ + (λ − μ) t, the mean of a queue that never empties (2.3.47), or 0 if that is negative. */
    public double saturatedMean() {
        return Math.max(0, mean + arrivals - services);
    }

    /** Returns D = L₀ + (λ − μ) t / 2 (2.3.48); or, if that queue would run out, the average of what is above 0. */
    public double saturatedTimeAverage() {
        double growth = arrivals - services;
        return mean + growth >= 0 ? mean + growth / 2 : mean * mean / (-2 * growth);
    }

    /** Returns V = V₀ + (λ + μ) t, the variance of an M/M/1 queue that never empties (2.3.49). */
    public double saturatedVariance() {
        return variance + arrivals + services;
    }
}
