package io.tailback.formulas;

import io.tailback.Distribution;
import io.tailback.internal.Checks;
import io.tailback.internal.TailedDistribution;
import java.util.function.DoubleUnaryOperator;

/**
 * The G/M/1 queue at equilibrium: independent headways T of any kind, and random service. Everything follows from the
 * root η in (0, 1) of η = E[exp(−(1 − η) μT)]. The thesis prints the arrival rate in that exponent (3.2.1), where its
 * (3.2.3) and (3.2.4) rightly have the capacity μ.
 *
 * <p>An arrival finds n vehicles with the chance (1 − η) η^n. At a random time p(0) = 1 − ρ and
 * p(n) = ρ (1 − η) η^(n − 1), with the unit in service counted (3.5.10).
 */
public final class GeneralArrivals {
    private final double load;
    private final double decay;

    /** Takes the logarithm of E[exp(−sT)], for a headway T whose mean is 1. */
    private GeneralArrivals(double load, DoubleUnaryOperator logTransform) {
        this.load = Checks.stableLoad(load);
        // Bisect on 1 - η, down to neighbouring numbers. The false root at 0 is never tried.
        double low = 0;
        double high = 1;
        for (double gap = 0.5; gap > low && gap < high; gap = (low + high) / 2) {
            if (-Math.expm1(logTransform.applyAsDouble(gap / this.load)) > gap) {
                low = gap;
            } else {
                high = gap;
            }
        }
        decay = -logTransform.applyAsDouble(high / this.load);
    }

    /** Returns the queue with Erlang headways of r stages, for which η = (rρ / (rρ + 1 − η))^r (3.2.3). */
    public static GeneralArrivals erlang(double load, int stages) {
        Checks.atLeast("stages", stages, 1);
        return new GeneralArrivals(load, s -> -stages * Math.log1p(s / stages));
    }

    /** Returns the queue with arrivals at regular intervals, for which η = exp(−(1 − η) / ρ) (3.2.4). */
    public static GeneralArrivals scheduled(double load) {
        return new GeneralArrivals(load, s -> -s);
    }

    /** Returns the queue with headways of this shape. Their mean plays no part, as the load is given. */
    public static GeneralArrivals hyperExponential(double load, HyperExponential headways) {
        return new GeneralArrivals(load, s -> s < Double.POSITIVE_INFINITY ? headways.logTransform(s) : -s);
    }

    /** Returns η, the effective load: the chance that an arrival has to wait. */
    public double root() {
        return Math.exp(-decay);
    }

    /** Returns the queue at a random time. Its mean is ρ / (1 − η), and its variance ρ (1 + η − ρ) / (1 − η)². */
    public Distribution queue() {
        return new TailedDistribution(new double[] {1 - load, -load * Math.expm1(-decay)}, decay);
    }

    /** Returns the queue that an arrival finds, which is the M/M/1 queue at the load η. */
    public Distribution queueOnArrival() {
        return new TailedDistribution(new double[] {1}, decay);
    }
}
