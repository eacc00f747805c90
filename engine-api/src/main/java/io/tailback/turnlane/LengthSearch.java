package io.tailback.turnlane;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Searches over the lengths of a lane, for the least that passes a test. */
final class LengthSearch {
    /** Every length up to this is tried in turn. Past it the measures are taken to fall as the lane grows. */
    private static final int TRIED_IN_TURN = 32;

    /** After this many guesses the search leaps or bisects, which is sure to end soon. */
    private static final int MOST_GUESSES = 8;

    private LengthSearch() {}

    /** Returns the least length that passes a cheap test, or one past the limit if none does. */
    static int bisect(IntPredicate passes) {
        int low = 0;
        int high = TurnLane.MOST_LEADING + 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /**
     * Does the same for a costly test, by the secant method.
     *
     * @param shortest a length below which none passes
     * @param miss how far a length is from passing, which is 0 or less if it does; best if nearly straight
     * @param usualSlope about how much the miss changes with each vehicle
     */
    static int interpolate(int shortest, IntToDoubleFunction miss, double usualSlope) {
        int fails = shortest - 1;
        int passes = TurnLane.MOST_LEADING + 1;
        int earlier = 0;
        double earlierMiss = Double.NaN;
        int guesses = 0;
        for (int length = shortest; passes - fails > 1; ) {
            double missed = miss.applyAsDouble(length);
            if (missed <= 0) {
                passes = length;
            } else {
                fails = length;
            }
            double slope = earlier == 0 ? usualSlope : (missed - earlierMiss) / (length - earlier);
            double guess = Math.ceil(length - missed / slope);
            earlier = length;
            earlierMiss = missed;
            int leap = fails + fails / 2;
            if (fails < TRIED_IN_TURN) {
                length = fails + 1;
            } else if (guesses++ < MOST_GUESSES && slope < 0 && Double.isFinite(guess)) {
                length = (int) Math.max(fails + 1, Math.min(guess, Math.min(leap, passes - 1)));
            } else {
                length = passes > TurnLane.MOST_LEADING ? Math.min(leap, passes - 1) : (fails + passes) / 2;
            }
        }
        return passes;
    }
}
