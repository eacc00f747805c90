package io.tailback.tollbooth;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.analytic.Algebra;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the fewest booths that meet a target. One slow booth more can lengthen the wait, so it tries each number. */
final class Sizing {
    /** Lets an exact tie meet the target whatever the rounding. */
    private static final double TIE = 1 + 1e-10;

    /** Past this many identical booths, solving for each number would take too long. */
    private static final int ONE_BY_ONE = 32;

    private static final String CAVEAT = "One booth fewer misses the target. Not every smaller number above "
            + ONE_BY_ONE + " was tried, as one more of the same booth is taken not to lengthen the wait.";

    private final Tollbooths given;
    private final WaitTarget target;
    private final Computation computation;
    private final Algebra algebra;
    private int tried;

    Sizing(Tollbooths given, WaitTarget target, Computation computation) {
        this.given = given;
        this.target = target;
        this.computation = computation;
        algebra = new Algebra(computation);
    }

    Design run() {
        int most = given.mostBooths();
        int oneByOne = given.identical() ? Math.min(most, ONE_BY_ONE) : most;
        for (int count = 1; count <= oneByOne; count++) {
            if (meets(count)) {
                return new Design(given, first(count), List.of(), tried, computation);
            }
            computation.progress((double) count / most);
        }
        for (int tooFew = oneByOne; tooFew < most; tooFew *= 2) {
            int count = Math.min(most, 2 * tooFew);
            if (meets(count)) {
                int fewest = bisect(tooFew, count);
                return new Design(given, first(fewest), List.of(CAVEAT), tried, computation);
            }
        }
        throw Checks.limit("the target needs more than the limit of " + most + " booths, which have a capacity of "
                + Checks.show(given.arranged(first(most)).capacity()) + (tried > 0 ? " but too long a wait" : ""));
    }

    private int bisect(int tooFew, int enough) {
        int middle = (tooFew + enough) / 2;
        if (middle == tooFew) {
            return enough;
        }
        return meets(middle) ? bisect(tooFew, middle) : bisect(middle, enough);
    }

    private List<Integer> first(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> Math.min(k, given.servers().size() - 1))
                .toList();
    }

    private boolean meets(int count) {
        Services services = Services.of(
                given.arranged(first(count)).servers(), target.chance < 1 ? Services.FAR : Services.NEAR, algebra);
        if (!Solver.carries(services, given.arrivals())) {
            return false;
        }
        tried++;
        if (given.arrivals().areNone()) {
            return true;
        }
        ClearingTime system = Solver.resolved(given.arrivals(), services, algebra);
        if (!(system.meanWait() <= TIE * target.mean)) {
            return false;
        }
        if (target.chance == 1) {
            return true;
        }
        double decay = Decay.of(given.arrivals(), services, algebra).perTime();
        return new WaitTransforms(system).waiting(decay).tail(target.time) <= TIE * target.chance;
    }
}
