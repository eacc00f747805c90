package io.tailback.corridor;

import io.tailback.Problem;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import java.math.BigDecimal;
import java.util.function.LongPredicate;

/**
 * The narrowest corridor, or the road with the fewest lanes, whose blocking is within a limit. The result is that link's
 * equilibrium, and {@link CorridorResult#link()} has its width.
 */
public final class LeastWidth implements Problem<CorridorResult> {
    private static final double CENTIMETRE = 0.01;

    /** Blocking jumps up with each place gained, so the search goes on until this many smaller capacities have failed. */
    private static final int FAILURES_TO_STOP = 4;

    private static final long MOST_STEPS = 1L << 50;

    private final double length;
    private final SpeedCurve curve;
    private final boolean road;
    private final double arrivalRate;
    private final double maxBlocking;
    private final double step;

    private LeastWidth(
            double length, SpeedCurve curve, boolean road, double arrivalRate, double maxBlocking, double step) {
        this.length = Checks.positive("length", length);
        this.curve = curve;
        this.road = road;
        this.arrivalRate = Checks.nonNegative("arrivalRate", arrivalRate);
        this.maxBlocking = Checks.strictlyBetweenZeroAndOne("maxBlocking", maxBlocking);
        this.step = Checks.positive("widthStep", step);
    }

    /** Returns the search among corridors whose width is a multiple of 0.01. */
    public static LeastWidth ofCorridor(double length, SpeedCurve curve, double arrivalRate, double maxBlocking) {
        return new LeastWidth(length, curve, false, arrivalRate, maxBlocking, CENTIMETRE);
    }

    /** Returns the search among roads. */
    public static LeastWidth ofRoad(double length, SpeedCurve curve, double arrivalRate, double maxBlocking) {
        return new LeastWidth(length, curve, true, arrivalRate, maxBlocking, 1);
    }

    /** Returns this search among the multiples of another width, which for a road is a whole number of lanes. */
    public LeastWidth withStep(double widthStep) {
        if (road && widthStep != Math.rint(widthStep)) {
            throw Checks.outOfRange("widthStep", widthStep, "a whole number of lanes");
        }
        return new LeastWidth(length, curve, road, arrivalRate, maxBlocking, widthStep);
    }

    @Override
    public CorridorResult solveIn(Computation computation) {
        LongPredicate meets = steps -> meets(steps, computation);
        long widest = least(0, MOST_STEPS, steps -> places(steps) > Limits.LIVE_STATES) - 1;
        long failing = 0;
        long enough = Math.min(1, widest);
        while (!meets.test(enough)) {
            if (enough == widest) {
                throw Checks.limit("no width in steps of " + Checks.show(step) + " meets maxBlocking "
                        + Checks.show(maxBlocking) + " within the limit of " + Limits.LIVE_STATES + " places");
            }
            failing = enough;
            enough = Math.min(widest, 2 * enough);
        }
        long best = lookBack(least(failing, enough, meets), meets);
        return Corridor.of(link(best), arrivalRate).solveIn(computation);
    }

    /** At one capacity a wider link is no slower, so each smaller capacity is tried at its greatest width. */
    private long lookBack(long found, LongPredicate meets) {
        long best = found;
        long top = found - 1;
        for (int failures = 0; top > 0 && failures < FAILURES_TO_STOP; ) {
            double places = places(top);
            long below = least(0, top, steps -> places(steps) >= places) - 1;
            if (meets.test(top)) {
                best = least(below, top, meets);
                failures = 0;
            } else {
                failures++;
            }
            top = below;
        }
        return best;
    }

    private static long least(long failing, long passing, LongPredicate test) {
        long low = failing;
        long high = passing;
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean meets(long steps, Computation computation) {
        return places(steps) >= 1
                && curve.fits(length * width(steps))
                && new Occupancy(link(steps), computation).at(arrivalRate).blocking() <= maxBlocking;
    }

    private Link link(long steps) {
        return new Link(length, width(steps), road, curve);
    }

    private double places(long steps) {
        return Link.places(length, width(steps), curve);
    }

    private double width(long steps) {
        double width =
                BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(steps)).doubleValue();
        return Math.min(width, Double.MAX_VALUE);
    }
}
