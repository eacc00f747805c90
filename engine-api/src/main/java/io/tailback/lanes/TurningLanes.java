package io.tailback.lanes;

import io.tailback.Estimate;
import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Computation;
import java.util.Objects;

/**
 * Two lanes with turning movements, at equilibrium, by the approximate method of section 6.4. With u the share of time
 * for which a movement needs its lane, and u' = u / (1 + φ(1 − u of the other lane)) for the straight movement in each
 * lane, a lane is taken for an M/M/1 queue whose load is its turn's u plus its own u'.
 */
public final class TurningLanes implements Problem<TurningResult<Double>> {
    private final Movements arrivalRates;
    private final Movements capacities;
    private final StraightRule rule;

    private TurningLanes(Movements arrivalRates, Movements capacities, StraightRule rule) {
        this.arrivalRates = Objects.requireNonNull(arrivalRates, "arrivalRates");
        this.capacities = Objects.requireNonNull(capacities, "capacities");
        this.rule = rule;
    }

    /**
     * Returns lanes that share the straight capacity fully, and whose straight drivers even out the two queues as far
     * as they can.
     *
     * @param capacities the rate at which each movement would be served if it were alone
     */
    public static TurningLanes of(Movements arrivalRates, Movements capacities) {
        return new TurningLanes(arrivalRates, capacities, StraightRule.DEFAULT);
    }

    /** Returns lanes of which each lends the other this share φ, from 0 to 1, of its idle straight capacity. */
    public TurningLanes withSharing(double share) {
        return new TurningLanes(arrivalRates, capacities, rule.withSharing(share));
    }

    /** Returns lanes whose straight drivers take the left one with this chance γ, whatever the queues. */
    public TurningLanes withSplit(double share) {
        return new TurningLanes(arrivalRates, capacities, rule.withSplit(share));
    }

    /** Returns the same lanes, to be simulated vehicle by vehicle. The main measure is the total queue. */
    public Problem<TurningResult<Estimate>> simulated(Simulation settings) {
        Objects.requireNonNull(settings, "settings");
        return computation -> TurningSimulation.steady(arrivalRates, capacities, rule, settings, computation);
    }

    @Override
    public TurningResult<Double> solveIn(Computation computation) {
        return TurningMethod.steady(arrivalRates, capacities, rule, computation);
    }
}
