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

    private final Tollbooths given;
    private final WaitTarget target;
    private final Computation computation;
    private final Algebra algebra;

    Sizing(Tollbooths given, WaitTarget target, Computation computation) {
        this.given = given;
        this.target = target;
        this.computation = computation;
        algebra = new Algebra(computation);
    }

    Design run() {
        int tried = 0;
        double mostCapacity = 0;
        for (int count = 1; count <= given.mostBooths(); count++) {
            List<Integer> order = IntStream.range(0, count)
                    .mapToObj(k -> Math.min(k, given.servers().size() - 1))
                    .toList();
            Services services = Services.of(
                    given.arranged(order).servers(), target.chance < 1 ? Services.FAR : Services.NEAR, algebra);
            mostCapacity = Math.max(mostCapacity, services.capacity());
            if (Solver.carries(services, given.arrivals())) {
                tried++;
                if (meets(services)) {
                    return new Design(given, order, true, tried, computation);
                }
            }
            computation.progress((double) count / given.mostBooths());
        }
        throw Checks.limit("the target needs more than the limit of " + given.mostBooths()
                + " booths, whose capacity is at most " + Checks.show(mostCapacity));
    }

    private boolean meets(Services services) {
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
