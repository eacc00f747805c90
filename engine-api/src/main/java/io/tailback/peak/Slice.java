package io.tailback.peak;

import io.tailback.internal.Checks;

/**
 * A stretch of time with constant rates, all in one unit of time.
 *
 * @param duration its length, which may be zero
 * @param arrivalRate vehicles arriving per unit of time
 * @param capacity vehicles served per unit of time while there is a queue
 */
public record Slice(double duration, double arrivalRate, double capacity) {
    /** Refuses any number that is negative or not finite. */
    public Slice {
        duration = Checks.nonNegative("duration", duration);
        arrivalRate = Checks.nonNegative("arrivalRate", arrivalRate);
        capacity = Checks.nonNegative("capacity", capacity);
    }

    /** Returns a slice. */
    public static Slice of(double duration, double arrivalRate, double capacity) {
        return new Slice(duration, arrivalRate, capacity);
    }
}
