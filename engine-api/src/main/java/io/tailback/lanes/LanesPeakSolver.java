package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakResult;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Takes the lanes through a peak, on one cut of the chain. Half the tolerance goes to the top, a quarter to the widest
 * gap and a quarter to uniformization.
 */
final class LanesPeakSolver {
    private final Layout layout;
    private final Truncation cut;
    private final LaneMoves moves;
    private final LaneStates states;
    private final Computation computation;
    private double error;
    private double pastGap;

    private LanesPeakSolver(Layout layout, Truncation cut, Computation computation) {
        this.layout = layout;
        this.cut = cut;
        this.computation = computation;
        states = new LaneStates(layout.lanes(), cut.top(), cut.gap());
        moves = new LaneMoves(states, layout.choice(), computation);
    }

    static LanesPeakResult<Distribution, Double> solve(
            Layout layout, Peak peak, Distribution initial, PeakResult totals, Computation computation) {
        if (layout.lanes() == 1) {
            return new LanesPeakResult<>(
                    totals.slices().stream()
                            .map(total -> result(total, total.queue(), 1))
                            .toList(),
                    computation.report(
                            totals.solver().method(), totals.solver().accuracy().orElseThrow()));
        }
        PeakPlan plan = new PeakPlan(peak, initial, totals);
        Truncation.choose(layout.withTolerance(Layout.LOOSEST), plan.leastNeed(), 1);
        computation.stage(0, 0);
        Truncation.Need need = plan.need(computation);
        for (double widening = 1; ; widening *= Truncation.WIDENING) {
            Optional<LanesPeakResult<Distribution, Double>> result = new LanesPeakSolver(
                            layout, Truncation.choose(layout, need, widening), computation)
                    .run(peak, initial, totals, plan);
            if (result.isPresent()) {
                return result.get();
            }
        }
    }

    /** Returns the forecast, or nothing if the widest gap proves too narrow. */
    private Optional<LanesPeakResult<Distribution, Double>> run(
            Peak peak, Distribution initial, PeakResult totals, PeakPlan plan) {
        int count = peak.slices().size();
        List<LanesSliceResult<Distribution, Double>> results = new ArrayList<>();
        JointQueue queue =
                PeakPlan.startsAtEquilibrium(peak) ? settle(peak.slices().get(0)) : arrived(initial);
        double done = 0;
        for (int i = 0; i < count; i++) {
            computation.stage(done, done + plan.share(i));
            done += plan.share(i);
            Slice slice = peak.slices().get(i);
            queue = switch (plan.action(i)) {
                case KEEP -> queue;
                case SETTLE -> settle(slice);
                case STEP -> step(queue, slice, cut.tolerance() / 4 / count);
            };
            if (pastGap > cut.tolerance() / 4) {
                return Optional.empty();
            }
            SliceResult total = totals.slices().get(i);
            results.add(result(total, queue.lane(total.queue(), computation), layout.lanes()));
        }
        double accuracy = error
                + pastGap
                + plan.risk(cut.top())
                + totals.solver().accuracy().orElseThrow();
        return Optional.of(new LanesPeakResult<>(
                results, computation.report("sorted-lane chain, uniformization", accuracy, cut.warnings(layout))));
    }

    private static LanesSliceResult<Distribution, Double> result(SliceResult total, Distribution lane, int lanes) {
        return new LanesSliceResult<>(total.slice(), total.end(), lane, total.queue(), total.timeAverage() / lanes);
    }

    /** Returns the lanes after the given number of vehicles have arrived, and none has left. */
    private JointQueue arrived(Distribution total) {
        double[] probabilities = new double[states.size()];
        double[] spare = moves.spareLevel();
        probabilities[0] = 1;
        int last = states.top();
        while (last > 0 && total.probability(last) == 0) {
            last--;
        }
        for (int level = 1; level <= last; level++) {
            moves.arrive(level, 1, probabilities, spare);
        }
        for (int level = 0; level <= last; level++) {
            double chance = total.probability(level);
            for (int state = states.start(level); state < states.start(level + 1); state++) {
                probabilities[state] *= chance;
            }
        }
        return new JointQueue(states, TabulatedDistribution.of(0, probabilities));
    }

    private JointQueue settle(Slice slice) {
        double load = PeakPlan.load(slice);
        Balance.Solution solution =
                new Balance(moves, load, cut.tolerance(), computation).solve(Balance.overshoot(layout.choice(), load));
        JointQueue queue = new JointQueue(states, TabulatedDistribution.of(0, solution.probabilities()));
        error += solution.residual() + Math.pow(load, Balance.top(load, cut.tolerance()) + 1);
        pastGap += queue.atWidestGap(computation);
        return queue;
    }

    private JointQueue step(JointQueue start, Slice slice, double tolerance) {
        Uniformization.Passage passage = Uniformization.advance(
                new SliceChain(moves, slice), start.probabilities(), slice.duration(), tolerance, computation);
        error += passage.discarded();
        pastGap += slice.capacity()
                * slice.duration()
                * new JointQueue(states, passage.average()).atWidestGap(computation);
        return new JointQueue(states, passage.end());
    }
}
