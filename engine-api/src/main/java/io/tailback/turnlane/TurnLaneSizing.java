package io.tailback.turnlane;

import io.tailback.Problem;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.Objects;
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
        int stable = LengthSearch.bisect(leading -> approach.isBelow(approach.capacity(leading)));
        if (stable > TurnLane.MOST_LEADING) {
            throw tooLong("carries an arrivalRate of " + Checks.show(approach.arrivalRate()));
        }
        int hopeful = LengthSearch.bisect(leading -> approach.leastBlockage(leading) <= maxBlockage * TIE);
        if (hopeful > TurnLane.MOST_LEADING) {
            throw tooLong("has a blockage within maxBlockage = " + Checks.show(maxBlockage) + "; at that length it is"
                    + " at least " + Checks.show(approach.leastBlockage(TurnLane.MOST_LEADING)));
        }
        Trials trials = new Trials(computation);
        double slope = Math.log(Math.max(approach.turnLoad(), approach.aheadLoad()));
        if (LengthSearch.interpolate(Math.max(stable, hopeful), trials::miss, slope) > TurnLane.MOST_LEADING) {
            throw tooLong("meets the limits of size");
        }
        return Objects.requireNonNull(trials.best).timedBy(computation);
    }

    /** Refuses at once what not even a lane without end could do. */
    private void checkSeparateLanes() {
        if (!approach.isBelow(approach.separateCapacity())) {
            boolean turning = approach.turnLoad() >= approach.aheadLoad();
            throw Checks.unstable("no length of lane is enough: arrivalRate is " + Checks.show(approach.arrivalRate())
                    + ", but the " + (turning ? "turning exit" : "exit ahead")
                    + " limits even two separate lanes to a capacity of " + Checks.show(approach.separateCapacity()));
        }
        double floor = approach.separateTail(tailAt);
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

    /** Solves lanes, and keeps the latest that met the limits. */
    private final class Trials {
        private final Computation computation;
        private @Nullable TurnLaneResult best;
        private double done;

        Trials(Computation computation) {
            this.computation = computation;
        }

        /** Returns the logarithm of the worse measure over its limit. What the lane adds to each falls geometrically. */
        double miss(int leading) {
            TurnLane lane = TurnLane.ofLeading(approach, leading);
            // How many solves are left is not known, so each long one takes a share of what remains of the bar.
            double from = done;
            done += (1 - done) * Math.min(0.3, leading * 4e-4);
            TurnLaneResult result = (maxTail < 1 ? lane.withDetail() : lane).solveIn(computation, from, done);
            double ratio = result.blockage() / (maxBlockage * TIE);
            if (maxTail < 1) {
                double floor = approach.separateTail(tailAt);
                double added = result.adjustedTail(tailAt, computation) - floor;
                ratio = Math.max(ratio, added <= 0 ? 0 : added / (maxTail * TIE - floor));
            }
            if (ratio <= 1) {
                best = result;
            }
            return Math.log(ratio);
        }
    }
}
