package io.tailback.lanes;

import io.tailback.internal.Checks;

/**
 * A rate for each movement of a two-lane approach: its arrivals, or its capacity.
 *
 * @param left the left turn, which uses the left lane
 * @param straight the straight movement, over both lanes together
 * @param right the right turn, which uses the right lane
 */
public record Movements(double left, double straight, double right) {
    /** Checks that each rate is finite, and 0 or more. */
    public Movements {
        left = Checks.nonNegative("left", left);
        straight = Checks.nonNegative("straight", straight);
        right = Checks.nonNegative("right", right);
    }

    /** Returns the given rates. */
    public static Movements of(double left, double straight, double right) {
        return new Movements(left, straight, right);
    }

    /** Returns the sum of the three rates. */
    public double total() {
        return left + straight + right;
    }

    Movements times(double factor) {
        return new Movements(left * factor, straight * factor, right * factor);
    }
}
