package io.tailback.approximate.practice;

import io.tailback.internal.Checks;

/**
 * A spell of constant demand that starts with no queue, which is all that the manuals' formulas know of a peak.
 *
 * @param load demand over capacity
 * @param services capacity times duration
 */
record Period(double load, double services) {
    /** Takes the numbers in one unit of time, the first under the given key. */
    static Period of(String key, double duration, double demand, double capacity) {
        double load = Checks.nonNegative("demand", demand) / Checks.positive("capacity", capacity);
        double services = Checks.nonNegative(key, duration) * capacity;
        return new Period(
                Checks.nonNegative("demand over capacity", load),
                Checks.nonNegative("capacity times " + key, services));
    }

    /**
     * Returns (&mu;t/4) (&rho; &minus; 1 + sqrt((&rho; &minus; 1)&sup2; + 8 pressure / &mu;t)), the form that the HCM and
     * Ak&ccedil;elik share (E.16). Below capacity it tends to pressure / (1 &minus; &rho;).
     */
    double queue(double pressure) {
        return positiveRoot((1 - load) * services, pressure * services);
    }

    /** Returns the positive root of 2x&sup2; + linear x = constant, without cancellation. */
    static double positiveRoot(double linear, double constant) {
        double root = Math.hypot(linear, Math.sqrt(8 * constant));
        return finite(linear > 0 ? 2 * constant / (root + linear) : (root - linear) / 4);
    }

    static double finite(double answer) {
        if (!Double.isFinite(answer)) {
            throw Checks.limit("the formula's value is past the limit of " + Double.MAX_VALUE);
        }
        return answer;
    }
}
