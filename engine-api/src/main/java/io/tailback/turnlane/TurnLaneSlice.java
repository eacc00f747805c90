package io.tailback.turnlane;

import io.tailback.internal.Checks;

/**
 * A stretch of time in which an approach's traffic is constant. It may overload the lane, and any rate may be zero.
 *
 * @param duration its length, in the unit of the rates
 * @param approach the traffic
 */
public record TurnLaneSlice(double duration, Approach approach) {
    /** Refuses a duration that is negative or not finite. */
    public TurnLaneSlice {
        duration = Checks.nonNegative("duration", duration);
    }

    /** Returns a slice. */
    public static TurnLaneSlice of(double duration, Approach approach) {
        return new TurnLaneSlice(duration, approach);
    }
}
