package io.tailback.peak;

import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.TailedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Settling;
import io.tailback.internal.stepping.Uniformization.Passage;
import org.jspecify.annotations.Nullable;

/** The ways to cut short a slice that may reach its equilibrium. */
record LongSlice(QueueType type, Traffic traffic, double tolerance, Computation computation) {
    private static final double FEWEST_TICKS_TO_SKIP = 2000;

    /** The reference steps for this long before it skips, so that it checks the elimination. */
    private static final double FEWEST_FOR_THE_REFERENCE = 50_000;

    /** Returns the equilibrium, if there is one and the slice may be long enough to reach it. */
    @Nullable
    TabulatedDistribution equilibrium() {
        if (!(pace().relaxations() > 1)) {
            return null;
        }
        TailedDistribution equilibrium = type.equilibrium(traffic.arrivalRate(), traffic.capacity(), computation);
        double cut = tolerance / 1000;
        return equilibrium.statesFor(cut) <= Limits.LIVE_STATES ? equilibrium.tabulated(cut) : null;
    }

    /** Returns the outcome of so many ticks without stepping, if the slice surely settles and that is quicker. */
    @Nullable
    Passage skipped(BandedChain chain, TabulatedDistribution start, double ticks) {
        int top = start.first() + start.size();
        Pace pace = pace();
        double stepped = Math.min(ticks, pace.ticksStepped(top));
        double elimination = (double) chain.longestFall() * chain.longestRise();
        if (stepped < (computation.isReference() ? FEWEST_FOR_THE_REFERENCE : FEWEST_TICKS_TO_SKIP)
                || stepped * chain.workPerState() < elimination
                || !pace.surelySettles(top)) {
            return null;
        }
        TabulatedDistribution end = equilibrium();
        int narrowSide = Math.min(chain.longestFall(), chain.longestRise());
        if (end == null || !pace.surelySettles(end.size()) || !Settling.fits((double) top + end.size(), narrowSide)) {
            return null;
        }
        return new Passage(end, Settling.average(chain, start, end, ticks, computation), tolerance);
    }

    private Pace pace() {
        return type.pace(traffic.arrivals(), traffic.services());
    }
}
