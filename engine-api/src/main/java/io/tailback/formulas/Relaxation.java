package io.tailback.formulas;

import io.tailback.internal.Checks;

/** How fast an M/M/1 queue forgets its past, and so how long a simulation of it must run. */
public final class Relaxation {
    private final double arrivalRate;
    private final double capacity;

    private Relaxation(double arrivalRate, double capacity) {
        this.arrivalRate = arrivalRate;
        this.capacity = capacity;
    }

    /** Returns the time scales at these rates. The capacity must be above zero. */
    public static Relaxation of(double arrivalRate, double capacity) {
        return new Relaxation(Checks.nonNegative("arrivalRate", arrivalRate), Checks.positive("capacity", capacity));
    }

    /** Returns the relaxation time, 1 / (μ (1 − √ρ)²), which is the longest scale (2.3.39). It is infinite at ρ = 1. */
    public double time() {
        double gap = (capacity - arrivalRate) / (Math.sqrt(capacity) + Math.sqrt(arrivalRate));
        return 1 / (gap * gap);
    }

    /** Returns 1 / (μ (1 + ρ)), the mean time between events, which sets the pace of early growth (2.3.40). */
    public double initialTime() {
        return initialTime(1);
    }

    /**
     * Returns the same under Erlang service of m stages, 1 / (μ (m + ρ)). The thesis prints m + ρ/m (2.3.41), but its
     * own chain (3.5.5) leaves a state at the rate μ (m + ρ).
     */
    public double initialTime(int stages) {
        Checks.atLeast("stages", stages, 1);
        return 1 / (stages * capacity + arrivalRate);
    }

    /**
     * Returns the standard error of the mean queue in a long run of n arrivals and departures at equilibrium,
     * 2ρ √((1 + ρ) / n) / (1 − ρ)². This is the exact limit of what Appendix F estimates.
     */
    public double standardError(double events) {
        double load = Checks.stableLoad(arrivalRate / capacity);
        return 2 * load * Math.sqrt((1 + load) / Checks.positive("events", events)) / ((1 - load) * (1 - load));
    }

    /** Returns the arrivals and departures after which the mean queue's 95% half-width is this fraction of it. */
    public double eventsFor(double precision) {
        double load = Checks.stableLoad(arrivalRate / capacity);
        double ratio = 2 * 1.959963984540054 / (Checks.positive("precision", precision) * (1 - load));
        return ratio * ratio * (1 + load);
    }
}
