package io.tailback.peak;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Chain;
import io.tailback.internal.stepping.PoissonWeights;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.internal.stepping.Uniformization.Passage;
import io.tailback.internal.walk.ReflectedWalk;
import java.util.List;

/**
 * Carries an M/M/1 queue through one slice after another. The reference back end uses uniformization, and the others the
 * reflected walk. A slice that provably ends at its equilibrium needs neither.
 */
final class Mm1Stepper {
    private static final int[] JUMPS = {1, -1};

    /** With fewer events than this in a slice, uniformization is as quick as the walk, and its average is safer. */
    private static final double FEWEST_EVENTS_TO_WALK = 2;

    /** The reference steps through any slice with fewer events than this, so that it checks the closed form too. */
    private static final double FEWEST_EVENTS_TO_SKIP = 1e5;

    /** How far the formula for the time average may magnify rounding before another route is taken. */
    private static final double MOST_MAGNIFICATION = 1e4;

    private static final double LEAST_TOLERANCE = 1e-60;

    private final Computation computation;
    private final boolean plain;
    private TabulatedDistribution queue;
    private double timeAverage;
    private double discarded;
    private boolean walked;

    Mm1Stepper(TabulatedDistribution start, Computation computation) {
        this.queue = start;
        this.computation = computation;
        plain = computation.isReference();
    }

    /** Returns the geometric equilibrium of a slice, or refuses a slice that has none. */
    static TabulatedDistribution equilibrium(Slice slice) {
        if (slice.arrivalRate() > 0 && slice.arrivalRate() >= slice.capacity()) {
            throw Checks.unstable("there is no equilibrium to start from: the arrivalRate "
                    + Checks.show(slice.arrivalRate()) + " is not below the capacity " + Checks.show(slice.capacity()));
        }
        double load = slice.arrivalRate() == 0 ? 0 : slice.arrivalRate() / slice.capacity();
        return geometric(load, Uniformization.TOLERANCE / 2 * Math.max(load, LEAST_TOLERANCE));
    }

    /** Refuses a peak that is bound to pass a limit, before any of it is stepped. */
    void checkLimits(List<Slice> slices) {
        double fluid = queue.mean();
        double variance = 0;
        for (int i = 0; i < slices.size(); i++) {
            Slice slice = slices.get(i);
            double growth = (slice.arrivalRate() - slice.capacity()) * slice.duration();
            // Only a queue that stays clear of zero is sure to keep spreading.
            variance = fluid + growth < 0 ? 0 : variance + events(slice);
            fluid = Math.max(0, fluid + growth);
            Limits.checkQueue(fluid);
            Limits.checkLiveStates(8 * Math.sqrt(variance));
        }
    }

    void advance(Slice slice) {
        double events = events(slice);
        double tolerance = tolerance(slice);
        if (events == 0 || (slice.arrivalRate() == 0 && queue.mean() == 0)) {
            timeAverage = queue.mean();
            return;
        }
        if (events >= (plain ? FEWEST_EVENTS_TO_SKIP : FEWEST_EVENTS_TO_WALK) && settles(slice, tolerance)) {
            settle(slice, tolerance);
        } else if (plain || events < FEWEST_EVENTS_TO_WALK) {
            uniformize(slice, tolerance);
        } else {
            walk(slice, tolerance);
        }
        computation.worked(queue.size() + 200L);
    }

    /** Returns the queue at the end of the latest slice. */
    TabulatedDistribution queue() {
        return queue;
    }

    /** Returns the mean queue averaged over the latest slice. */
    double timeAverage() {
        return timeAverage;
    }

    /** Returns a bound on the probability discarded in all slices so far. */
    double discarded() {
        return discarded;
    }

    String method() {
        return walked ? "reflected walk" : "uniformization";
    }

    /** Returns whether the free walk surely ends so far below zero that its reflection is the equilibrium. */
    private boolean settles(Slice slice, double tolerance) {
        double load = slice.arrivalRate() / slice.capacity();
        // Fewer services only make the test stricter, and this many cannot overflow.
        double services = Math.min(1e200, slice.capacity() * slice.duration());
        double depth = (1 - load) * services - queue.first() - queue.size();
        return depth > 0
                && depth - PoissonWeights.reach((1 + load) * services, tolerance / 4)
                        >= ReflectedWalk.geometricLength(load, tolerance / 4);
    }

    private void settle(Slice slice, double tolerance) {
        TabulatedDistribution start = queue;
        double load = slice.arrivalRate() / slice.capacity();
        queue = geometric(load, tolerance / 2);
        timeAverage =
                (load + (moments(start) - moments(queue)) / (2 * slice.capacity() * slice.duration())) / (1 - load);
        discarded += tolerance;
        walked |= !plain;
    }

    private void uniformize(Slice slice, double tolerance) {
        Chain chain = new BandedChain(
                JUMPS,
                new double[] {slice.arrivalRate() * slice.duration(), slice.capacity() * slice.duration()},
                new double[0][],
                () -> null);
        Passage passage = Uniformization.advance(chain, queue, 1, tolerance, computation);
        queue = passage.end();
        timeAverage = passage.average().mean();
        discarded += passage.discarded();
    }

    private void walk(Slice slice, double tolerance) {
        double arrivals = slice.arrivalRate() * slice.duration();
        double services = slice.capacity() * slice.duration();
        ReflectedWalk walk = computation.scratch(ReflectedWalk.class, ReflectedWalk::new);
        double before = moments(queue);
        queue = walk.cross(queue, arrivals, services, tolerance, computation);
        double after = moments(queue);
        // The thesis's variance formula, solved for the time average. It cancels near a load of 1, and under a long
        // queue.
        double change = after - before - 2 * arrivals;
        boolean safe = MOST_MAGNIFICATION * Math.abs(change) > after + before + 2 * arrivals;
        timeAverage = safe ? change / (2 * (arrivals - services)) : walk.timeAverage(computation);
        discarded += tolerance;
        walked = true;
    }

    /** Returns what a slice may discard: less when so few arrive that the mean itself is tiny. */
    private static double tolerance(Slice slice) {
        double size = slice.arrivalRate() * Math.min(slice.duration(), 1 / slice.capacity());
        return Math.max(LEAST_TOLERANCE, Uniformization.TOLERANCE * Math.min(1, 10 * size));
    }

    private static double events(Slice slice) {
        return slice.arrivalRate() * slice.duration() + slice.capacity() * slice.duration();
    }

    /** Returns E[N²] + E[N]. */
    private static double moments(TabulatedDistribution queue) {
        return queue.variance() + queue.mean() * (queue.mean() + 1);
    }

    private static TabulatedDistribution geometric(double load, double tail) {
        double length = ReflectedWalk.geometricLength(load, tail);
        Limits.checkLiveStates(length);
        double[] weights = new double[(int) length];
        weights[0] = 1;
        for (int n = 1; n < weights.length; n++) {
            weights[n] = load * weights[n - 1];
        }
        return TabulatedDistribution.of(0, weights);
    }
}
