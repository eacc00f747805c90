package io.tailback.lanes;

import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** The analytical method for two lanes with turning movements (sections 6.4.5 and 6.5.3). */
final class TurningMethod {
    private static final BrentSolver ROOTS = new BrentSolver(Math.ulp(1.0), Math.ulp(1.0), 0);

    private TurningMethod() {}

    static TurningResult<Double> steady(
            Movements arrivalRates, Movements capacities, StraightRule rule, Computation computation) {
        SteadyUse use = SteadyUse.of(arrivalRates, capacities, rule);
        if (!use.stable()) {
            throw Checks.unstable("the arrivals total " + Checks.show(arrivalRates.total())
                    + ", but in these proportions the method gives the two lanes a capacity of "
                    + Checks.show(capacity(arrivalRates, capacities, rule)));
        }
        // Each movement's M/M/1 queue on its effective capacity (6.4.20 to 6.4.25) reduces to these.
        double leftIdle = 1 - use.leftLane();
        double rightIdle = 1 - use.rightLane();
        TurningQueues<Double> queues = TurningQueues.of(
                use.left / leftIdle, use.straightLeft / leftIdle, use.straightRight / rightIdle, use.right / rightIdle);
        return new TurningResult<>(use.split, queues, report("effective capacities", computation));
    }

    /** Returns the greatest stable total of arrivals in the given proportions. */
    private static double capacity(Movements arrivalRates, Movements capacities, StraightRule rule) {
        double unstable = 1;
        double stable = 0.5;
        while (!SteadyUse.of(arrivalRates.times(stable), capacities, rule).stable()) {
            unstable = stable;
            stable /= 2;
            if (stable < Double.MIN_NORMAL) {
                return 0;
            }
        }
        while (unstable - stable > 2 * Math.ulp(stable)) {
            double middle = (stable + unstable) / 2;
            if (SteadyUse.of(arrivalRates.times(middle), capacities, rule).stable()) {
                stable = middle;
            } else {
                unstable = middle;
            }
        }
        return arrivalRates.times(stable).total();
    }

    static TurningPeakResult<Double> peak(List<TurningSlice> slices, StraightRule rule, Computation computation) {
        List<TurningSliceResult<Double>> results = new ArrayList<>();
        TurningQueues<Double> queues = TurningQueues.of(0, 0, 0, 0);
        double end = 0;
        for (TurningSlice slice : slices) {
            computation.checkpoint();
            ShearedSlice sheared = new ShearedSlice(slice, queues, rule);
            double split = split(rule, slice.arrivalRates().straight() * slice.duration(), candidate -> {
                TurningQueues<Double> average = sheared.timeAverage(candidate);
                return average.leftLane() - average.rightLane();
            });
            queues = sheared.atEnd(split);
            Limits.checkQueue(queues.total());
            end += slice.duration();
            results.add(new TurningSliceResult<>(end, split, queues, sheared.timeAverage(split)));
        }
        return new TurningPeakResult<>(results, report("effective capacities, sheared", computation));
    }

    /** Returns the rule's split, or else the one that comes nearest to making the left lane's excess zero. */
    private static double split(StraightRule rule, double straightDemand, DoubleUnaryOperator excess) {
        if (rule.split().isPresent() || straightDemand == 0) {
            return rule.split().orElse(0.5);
        }
        if (!(excess.applyAsDouble(0) < 0)) {
            return 0;
        }
        return excess.applyAsDouble(1) > 0 ? ROOTS.findRoot(excess, 0, 0.5, 1) : 1;
    }

    private static SolverReport report(String method, Computation computation) {
        return computation.reportApproximation(
                method,
                List.of("With turning traffic this approximation can double the queues; check it by simulation."));
    }

    /** Returns the share of time that a demand needs at a capacity, which is none if there is no demand. */
    static double use(double arrivalRate, double capacity) {
        return arrivalRate == 0 ? 0 : arrivalRate / capacity;
    }

    /** The share of its lane's time that each movement needs at equilibrium. */
    private record SteadyUse(double split, double left, double straightLeft, double straightRight, double right) {
        static SteadyUse of(Movements arrivalRates, Movements capacities, StraightRule rule) {
            double left = use(arrivalRates.left(), capacities.left());
            double straight = use(arrivalRates.straight(), capacities.straight());
            double right = use(arrivalRates.right(), capacities.right());
            if (!(left < 1 && straight < 1 && right < 1)) {
                return new SteadyUse(0.5, left, straight, straight, right);
            }
            double split = TurningMethod.split(rule, straight, candidate -> {
                SteadyUse use = at(candidate, left, straight, right, rule);
                return use.leftLane() - use.rightLane();
            });
            return at(split, left, straight, right, rule);
        }

        private static SteadyUse at(double split, double left, double straight, double right, StraightRule rule) {
            double inLeft = 2 * split * straight;
            double inRight = 2 * (1 - split) * straight;
            return new SteadyUse(split, left, inLeft / rule.gain(inRight), inRight / rule.gain(inLeft), right);
        }

        double leftLane() {
            return left + straightLeft;
        }

        double rightLane() {
            return right + straightRight;
        }

        boolean stable() {
            return leftLane() < 1 && rightLane() < 1;
        }
    }
}
