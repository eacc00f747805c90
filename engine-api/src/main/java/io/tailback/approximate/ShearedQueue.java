package io.tailback.approximate;

import io.tailback.Distribution;
import io.tailback.TailbackException;
import io.tailback.approximate.fit.Shape;
import io.tailback.internal.Checks;
import io.tailback.internal.Limits;

/**
 * The approximate moments of one queue, which {@link Shearing#advance} moves on in place. Unlike the rest of the API it
 * is mutable, so that a slice allocates nothing; give each thread its own.
 */
public final class ShearedQueue {
    final QueueProcess process;
    final ShearedCurve curve;

    double p0 = 1;
    double mean;
    double variance;
    double timeAverage;

    /** Whether the last slice was at or over capacity, and how many services that overload has lasted. */
    boolean overloaded;

    double overloadServices;

    private ShearedQueue(QueueProcess process) {
        this.process = process;
        curve = new ShearedCurve(process);
    }

    /** Returns an empty queue. */
    public static ShearedQueue empty(QueueProcess process) {
        return new ShearedQueue(process);
    }

    /**
     * Returns a queue at its exact equilibrium.
     *
     * @throws TailbackException unless the load is from 0 to below 1
     */
    public static ShearedQueue equilibrium(QueueProcess process, double load) {
        Checks.stableLoad(load);
        ShearedQueue queue = new ShearedQueue(process);
        queue.reset(
                (1 - load) * process.emptyPerIdle(load),
                process.equilibriumMean(load),
                process.equilibriumVariance(load));
        return queue;
    }

    /** Starts again from these moments, allocating nothing. A queue of exactly n &gt; 0 is {@code reset(0, n, 0)}. */
    public void reset(double p0, double mean, double variance) {
        double chance = Checks.probability("p0", p0);
        Checks.nonNegative("variance", variance);
        Limits.checkQueue(Checks.nonNegative("mean", mean));
        this.p0 = chance;
        this.mean = mean;
        this.variance = variance;
        timeAverage = mean;
        overloaded = false;
        overloadServices = 0;
    }

    /** Returns the approximate chance of no queue. */
    public double p0() {
        return p0;
    }

    /** Returns the approximate mean. */
    public double mean() {
        return mean;
    }

    /** Returns the approximate variance. */
    public double variance() {
        return variance;
    }

    /** Returns the approximate mean queue averaged over the last slice, the thesis's D. */
    public double timeAverage() {
        return timeAverage;
    }

    /** Returns a distribution fitted to the present moments, for percentiles. This costs far more than a slice. */
    public Distribution distribution() {
        return Shape.WEIGHTED_NORMAL.fit(p0, mean, variance);
    }

    double utilisation(double load) {
        return 1 - p0 / process.emptyPerIdle(load);
    }

    /** Returns W at equilibrium less W now, for the thesis's W = V + L(L + 1). */
    double secondMomentGap(double load) {
        double settled = process.equilibriumMean(load);
        return process.equilibriumVariance(load)
                - variance
                + (settled - mean) * (settled + mean + process.offset(load));
    }

    /**
     * Ends a slice in which a method found the mean to change by {@code change}, to average {@code averageChange} above
     * its start, and to finish at a slope of {@code slope} vehicles a service. No queue can outrun its arrivals or its
     * capacity, so each figure is held to what they allow. The variance follows from (2.3.27).
     */
    void finish(double load, double services, double change, double averageChange, double slope) {
        double drain = (load - 1) * services;
        double rise = within(change, Math.max(-mean, drain), load * services);
        double leastAverage = drain >= -mean ? drain / 2 : -mean * (1 + mean / (2 * drain));
        double averageRise = within(averageChange, leastAverage, load * services / 2);
        timeAverage = Math.max(0, mean + averageRise);
        // The terms in the starting mean are gathered first: they nearly cancel when the queue is long.
        variance += 2 * services * (process.pressure(load) - (1 - load) * averageRise)
                - rise * (process.offset(load) + rise)
                - 2 * mean * (rise - drain);
        mean += rise;
        p0 = (1 - load + slope) * process.emptyPerIdle(load);
    }

    /** Makes the three moments ones that a whole number of vehicles can have. */
    void reconcile() {
        variance = Math.max(variance, Math.max(0, mean * (1 - mean)));
        double most = mean * mean > 0 ? variance / (variance + mean * mean) : 1;
        p0 = within(p0, Math.max(0, 1 - mean), most);
    }

    private static double within(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }
}
