package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import java.util.List;
import java.util.Objects;

/**
 * The question of how long each lane's queue is at equilibrium, when the lanes share one service. At a load ρ below 1,
 * the mean on each of n lanes is ρ / (n(1 − ρ)); the rest of the distribution comes from the exact chain.
 *
 * <pre>{@code
 * Lanes entry = Lanes.of(2, LaneChoice.SHORTEST, 1440, 1800);
 * int badDay = Engine.create().solve(entry).lane().percentile(0.95);
 * }</pre>
 */
public final class Lanes implements Problem<LanesResult> {
    private final Layout layout;
    private final double arrivalRate;
    private final double capacity;

    private Lanes(Layout layout, double arrivalRate, double capacity) {
        this.layout = layout;
        this.arrivalRate = arrivalRate;
        this.capacity = capacity;
    }

    /**
     * Returns one or more lanes.
     *
     * @param arrivalRate the demand on all the lanes together
     * @param capacity the rate of the service that they share, which the demand must be below when they are solved
     */
    public static Lanes of(int lanes, LaneChoice choice, double arrivalRate, double capacity) {
        return new Lanes(
                Layout.of(lanes, choice),
                Checks.nonNegative("arrivalRate", arrivalRate),
                Checks.nonNegative("capacity", capacity));
    }

    /**
     * Returns lanes whose chain may leave out this much probability, from 1e-15 to 1e-3. The default is 1e-15, or for a
     * large chain up to 1e-9, with a warning.
     */
    public Lanes withTolerance(double probability) {
        return new Lanes(layout.withTolerance(probability), arrivalRate, capacity);
    }

    /** Returns the same lanes, to be estimated in closed form. */
    public Problem<ApproximateLanesResult> approximated(LaneApproximation method) {
        method.check(layout);
        return computation -> {
            Distribution total = total();
            String warning = "This is the " + method.label() + " approximation, not the exact chain.";
            return new ApproximateLanesResult(
                    method.lane(layout.lanes(), total.mean()),
                    total,
                    computation.reportApproximation(method.label(), List.of(warning)));
        };
    }

    /** Returns the same lanes, to be simulated. The main measure is a lane's mean. */
    public Problem<SimulatedLanesResult> simulated(Simulation settings) {
        Objects.requireNonNull(settings, "settings");
        return computation -> LaneSimulation.steady(layout, load(), settings, computation);
    }

    @Override
    public LanesResult solveIn(Computation computation) {
        Distribution total = total();
        if (layout.lanes() == 1) {
            return new LanesResult(
                    1, total, total, lengths -> total.probability(lengths[0]), computation.report("closed form", 0));
        }
        double load = load();
        Truncation.Need need = new Truncation.Need(tolerance -> Balance.top(load, tolerance), load, 0);
        for (double widening = 1; ; widening *= Truncation.WIDENING) {
            Truncation cut = Truncation.choose(layout, need, widening);
            LaneStates states = new LaneStates(layout.lanes(), cut.top(), cut.gap());
            Balance.Solution solution = new Balance(
                            new LaneMoves(states, layout.choice(), computation), load, cut.tolerance(), computation)
                    .solve(Balance.overshoot(layout.choice(), load));
            JointQueue joint = new JointQueue(states, TabulatedDistribution.of(0, solution.probabilities()));
            double atGap = joint.atWidestGap(computation);
            if (atGap <= cut.tolerance()) {
                Distribution lane = joint.lane(total, computation);
                // The flow across each cut is what the whole chain's balance lacks, beyond the cut chain's own
                // residual.
                double residual = solution.residual() + atGap + total.probability(cut.top());
                return new LanesResult(
                        layout.lanes(),
                        lane,
                        total,
                        joint::probability,
                        computation.report("sorted-lane chain, over-relaxation", residual, cut.warnings(layout)));
            }
        }
    }

    private double load() {
        if (!(arrivalRate < capacity)) {
            throw Checks.unstable("arrivalRate is " + Checks.show(arrivalRate)
                    + ", but an equilibrium needs it below the capacity of " + Checks.show(capacity));
        }
        return arrivalRate / capacity;
    }

    private Distribution total() {
        return GeometricMix.geometric(load() == 0 ? 0 : arrivalRate / (capacity - arrivalRate));
    }
}
