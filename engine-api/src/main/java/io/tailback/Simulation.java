package io.tailback;

import io.tailback.internal.Checks;

/**
 * How to simulate a model: a model's {@code simulated} method takes one of these. The same settings give the same
 * result on every machine and back end.
 *
 * @param seed the seed of the random numbers
 * @param precision the run stops when the 95% half-width of the main measure is this fraction of its value
 * @param maxEvents the budget: the run stops at about this many events, and warns, if it has not reached the precision
 */
public record Simulation(long seed, double precision, long maxEvents) {
    /** Validates the settings. */
    public Simulation {
        Checks.positive("precision", precision);
        Checks.atLeast("maxEvents", maxEvents, 1000);
    }

    /** Returns a run until the main measure is known to 1%, or 200 million events are spent. */
    public static Simulation seeded(long seed) {
        return new Simulation(seed, 0.01, 200_000_000);
    }

    /** Returns these settings with another precision. */
    public Simulation withPrecision(double fraction) {
        return new Simulation(seed, fraction, maxEvents);
    }

    /** Returns these settings with another budget. */
    public Simulation withMaxEvents(long events) {
        return new Simulation(seed, precision, events);
    }
}
