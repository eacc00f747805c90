package io.tailback.approximate.practice;

import io.tailback.internal.Checks;

/**
 * The Highway Capacity Manual's formulas, in its units: demand and capacity c in vehicles an hour, the period T in hours
 * and delay in seconds. The load is x. Each period starts with no queue. The capacity must be above zero.
 */
public final class Hcm {
    private static final double HOUR = 3600;

    /** What the manual allows for slowing down and speeding up again at a stop line, in seconds. */
    public static final double STOPPING_SECONDS = 5;

    private Hcm() {}

    /** Returns 3600/c + 900T (x &minus; 1 + sqrt((x &minus; 1)&sup2; + (3600/c) x / 450T)) + 5. */
    public static double unsignalisedDelay(double demand, double capacity, double hours) {
        Period period = Period.of("hours", hours, demand, capacity);
        return Period.finite(HOUR / capacity * (1 + period.queue(period.load())) + STOPPING_SECONDS);
    }

    /** Returns 900T (x &minus; 1 + sqrt((x &minus; 1)&sup2; + (3600/c) x / 150T)) c/3600, in vehicles. */
    public static double unsignalisedQueue95(double demand, double capacity, double hours) {
        Period period = Period.of("hours", hours, demand, capacity);
        return period.queue(3 * period.load());
    }

    /** Returns 900T (x &minus; 1 + sqrt((x &minus; 1)&sup2; + 4x / cT)), the delay from overflow at a fixed signal (E.6). */
    public static double incrementalDelay(double demand, double capacity, double hours) {
        return Period.finite(HOUR / capacity * overflowQueue(demand, capacity, hours));
    }

    /** Returns the incremental delay times the capacity: the mean overflow queue over the period, in vehicles (E.9). */
    public static double overflowQueue(double demand, double capacity, double hours) {
        Period period = Period.of("hours", hours, demand, capacity);
        return period.queue(period.load() / 2);
    }

    /**
     * Returns the delay at an isolated fixed-time signal: the incremental delay, plus the uniform delay C (1 &minus;
     * g)&sup2; / 2(1 &minus; min(1, x) g) for a cycle C and a green share g.
     */
    public static double signalisedDelay(
            double demand, double capacity, double hours, double cycleSeconds, double greenShare) {
        double incremental = incrementalDelay(demand, capacity, hours);
        return incremental
                + Checks.positive("cycleSeconds", cycleSeconds)
                        * SignalFormulas.uniformDelayInCycles(Math.min(1, demand / capacity), greenShare);
    }
}
