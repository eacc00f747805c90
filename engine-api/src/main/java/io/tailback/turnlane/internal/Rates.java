package io.tailback.turnlane.internal;

import io.tailback.internal.Checks;

/** The rates of an approach that carries both types, with type 1 the faster served and its service rate the unit. */
public final class Rates {
    /** Products of three such ratios must not underflow. */
    private static final double SMALLEST_RATIO = 1e-100;

    /** Whether type 1 here is the vehicles that go ahead. */
    boolean swapped;

    double arrival;
    double share1;
    double share2;
    double service2;

    /** The square roots of the two loads. */
    double root1;

    double root2;

    /** What ties a state to its neighbours in symmetric scale: sqrt(arrival rate x service rate) of each type. */
    double link1;

    double link2;

    /** The rates at which the phase rises and falls, and their geometric mean. */
    double rise;

    double fall;
    double phaseLink;

    /** Takes the rates of a stable approach. */
    public Rates set(double arrivalRate, double share, double turnRate, double aheadRate) {
        swapped = aheadRate > turnRate;
        double unit = Math.max(turnRate, aheadRate);
        arrival = arrivalRate / unit;
        share1 = swapped ? 1 - share : share;
        share2 = swapped ? share : 1 - share;
        service2 = Math.min(turnRate, aheadRate) / unit;
        if (!(arrival * Math.min(share1, share2) >= SMALLEST_RATIO)) {
            throw Checks.limit("with arrivalRate " + Checks.show(arrivalRate) + " and share " + Checks.show(share)
                    + ", one stream is past the limit of " + Checks.show(SMALLEST_RATIO)
                    + " times the larger of serviceRates; for a stream that is absent, set share to 0 or 1");
        }
        root1 = Math.sqrt(arrival * share1);
        root2 = Math.sqrt(arrival * share2 / service2);
        link1 = root1;
        link2 = root2 * service2;
        rise = share2;
        fall = share1 * service2;
        phaseLink = Math.sqrt(rise * fall);
        return this;
    }

    /** Returns both service rates less the arrival rate, which is positive. */
    double spare() {
        return (1 - arrival) + service2;
    }

    /** Returns the total service rate in a state of the given level, at least 1, with m vehicles of type 2. */
    double serving(int level, int m) {
        return m == 0 ? 1 : m == level ? service2 : 1 + service2;
    }
}
