package io.tailback.turnlane;

import io.tailback.Problem;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The question of how long a turn lane must be. Its answer is the equilibrium of the shortest lane that meets a limit on
 * blockage, on spill-back, or on both.
 *
 * <pre>{@code
 * int storage = engine.solve(TurnLaneSizing.forBlockage(approach, 0.05)).lane().storage();
 * }</pre>
 */
public final class TurnLaneSizing implements Problem<TurnLaneResult> {
    /** Every length up to this is tried in turn. Past it the search leaps and bisects, as both measures fall. */
    private static final int TRIED_IN_TURN = 32;

    /** Lets a measure that equals its limit meet it, whatever the rounding. */
    private static final double TIE = 1 + 1e-12;

    private final Approach approach;
    private final double maxBlockage;
    private final int tailAt;
    private final double maxTail;

    private TurnLaneSizing(Approach approach, double maxBlockage, int tailAt, double maxTail) {
        this.approach = approach;
        this.maxBlockage = maxBlockage;
        this.tailAt = tailAt;
        this.maxTail = maxTail;
    }

    /** Returns the sizing for a chance of blockage of at most {@code maxBlockage}, which is above 0 and at most 1. */
    public static TurnLaneSizing forBlockage(Approach approach, double maxBlockage) {
        return new TurnLaneSizing(approach, 1, 0, 1).withMaxBlockage(maxBlockage);
    }

    /** Returns the sizing for P(adjusted queue &gt; {@code tailAt}) of at most {@code maxTail}, which is above 0. */
    public static TurnLaneSizing forSpillBack(Approach approach, int tailAt, double maxTail) {
        return new TurnLaneSizing(approach, 1, 0, 1).withMaxSpillBack(tailAt, maxTail);
    }

    /** Returns this sizing with a limit on blockage, in place of any that it had. */
    public TurnLaneSizing withMaxBlockage(double maxBlockage) {
        return new TurnLaneSizing(approach, checkLimit("maxBlockage", maxBlockage), tailAt, maxTail);
    }

    /** Returns this sizing with a limit on spill-back, in place of any that it had. */
    public TurnLaneSizing withMaxSpillBack(int tailAt, double maxTail) {
        Checks.atLeast("tailAt", tailAt, 0);
        return new TurnLaneSizing(approach, maxBlockage, tailAt, checkLimit("maxTail", maxTail));
    }

    private static double checkLimit(String key, double value) {
        if (!(value > 0 && value <= 1)) {
            throw Checks.outOfRange(key, value, "above 0 and at most 1");
        }
        return value;
    }

    @Override
    public TurnLaneResult solveIn(Computation computation) {
        checkSeparateLanes();
        int shortest = least(0, TurnLane.MOST_LEADING + 1, leading -> approach.isBelow(approach.capacity(leading)));
        if (shortest > TurnLane.MOST_LEADING) {
            throw tooLong("carries an arrivalRate of " + Checks.show(approach.arrivalRate()));
        }
        return new Search(computation).from(shortest).timedBy(computation);
    }

    /** Refuses at once what not even a lane without end could do. */
    private void checkSeparateLanes() {
        if (!approach.isBelow(approach.separateCapacity())) {
            boolean turning = approach.turnLoad() >= approach.aheadLoad();
            throw Checks.unstable("no length of lane is enough: arrivalRate is " + Checks.show(approach.arrivalRate())
                    + ", but the " + (turning ? "turning exit" : "exit ahead")
                    + " limits even two separate lanes to a capacity of " + Checks.show(approach.separateCapacity()));
        }
        double turn = Math.pow(approach.turnLoad(), tailAt + 1.0);
        double ahead = Math.pow(approach.aheadLoad(), tailAt + 1.0);
        double floor = turn + ahead - turn * ahead;
        if (floor > maxTail * TIE) {
            throw Checks.outOfRange(
                    "maxTail",
                    maxTail,
                    "at least " + Checks.show(floor) + ": no length of lane is enough, as the longer of two separate"
                            + " lanes passes " + tailAt + " vehicles that often");
        }
    }

    private static RuntimeException tooLong(String need) {
        return Checks.limit("no lane up to the limit of leading = " + TurnLane.MOST_LEADING + " " + need);
    }

    /** Returns the least length that passes, given one that fails and a longer one that passes. */
    private static int least(int fails, int passes, IntPredicate test) {
        int low = fails;
        int high = passes;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private final class Search {
        private final Computation computation;
        private @Nullable TurnLaneResult best;
        private double done;

        Search(Computation computation) {
            this.computation = computation;
        }

        TurnLaneResult from(int shortest) {
            int fails = shortest - 1;
            int leading = shortest;
            while (!meets(leading)) {
                if (leading == TurnLane.MOST_LEADING) {
                    throw tooLong("meets the limits of size");
                }
                fails = leading;
                leading = leading < TRIED_IN_TURN ? leading + 1 : Math.min(TurnLane.MOST_LEADING, leading * 3 / 2);
            }
            least(fails, leading, this::meets);
            return Objects.requireNonNull(best);
        }

        private boolean meets(int leading) {
            TurnLane lane = TurnLane.ofLeading(approach, leading);
            // How many solves are left is not known, so each long one takes a share of what remains of the bar.
            double from = done;
            done += (1 - done) * Math.min(0.15, leading * 2e-4);
            TurnLaneResult result = (maxTail < 1 ? lane.withDetail() : lane).solveIn(computation, from, done);
            boolean met = result.blockage() <= maxBlockage * TIE
                    && (maxTail == 1 || result.adjustedQueue().tail(tailAt) <= maxTail * TIE);
            if (met) {
                best = result;
            }
            return met;
        }
    }
}
