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
 * @param narrowSide the shorter of the longest jump down and the longest up
 * @param relaxations how many times over the slice outlasts the chain's memory; 0 if there is no equilibrium
 */
record Pace(double drift, double variance, double ticks, double work, double narrowSide, double relaxations) {
    /** About how many relaxations bring a chain to within 1e-17 of its equilibrium. */
    private static final double TO_SETTLE = 40;

    /** What is left of the start after this many relaxations, exp(−100), is far below any tolerance that matters. */
    private static final double TO_FORGET = 100;

    /** Takes the size of a jump up, for Bernstein's bound on the chance that the queue has not yet emptied. */
    static Pace of(double drift, double variance, double ticks, double work, double narrowSide, double rise) {
        double relaxations = drift < 0 ? drift / (variance - rise * drift / 3) * drift / 2 : 0;
        return new Pace(drift, variance, ticks, work, narrowSide, relaxations);
    }

    Pace forgettingNoFasterThan(double most) {
        return new Pace(drift, variance, ticks, work, narrowSide, Math.min(relaxations, most));
    }

    /** Returns whether the slice forgets any start below this state, with the drift left once it has brought that down. */
    boolean surelySettles(double state) {
        double left = 1 - state / -drift;
        return drift < 0 && left > 0 && relaxations * left * left >= TO_FORGET;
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
        if (!(surelySettles(reached) && Settling.fits(reached, narrowSide))) {
            Limits.checkSliceWork(ticksStepped(state) * (live + 32) * work);
        }
        return end;
    }
}
