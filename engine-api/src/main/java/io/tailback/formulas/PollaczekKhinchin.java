package io.tailback.formulas;

import io.tailback.internal.Checks;

/**
 * The mean and variance at equilibrium of one server's queue, for any service time and for arrivals in random batches.
 * With I = 1 if the unit in service is counted, Iₐ the dispersion of arrivals, c the variation of service and
 * C = (1 + c²)/2, the mean (3.2.13) is
 *
 * <pre>
 * L = Iρ + W,   W = ((Iₐ − 1) ρ + 2Cρ²) / (2 (1 − ρ))
 * V = I (Iₐρ + c²ρ²) + W² + W + F / (3 (1 − ρ))
 * F = (Jₐ − 3Iₐ + 2) ρ + 6 (Iₐ − 1) Cρ² + (1 + 3c² + γc³) ρ³
 * </pre>
 *
 * <p>where γ is the skewness of service, and Jₐ the third cumulant of arrivals over their mean. At Iₐ = 1 this variance
 * is the thesis's (3.3.13). The print is wrong at any other dispersion, as it leaves Iₐ out of the square of the mean,
 * among other terms: at Iₐ = 4 and ρ = 0.8, with random service, it gives 201.2 where 134 is right.
 *
 * <p>A dispersion below 1 belongs to no batch process. The formulas are then approximations, kept from going below
 * zero; {@link GeneralArrivals} is exact for random service.
 */
public final class PollaczekKhinchin {
    private final double load;
    private final double variation;
    private final double skewness;
    private final double dispersion;
    private final double thirdCumulant;
    private final boolean unitInService;

    private PollaczekKhinchin(
            double load,
            double variation,
            double skewness,
            double dispersion,
            double thirdCumulant,
            boolean unitInService) {
        this.load = load;
        this.variation = variation;
        this.skewness = skewness;
        this.dispersion = dispersion;
        this.thirdCumulant = thirdCumulant;
        this.unitInService = unitInService;
        if (!Double.isFinite(variance())) {
            throw Checks.limit("the variance is past the limit of " + Double.MAX_VALUE
                    + "; lower serviceVariation, serviceSkewness or dispersion");
        }
    }

    /** Returns the M/M/1 queue at a load from 0 to below 1, with the unit in service counted. */
    public static PollaczekKhinchin of(double load) {
        return new PollaczekKhinchin(Checks.stableLoad(load), 1, 2, 1, 1, true);
    }

    /**
     * Returns this queue with gamma service times, whose skewness is twice their variation: 0 is regular, and 1/√m is
     * Erlang with m stages. The thesis's default of a skewness of 2 is right only for exponential times.
     */
    public PollaczekKhinchin withService(double serviceVariation) {
        return withService(serviceVariation, 2 * serviceVariation);
    }

    /** Returns this queue with service times of a variation c and a skewness of at least c − 1/c, as any must have. */
    public PollaczekKhinchin withService(double serviceVariation, double serviceSkewness) {
        double c = Checks.nonNegative("serviceVariation", serviceVariation);
        if (!(Double.isFinite(serviceSkewness) && serviceSkewness >= c - 1 / c - Checks.ROUNDING)) {
            throw Checks.outOfRange(
                    "serviceSkewness", serviceSkewness, "a finite number, " + Checks.show(c - 1 / c) + " or more");
        }
        return new PollaczekKhinchin(load, c, serviceSkewness, dispersion, thirdCumulant, unitInService);
    }

    /** Returns this queue with arrivals in batches of Poisson size, for which Jₐ = Iₐ² + Iₐ − 1 (3.3.6). */
    public PollaczekKhinchin withDispersion(double arrivalDispersion) {
        double index = Checks.nonNegative("dispersion", arrivalDispersion);
        return new PollaczekKhinchin(load, variation, skewness, index, index * index + index - 1, unitInService);
    }

    /** Returns this queue with arrivals in batches of exactly k, for which Iₐ = k and Jₐ = k². */
    public PollaczekKhinchin withBatch(int batch) {
        Checks.atLeast("batch", batch, 1);
        return new PollaczekKhinchin(load, variation, skewness, batch, (double) batch * batch, unitInService);
    }

    /** Returns this queue counting only those who wait. With regular service that is the M/D/1 overflow queue. */
    public PollaczekKhinchin withoutUnitInService() {
        return new PollaczekKhinchin(load, variation, skewness, dispersion, thirdCumulant, false);
    }

    /** Returns whether the formulas are exact, which they are unless the dispersion is below 1. */
    public boolean isExact() {
        return dispersion >= 1;
    }

    /** Returns the mean queue, L. */
    public double mean() {
        return (unitInService ? load : 0) + waiting();
    }

    /** Returns the variance of the queue, V. */
    public double variance() {
        double square = variation * variation;
        double third = (thirdCumulant - 3 * dispersion + 2) * load
                + 3 * (dispersion - 1) * (1 + square) * load * load
                + (1 + 3 * square + skewness * square * variation) * load * load * load;
        double waiting = waiting();
        double inService = unitInService ? dispersion * load + square * load * load : 0;
        return inService + Math.max(0, waiting * waiting + waiting + third / (3 * (1 - load)));
    }

    private double waiting() {
        return Math.max(0, (dispersion - 1 + (1 + variation * variation) * load) * load / (2 * (1 - load)));
    }
}
