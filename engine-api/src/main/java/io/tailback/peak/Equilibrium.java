package io.tailback.peak;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.TailedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Window;
import io.tailback.peak.internal.Counts;
import io.tailback.peak.internal.Cycle;
import java.util.Objects;

/** The question of where a queue settles at constant rates. It is M/M/1, unless told otherwise. */
public final class Equilibrium implements Problem<EquilibriumResult> {
    private static final double ALLOWED_RESIDUAL = 1e-11;

    private final double arrivalRate;
    private final double capacity;
    private final QueueType queue;

    private Equilibrium(double arrivalRate, double capacity, QueueType queue) {
        this.arrivalRate = arrivalRate;
        this.capacity = capacity;
        this.queue = queue;
    }

    /** Returns the question for these rates. Solving it fails as unstable unless the arrival rate is the lower, or 0. */
    public static Equilibrium of(double arrivalRate, double capacity) {
        return new Equilibrium(
                Checks.nonNegative("arrivalRate", arrivalRate),
                Checks.nonNegative("capacity", capacity),
                QueueType.mm1());
    }

    /** Returns this question for another type of queue. */
    public Equilibrium withQueue(QueueType type) {
        return new Equilibrium(arrivalRate, type.checkedCapacity(capacity), type);
    }

    /** Returns this question, to be answered by one long simulated run. The main measure is the mean queue. */
    public Problem<EquilibriumEstimate> simulated(Simulation settings) {
        Objects.requireNonNull(settings, "settings");
        return computation -> Simulator.equilibrium(this, settings, computation);
    }

    /** Returns the vehicles that arrive per unit of time. */
    public double arrivalRate() {
        return arrivalRate;
    }

    /** Returns the vehicles served per unit of time while there is a queue. */
    public double capacity() {
        return capacity;
    }

    /** Returns the type of queue. */
    public QueueType queue() {
        return queue;
    }

    @Override
    public EquilibriumResult solveIn(Computation computation) {
        TailedDistribution states = queue.equilibrium(arrivalRate, capacity, computation);
        double load = arrivalRate == 0 ? 0 : arrivalRate / capacity;
        double residual = residual(states, load, computation);
        if (!(residual <= ALLOWED_RESIDUAL)) {
            throw Checks.numerical("the equilibrium's balance is off by " + Checks.show(residual));
        }
        int stages = queue.statesPerVehicle();
        TailedDistribution vehicles = stages == 1 ? states : states.grouped(stages, queue.rounding());
        SignalResult signal =
                queue instanceof SignalQueue timed && timed.isTimed() ? signal(timed, states, load, computation) : null;
        // Little's law, or its limit for a lone vehicle.
        double present = signal == null ? vehicles.mean() : signal.cycleAverage();
        double delay = load > 1e-50 ? present / arrivalRate : loneDelay() / capacity;
        return new EquilibriumResult(vehicles, delay, signal, computation.report("equilibrium", residual));
    }

    private double loneDelay() {
        if (queue instanceof SignalQueue signal) {
            Cycle cycle = signal.cycle();
            // The wait is linear in the phase on each side of the end of red.
            double red = cycle.red();
            return signal.perCycle * (red * cycle.waitAt(0, red / 2) + (1 - red) * cycle.waitAt(0, (1 + red) / 2));
        }
        return ((JumpQueue) queue).delay(0);
    }

    private static SignalResult signal(
            SignalQueue signal, TailedDistribution overflow, double load, Computation computation) {
        Cycle cycle = signal.cycle();
        double arrivals = load * signal.perCycle;
        return new SignalResult(
                overflow.plus(Counts.poisson(arrivals * cycle.red(), 1e-60), computation),
                overflow.tail(0),
                cycle.meanQueue(overflow, arrivals, computation));
    }

    /** Returns the probability that one tick moves, summed over the head and as far into the tail as one jump goes. */
    private double residual(TailedDistribution states, double load, Computation computation) {
        BandedChain chain = queue.chain(load, 1, 1e-20, () -> null);
        int checked = states.headSize() + chain.longestFall();
        double[] table = states.table(checked + chain.longestFall());
        Window before = new Window();
        Window after = new Window();
        before.overwrite(0, table.length);
        System.arraycopy(table, 0, before.values(), before.at(0), table.length);
        chain.step(before, after, computation.kernels().stepping());
        double residual = 0;
        for (int n = 0; n < checked; n++) {
            residual += Math.abs(after.get(n) - table[n]);
        }
        return residual;
    }
}
