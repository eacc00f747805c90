package io.tailback.peak;

import io.tailback.internal.Limits;

/**
 * How a chain's state moves in one slice, away from zero. It says ahead of time how much work the slice is.
 *
 * @param drift the mean change
 * @param variance the variance of the change
 * @param ticks the mean number of steps
 * @param band the multiply-adds that a step takes for each state
 * @param relaxations about how many times over the slice outlasts the chain's memory; 0 if there is no equilibrium
 */
record Pace(double drift, double variance, double ticks, double band, double relaxations) {
    static Pace of(double drift, double variance, double ticks, double band) {
        return new Pace(drift, variance, ticks, band, drift < 0 ? drift / variance * drift / 2 : 0);
    }

    Pace forgettingNoFasterThan(double most) {
        return new Pace(drift, variance, ticks, band, Math.min(relaxations, most));
    }

    /** Refuses a slice that is bound to pass a limit from about this state, and returns about where it ends. */
    double check(double state) {
        double end = Math.max(0, state + drift);
        Limits.checkQueue(end);
        // Nine standard deviations each way hold all but 1e-18; so do 21 variances per unit of drift back to zero.
        double settling = drift < 0 ? Math.min(1, state / -drift + 30 / relaxations) : 1;
        double live = 18 * Math.sqrt(variance * settling);
        if (drift < 0 && state <= -drift) {
            live = Math.min(live, 21 * variance / -drift + 18 * Math.sqrt(variance * (state / -drift)));
        }
        // The time average spans the whole way that the queue goes.
        Limits.checkLiveStates(live + Math.abs(end - state));
        Limits.checkSliceWork(ticks * settling * (live + 32) * band);
        return end;
    }
}
