package io.tailback.lanes;

import io.tailback.internal.Checks;
import io.tailback.internal.Limits;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Where the chain is cut off.
 *
 * @param tolerance the probability that may be left out
 * @param top the highest level
 * @param gap the widest gap, which is the top itself for random choice
 */
record Truncation(double tolerance, int top, int gap) {
    /** The loosest tolerance that the solver takes unasked. */
    static final double FALLBACK = 1e-9;

    /** How much wider the gap is made when a solve finds too much probability at it. */
    static final double WIDENING = 1.5;

    private static final double[] DEFAULTS = {Layout.TIGHTEST, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, FALLBACK};
    private static final int MOST_LANES = 32;
    private static final int HIGHEST_TOP = 1_000_000;

    /** With more than four lanes, runs are so short that the moves take several times the memory. */
    private static final int MANY_LANES_STATES = 3_000_000;

    /** Past either of these a solve takes tens of seconds, and a looser default is the better bargain. */
    private static final double EASY_STATES = 4e6;

    private static final double EASY_WORK = 3e10;

    /**
     * What a problem asks of the chain.
     *
     * @param top gives the level that a tolerance needs
     * @param load a typical load, for a first guess at the gap
     * @param ticks how many times the states are stepped, or 0 at equilibrium
     */
    record Need(DoubleUnaryOperator top, double load, double ticks) {}

    /** Returns the cut for the layout's tolerance, or else for the tightest default that is easy. */
    static Truncation choose(Layout layout, Need need, double widening) {
        layout.checkLanes(MOST_LANES, "the exact chain");
        if (layout.tolerance().isPresent()) {
            return checked(layout, need, layout.tolerance().getAsDouble(), widening);
        }
        for (double tolerance : DEFAULTS) {
            Truncation cut = at(layout, need, tolerance, widening);
            double states = cut.states(layout);
            if (states <= Math.min(EASY_STATES, mostStates(layout))
                    && 2 * layout.lanes() * states * need.ticks() <= EASY_WORK) {
                return cut;
            }
        }
        return checked(layout, need, FALLBACK, widening);
    }

    private static Truncation checked(Layout layout, Need need, double tolerance, double widening) {
        Truncation cut = at(layout, need, tolerance, widening);
        double states = cut.states(layout);
        if (cut.top > HIGHEST_TOP) {
            throw Checks.limit("the lanes' total queue can pass the exact chain's limit of " + HIGHEST_TOP
                    + remedy(layout, need, widening));
        }
        if (states > mostStates(layout)) {
            throw Checks.limit(layout.lanes() + " lanes need " + amount(states) + " states at a tolerance of "
                    + Checks.show(tolerance) + ", past the limit of " + mostStates(layout)
                    + remedy(layout, need, widening));
        }
        checkWork(2 * layout.lanes() * states * need.ticks());
        return cut;
    }

    /** Returns advice that names the tightest power of ten that fits, if any does. */
    private static String remedy(Layout layout, Need need, double widening) {
        for (int digits = 14; digits >= 3; digits--) {
            double tolerance = 1 / Math.pow(10, digits);
            if (at(layout, need, tolerance, widening).states(layout) <= mostStates(layout)) {
                return "; use simulation, or a tolerance of " + Checks.show(tolerance) + " or looser";
            }
        }
        return "; use simulation";
    }

    private static Truncation at(Layout layout, Need need, double tolerance, double widening) {
        int top = (int) Math.min(HIGHEST_TOP + 1, Math.max(2, need.top().applyAsDouble(tolerance)));
        if (layout.choice() == LaneChoice.RANDOM) {
            return new Truncation(tolerance, top, top);
        }
        // A lane that lags is served at 1/lanes and takes every arrival, so each step behind is this much rarer.
        double rarer = Math.log1p(layout.lanes() * need.load());
        double gap = widening * (2 + Math.log((1 + need.ticks()) / tolerance) / rarer);
        return new Truncation(tolerance, top, (int) Math.min(top, gap));
    }

    private double states(Layout layout) {
        return top > HIGHEST_TOP ? Double.POSITIVE_INFINITY : LaneStates.count(layout.lanes(), top, gap);
    }

    private static int mostStates(Layout layout) {
        return layout.lanes() <= 4 ? Limits.LIVE_STATES : MANY_LANES_STATES;
    }

    static void checkWork(double multiplyAdds) {
        if (!(multiplyAdds <= Limits.SLICE_WORK)) {
            throw Checks.limit("the lanes' chain needs " + amount(multiplyAdds) + " multiply-adds, past the limit of "
                    + Checks.show(Limits.SLICE_WORK) + "; use simulation");
        }
    }

    private static String amount(double count) {
        return Double.isFinite(count) ? "about " + Checks.show(Math.ceil(count)) : "too many";
    }

    /** Returns the warning that is due if the solver loosened the tolerance unasked. */
    List<String> warnings(Layout layout) {
        return layout.tolerance().isPresent() || tolerance == Layout.TIGHTEST
                ? List.of()
                : List.of("The chain is large, so it was solved to a tolerance of " + Checks.show(tolerance)
                        + " in place of " + Checks.show(Layout.TIGHTEST) + ".");
    }
}
