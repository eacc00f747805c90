package io.tailback.corridor;

import io.tailback.internal.Checks;

/**
 * A stretch of time in which people come to a link at one rate.
 *
 * @param duration its length, which may be zero
 * @param arrivalRate people arriving per unit of time, which may be zero
 */
public record CrowdSlice(double duration, double arrivalRate) {
    /** Refuses any number that is negative or not finite. */
    public CrowdSlice {
        duration = Checks.nonNegative("duration", duration);
        arrivalRate = Checks.nonNegative("arrivalRate", arrivalRate);
    }

    /** Returns a slice. */
    public static CrowdSlice of(double duration, double arrivalRate) {
        return new CrowdSlice(duration, arrivalRate);
    }
}
