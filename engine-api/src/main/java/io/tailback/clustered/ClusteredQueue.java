package io.tailback.clustered;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.LongTailed;
import java.util.List;
import java.util.Objects;

/**
 * The class-clustering queue in equilibrium. Each slot turns a queue u into e + max(u − r, 0), where e vehicles arrive,
 * and r is 1 if the first two are of one class and 2 if not.
 *
 * <pre>{@code
 * int places = engine.solve(ClusteredQueue.of(SlotArrivals.poisson(1.2), 0.6)).buffer(1e-4);
 * }</pre>
 */
public final class ClusteredQueue implements Problem<ClusteredResult> {
    /** A load this near one cannot be told from one. */
    private static final double SATURATED = 1 - 1e-14;

    private final SlotArrivals arrivals;
    private final double first;
    private final double second;

    private ClusteredQueue(SlotArrivals arrivals, double first, double second) {
        this.arrivals = Objects.requireNonNull(arrivals, "arrivals");
        this.first = first;
        this.second = second;
    }

    /** Returns the queue in which each vehicle is of its predecessor's class with chance {@code cluster}, 0 to 1. */
    public static ClusteredQueue of(SlotArrivals arrivals, double cluster) {
        double checked = Checks.probability("cluster", cluster);
        return new ClusteredQueue(arrivals, checked, checked);
    }

    /** Returns the queue in which each class has a persistence of its own, from 0 to 1. */
    public static ClusteredQueue of(SlotArrivals arrivals, double firstPersistence, double secondPersistence) {
        return new ClusteredQueue(
                arrivals,
                Checks.probability("persistence[0]", firstPersistence),
                Checks.probability("persistence[1]", secondPersistence));
    }

    /** Returns the arrivals in a slot. */
    public SlotArrivals arrivals() {
        return arrivals;
    }

    /**
     * Returns the mean number of arrivals in a slot that saturates the queue. With persistences α and β it is
     * 2 − (α²(1 − β) + β²(1 − α)) / (α(1 − β) + β(1 − α)), which is 2 − α when they are equal.
     */
    public double capacity() {
        if (first == second) {
            return 2 - first;
        }
        // The head's class changes only when two leave and the third vehicle is like the second.
        double firstAtHead = first * (1 - second);
        double secondAtHead = second * (1 - first);
        return 2 - (firstAtHead * first + secondAtHead * second) / (firstAtHead + secondAtHead);
    }

    /** Returns the problem of simulating this queue slot by slot. Its main measure is the mean queue. */
    public Problem<ClusteredEstimate> simulated(Simulation settings) {
        return computation -> {
            checkStable();
            return new SlotSimulation(arrivals, first, second, settings, computation).run();
        };
    }

    @Override
    public ClusteredResult solveIn(Computation computation) {
        checkStable();
        // A class that never gives way is in the end the only one.
        double cluster = Math.max(first, second);
        boolean symmetric = first == second || cluster == 1;
        if (arrivals.mean() == 0 || (symmetric && arrivals.isGeometric())) {
            return new ClusteredResult(geometric(cluster), arrivals.mean(), computation.report("closed-form", 0));
        }
        Algebra algebra = new Algebra(computation);
        double[] chances = arrivals.probabilities();
        Renewal renewal = symmetric
                ? InnerRoot.factorise(chances, cluster, algebra)
                : new TwoPersistences(chances, first, second, algebra).factorise();
        LongTailed queue = renewal.distribution();
        double residual =
                renewal.residual(arrivals.mean(), symmetric ? new double[] {cluster} : new double[] {first, second});
        double error = 1e-15 / (1 - arrivals.mean() / capacity());
        if (!(residual <= 1e-9 + 100 * error)) {
            throw Checks.numerical("the queue's distribution misses its balance by " + Checks.show(residual));
        }
        List<String> warnings = error <= 1e-9
                ? List.of()
                : List.of("The load is so near one that rounding leaves only about " + (int) -Math.log10(error)
                        + " good digits.");
        return new ClusteredResult(
                queue,
                arrivals.mean(),
                computation.report(symmetric ? "inner-root" : "matrix-analytic", residual, warnings));
    }

    /** Equations 10 to 13, arranged so that neither a light nor a heavy load cancels. */
    private LongTailed geometric(double cluster) {
        double rate = arrivals.mean();
        double root = Math.sqrt(1 + 4 * rate * (1 - cluster));
        double mean = rate * (1 + 2 * (1 - cluster) / (1 + root)) / (2 - cluster - rate);
        return LongTailed.geometric(new double[] {1 / (1 + mean)}, 1, -Math.log1p(1 / mean), mean, mean * (1 + mean));
    }

    private void checkStable() {
        if (!(arrivals.mean() < SATURATED * capacity())) {
            throw Checks.unstable("the mean of the arrivals is " + Checks.show(arrivals.mean())
                    + " a slot, but must be below the capacity of " + Checks.show(capacity()));
        }
    }

    @Override
    public String toString() {
        return "ClusteredQueue[arrivals=" + arrivals + ", persistence=[" + first + ", " + second + "]]";
    }
}
