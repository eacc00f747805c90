package io.tailback.tollbooth;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.analytic.Algebra;
import java.util.List;
import java.util.Objects;

/**
 * Booths in one lane, in equilibrium. They are stable when λ · E[longest of the K services] &lt; K.
 *
 * <pre>{@code
 * Tollbooths plaza = Tollbooths.of(Arrivals.poisson(2), PhaseType.fitted(0.5, 0.4), PhaseType.exponential(1.5));
 * double longWait = engine.solve(plaza).waitingTime().percentile(0.95);
 * }</pre>
 */
public final class Tollbooths implements Problem<TollboothResult> {
    /** The most booths in one lane. Arrivals of m phases allow no more than 2,048 / m². */
    public static final int MOST_BOOTHS = 200;

    /** The most booths times the square of the arrivals' phases, on which the work and the memory depend. */
    private static final int MOST_SIZE = 2048;

    private final Arrivals arrivals;
    private final List<PhaseType> servers;
    private final Method method;

    private Tollbooths(Arrivals arrivals, List<PhaseType> servers, Method method) {
        this.arrivals = Objects.requireNonNull(arrivals, "arrivals");
        this.servers = List.copyOf(servers);
        this.method = Objects.requireNonNull(method, "method");
        Checks.atLeast("the number of servers", this.servers.size(), 1);
        if (this.servers.size() > mostBooths()) {
            throw Checks.limit("servers has " + servers.size() + " booths, past the limit of " + mostBooths()
                    + (mostBooths() < MOST_BOOTHS ? " for arrivals of " + arrivals.phases() + " phases" : ""));
        }
        for (int i = 0; i < this.servers.size(); i++) {
            Checks.probabilities("servers[" + i + "].alpha", this.servers.get(i).alpha());
        }
        if (method == Method.IDENTICAL_BOOTHS && !identical()) {
            throw Checks.invalid("method is " + method + ", but the servers differ; it must be " + Method.AUTO + ", "
                    + Method.MATRIX_GEOMETRIC + " or " + Method.CLEARING_TIME);
        }
    }

    /** Returns 1 to 200 booths with these service times, the farthest downstream first. */
    public static Tollbooths of(Arrivals arrivals, List<PhaseType> servers) {
        return new Tollbooths(arrivals, servers, Method.AUTO);
    }

    /** Returns 1 to 200 booths with these service times, the farthest downstream first. */
    public static Tollbooths of(Arrivals arrivals, PhaseType... servers) {
        return of(arrivals, List.of(servers));
    }

    /** Returns these booths, to be solved by the given method. */
    public Tollbooths withMethod(Method chosen) {
        return new Tollbooths(arrivals, servers, chosen);
    }

    /** Returns the problem of simulating these booths vehicle by vehicle. Its main measure is the mean sojourn. */
    public Problem<TollboothEstimate> simulated(Simulation settings) {
        return computation -> new LaneSimulation(this, settings, computation).run();
    }

    /**
     * Returns the problem of finding the order of these booths that makes a measure least. Every order is tried if at
     * most 5,040 differ, as with seven booths; otherwise the search is a heuristic, and its result says so.
     */
    public Problem<Design> minimising(Measure measure) {
        return ordered(measure, 1);
    }

    /** Returns the problem of finding the order that makes a measure greatest, as {@link #minimising} does the least. */
    public Problem<Design> maximising(Measure measure) {
        return ordered(measure, -1);
    }

    private Problem<Design> ordered(Measure measure, int sign) {
        Objects.requireNonNull(measure, "measure");
        return computation -> arrivals.areNone()
                ? LoneVehicle.order(this, measure, sign, computation)
                : new OrderSearch(this, measure, sign, computation).run();
    }

    /**
     * Returns the problem of finding the fewest booths that meet a target. They are these booths in their order, and
     * after them as many more like the last as are needed.
     */
    public Problem<Design> fewestFor(WaitTarget target) {
        return computation -> new Sizing(this, target, computation).run();
    }

    /** Returns the stream of vehicles. */
    public Arrivals arrivals() {
        return arrivals;
    }

    /** Returns the booths' service times, the farthest downstream first. */
    public List<PhaseType> servers() {
        return servers;
    }

    /** Returns the largest stable arrival rate, K / E[longest of the K services], whatever the arrivals are. */
    public double capacity() {
        return Services.of(servers, Services.NEAR, Algebra.PLAIN).capacity();
    }

    /** Returns the method that was asked for. */
    public Method method() {
        return method;
    }

    @Override
    public TollboothResult solveIn(Computation computation) {
        return new Solver(this, computation).solve();
    }

    /** Returns the system whose k-th booth is this one's booth number {@code order[k]}. */
    Tollbooths arranged(List<Integer> order) {
        return new Tollbooths(arrivals, order.stream().map(servers::get).toList(), method);
    }

    boolean identical() {
        return servers.stream().allMatch(servers.get(0)::equals);
    }

    int mostBooths() {
        return Math.min(MOST_BOOTHS, MOST_SIZE / (arrivals.phases() * arrivals.phases()));
    }

    @Override
    public String toString() {
        return "Tollbooths[arrivals=" + arrivals + ", servers=" + servers + ", method=" + method + "]";
    }
}
