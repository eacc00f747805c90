package io.tailback.peak;

import io.tailback.internal.Limits;
import io.tailback.internal.stepping.Settling;

/**
 * How a chain's state moves in one slice, away from zero. It says ahead of time how much work the slice is.
 *
 * @param drift the mean change
 * @param variance the variance of the change
 * @param ticks the mean number of steps
 * @param work the multiply-adds that a step takes for each state
 * @param band the distance from the longest jump down to the longest up
 * @param relaxations how many times over the slice outlasts the chain's memory; 0 if there is no equilibrium
 */
record Pace(double drift, double variance, double ticks, double work, double band, double relaxations) {
    /** About how many relaxations bring a chain to within 1e-17 of its equilibrium. */
    private static final double TO_SETTLE = 40;

    /** Takes the size of a jump up, for Bernstein's bound on the chance that the queue has not yet emptied. */
    static Pace of(double drift, double variance, double ticks, double work, double band, double rise) {
        double relaxations = drift < 0 ? drift / (variance - rise * drift / 3) * drift / 2 : 0;
        return new Pace(drift, variance, ticks, work, band, relaxations);
    }

    Pace forgettingNoFasterThan(double most) {
        return new Pace(drift, variance, ticks, work, band, Math.min(relaxations, most));
    }

    /**
     * Returns whether the slice forgets any start below this state. A quarter of the drift brings the queue down, and what
     * is left of its memory after the rest is under exp(−200).
     */
    boolean surelySettles(double state) {
        return relaxations >= 10 * TO_SETTLE && -drift >= 4 * state;
    }

    /** Returns about how many ticks are stepped before the slice ends, or settles from this state. */
    double ticksStepped(double state) {
        return ticks * (drift < 0 ? Math.min(1, state / -drift + TO_SETTLE / relaxations) : 1);
    }

    /** Refuses a slice that is bound to pass a limit from about this state, and returns about where it ends. */
    double check(double state) {
        double end = Math.max(0, state + drift);
        Limits.checkQueue(end);
        // Nine standard deviations each way hold all but 1e-18; so do 21 variances per unit of drift back to zero.
        double live = 18 * Math.sqrt(variance);
        if (drift < 0 && state <= -drift) {
            live = Math.min(live, 21 * (variance / -drift) + 18 * Math.sqrt(variance * (state / -drift)));
        }
        // The time average spans the whole way that the queue goes.
        Limits.checkLiveStates(live + Math.abs(end - state));
        double reached = state + 35 * (variance / -drift);
        if (!(surelySettles(reached) && Settling.fits(reached, band + 1))) {
            Limits.checkSliceWork(ticksStepped(state) * (live + 32) * work);
        }
        return end;
    }
}
