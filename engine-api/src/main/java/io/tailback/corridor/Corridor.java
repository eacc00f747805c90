package io.tailback.corridor;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;

/**
 * One link in equilibrium under random arrivals, who are lost if they find it full. With &mu;(n) = n V(n) / length,
 * P(n) is in proportion to &lambda;<sup>n</sup> / (&mu;(1) &hellip; &mu;(n)), whatever the distribution of the distance
 * that people cover. There is an equilibrium at every arrival rate.
 *
 * <pre>{@code
 * double perSecond = engine.solve(Corridor.of(Link.corridor(8, 2.5), 2.7)).throughput();
 * }</pre>
 */
public final class Corridor implements Problem<CorridorResult> {
    private final Link link;
    private final double arrivalRate;

    private Corridor(Link link, double arrivalRate) {
        this.link = link;
        this.arrivalRate = Checks.nonNegative("arrivalRate", arrivalRate);
    }

    /** Returns a corridor or road with Poisson arrivals at this rate. */
    public static Corridor of(Link link, double arrivalRate) {
        return new Corridor(link, arrivalRate);
    }

    /** Returns the link. */
    public Link link() {
        return link;
    }

    /** Returns the arrival rate. */
    public double arrivalRate() {
        return arrivalRate;
    }

    /** Returns a simulation from empty, in which everybody covers the whole length. Its main measure is the mean. */
    public Problem<CorridorEstimate> simulated(Simulation settings) {
        return computation -> SteadySimulation.corridor(this, settings, computation);
    }

    @Override
    public CorridorResult solveIn(Computation computation) {
        return new CorridorResult(link, new Occupancy(link, computation).at(arrivalRate), computation);
    }
}
