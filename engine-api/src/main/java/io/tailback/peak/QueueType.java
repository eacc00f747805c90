package io.tailback.peak;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.TailedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.peak.JumpQueue.Kind;
import io.tailback.peak.internal.Counts;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How vehicles arrive and are served. Whatever the type, the arrival rate λ and the capacity μ are totals, in vehicles.
 * Stages, batches and green capacities go up to 10,000, and servers up to 100,000.
 */
public abstract sealed class QueueType permits JumpQueue, SignalQueue {
    private static final int MOST = 10_000;
    private static final int MOST_SERVERS = 100_000;

    QueueType() {}

    /** Returns M/M/1: random arrivals and random service, as at a give-way line. */
    public static QueueType mm1() {
        return JumpQueue.MM1;
    }

    /** Returns M/M/k: one line for k like servers, each of capacity μ/k. */
    public static QueueType mmc(int servers) {
        Checks.within("servers", servers, 1, MOST_SERVERS);
        return new JumpQueue(Kind.MMC, servers);
    }

    /** Returns M/Ek/1: service is k random stages, and so more regular. Its coefficient of variation is 1/√k. */
    public static QueueType erlangService(int stages) {
        Checks.within("stages", stages, 1, MOST);
        return new JumpQueue(Kind.ERLANG_SERVICE, stages);
    }

    /** Returns Ek/M/1: a headway is k random stages, and so more regular. */
    public static QueueType erlangArrivals(int stages) {
        Checks.within("stages", stages, 1, MOST);
        return new JumpQueue(Kind.ERLANG_ARRIVALS, stages);
    }

    /** Returns the queue at which vehicles arrive k at a time, at the rate λ/k. */
    public static QueueType bulkArrivals(int batch) {
        Checks.within("batch", batch, 1, MOST);
        return new JumpQueue(Kind.BULK_ARRIVALS, batch);
    }

    /** Returns the queue from which up to k vehicles leave at a time, at the rate μ/k. */
    public static QueueType bulkService(int batch) {
        Checks.within("batch", batch, 1, MOST);
        return new JumpQueue(Kind.BULK_SERVICE, batch);
    }

    /**
     * Returns the overflow queue of a signal that passes up to G vehicles in a cycle of length G/μ: n' = max(n + A − G,
     * 0), with A Poisson. G = 1 is M/D/1 without the vehicle in service. A fractional G mixes its floor and ceiling. A
     * slice reports its last completed cycle, and a part-cycle carries into the next slice with its arrivals.
     */
    public static QueueType signal(double greenCapacity) {
        return new SignalQueue(checkedGreenCapacity("greenCapacity", greenCapacity), false, 0, 0);
    }

    /**
     * Returns the same chain stepped at random moments of rate μ/G, as the thesis does. It has the same equilibrium, but
     * is not what a signal does on the way there.
     */
    public static QueueType relaxedSignal(double greenCapacity) {
        return new SignalQueue(checkedGreenCapacity("greenCapacity", greenCapacity), true, 0, 0);
    }

    /**
     * Returns a {@linkplain #signal(double) signal} as engineers state it, whose results also hold the queue at the end of
     * red. G is green × saturation. Each slice's capacity must be its {@link #fixedCapacity()}, or else 0 for a closure.
     *
     * @param cycle the cycle time
     * @param green the effective green, up to the cycle time
     * @param saturation the vehicles that leave per unit of green time while there is a queue
     */
    public static QueueType timedSignal(double cycle, double green, double saturation) {
        Checks.positive("cycle", cycle);
        if (!(green > 0 && green <= cycle)) {
            throw Checks.outOfRange("green", green, "above 0 and at most the cycle, " + Checks.show(cycle));
        }
        double product = green * Checks.positive("saturation", saturation);
        // A product that misses a whole number only by rounding is that number.
        double tidy = Math.abs(product - Math.rint(product)) <= 1e-14 * product ? Math.rint(product) : product;
        double greenCapacity = checkedGreenCapacity("green × saturation", tidy);
        return new SignalQueue(
                greenCapacity, false, Checks.positive("green / cycle", green / cycle), greenCapacity / cycle);
    }

    private static double checkedGreenCapacity(String key, double value) {
        if (!(value >= 1e-6 && value <= MOST)) {
            throw Checks.outOfRange(key, value, "from 0.000001 to " + MOST + " vehicles a cycle");
        }
        return value;
    }

    /** Returns the vehicles that a signal can pass in a cycle. It is empty for any other queue. */
    public OptionalDouble greenCapacity() {
        return OptionalDouble.empty();
    }

    /** Returns a timed signal's capacity, saturation × green / cycle. It is empty for any other queue. */
    public OptionalDouble fixedCapacity() {
        return OptionalDouble.empty();
    }

    /** Returns how many of the chain's states make one vehicle. */
    int statesPerVehicle() {
        return 1;
    }

    /** Returns what to add to a state before dividing it down to vehicles. */
    int rounding() {
        return 0;
    }

    final TabulatedDistribution vehicles(TabulatedDistribution states) {
        return Counts.grouped(states, statesPerVehicle(), rounding());
    }

    /** Returns the capacity to work with, or refuses one that this queue cannot have. */
    double checkedCapacity(double capacity) {
        return capacity;
    }

    /** Returns the states' equilibrium, or refuses rates that have none. */
    final TailedDistribution equilibrium(double arrivalRate, double capacity, Computation computation) {
        checkStable(arrivalRate, capacity);
        return arrivalRate == 0
                ? equilibriumAt(0, 1, computation)
                : equilibriumAt(arrivalRate / capacity, (capacity - arrivalRate) / capacity, computation);
    }

    static void checkStable(double arrivalRate, double capacity) {
        if (arrivalRate > 0 && arrivalRate >= capacity) {
            throw Checks.unstable("there is no equilibrium: the arrivalRate " + Checks.show(arrivalRate)
                    + " is not below the capacity " + Checks.show(capacity));
        }
    }

    /** Takes the load and, with all its digits, one minus the load. */
    abstract TailedDistribution equilibriumAt(double load, double spare, Computation computation);

    /** Returns the chain, whose own cut-off costs no more than the tolerance in one unit of time. */
    abstract BandedChain chain(
            double arrivalRate, double capacity, double tolerance, Supplier<@Nullable TabulatedDistribution> settled);

    /** Returns how the state moves, away from zero, while this many vehicles arrive and could be served. */
    abstract Pace pace(double arrivals, double services);
}
