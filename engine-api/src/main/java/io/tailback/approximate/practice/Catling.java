package io.tailback.approximate.practice;

import io.tailback.internal.Checks;

/**
 * Catling's sheared formulas for a period that starts with no queue (E.1). Neither counts the vehicle in service. Rates
 * and the duration share any one unit, and the capacity is above zero. The randomness C is 0.5 for regular service and 1
 * for random; Catling took 0.55 for signals.
 */
public final class Catling {
    private Catling() {}

    /** Returns the mean queue L at the end, where L = (&rho; &minus; x) &mu;t = Cx&sup2; / (1 &minus; x). */
    public static double queue(double demand, double capacity, double duration, double randomness) {
        Period period = Period.of("duration", duration, demand, capacity);
        Checks.positive("randomness", randomness);
        double services = period.services();
        double arrivals = period.load() * services;
        if (arrivals == 0) {
            return 0;
        }
        double root = Math.hypot(services - arrivals, 2 * Math.sqrt(randomness * arrivals));
        double utilisation = 2 * arrivals / (services + arrivals + root);
        // Each side of the equation is used where it does not cancel.
        return Period.finite(
                period.load() > 1 && utilisation > 0.5
                        ? arrivals - utilisation * services
                        : randomness * utilisation * utilisation / (1 - utilisation));
    }

    /** Returns Doherty's mean wait for those who arrive in the period, which tends to C&rho; / (&mu; &minus; &lambda;) (E.3). */
    public static double delay(double demand, double capacity, double duration, double randomness) {
        Period period = Period.of("duration", duration, demand, capacity);
        double linear = (1 - period.load()) * period.services() + 2 * Checks.positive("randomness", randomness);
        return Period.finite(Period.positiveRoot(linear, randomness * period.load() * period.services()) / capacity);
    }
}
