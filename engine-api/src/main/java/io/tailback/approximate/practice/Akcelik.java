package io.tailback.approximate.practice;

import io.tailback.internal.Checks;

/**
 * The Australian formulas for a signal's mean overflow queue over a period that starts with none (E.4). There is no
 * queue up to a load of &rho;0 = 0.67 + G/600. Rates and the duration share any one unit; the capacity is above zero.
 */
public final class Akcelik {
    private Akcelik() {}

    /** Returns (&mu;t/4) (&rho; &minus; 1 + sqrt((&rho; &minus; 1)&sup2; + 12 (&rho; &minus; &rho;0) / &mu;t)) (E.10). */
    public static double overflowQueue(double demand, double capacity, double duration, double greenCapacity) {
        return queue(Period.of("duration", duration, demand, capacity), greenCapacity, 1.5);
    }

    /** Returns the same with 8 &times; 1.22 G^&minus;0.22 in place of 12 (E.15). */
    public static double calibratedOverflowQueue(
            double demand, double capacity, double duration, double greenCapacity) {
        Period period = Period.of("duration", duration, demand, capacity);
        return queue(period, greenCapacity, 1.22 * Math.pow(greenCapacity, -0.22));
    }

    private static double queue(Period period, double greenCapacity, double randomness) {
        // Past G = 198 the printed threshold is over capacity, and would hide a real overload.
        double threshold = Math.min(1, 0.67 + Checks.positive("greenCapacity", greenCapacity) / 600);
        return period.load() > threshold ? period.queue(randomness * (period.load() - threshold)) : 0;
    }
}
