package io.tailback.turnlane;

import io.tailback.internal.Checks;

/**
 * The traffic on one approach to a junction. Arrivals are Poisson, service times are exponential, and all rates are in one
 * unit of time.
 *
 * @param arrivalRate λ, the vehicles arriving, of both types
 * @param share σ, the chance that a vehicle turns
 * @param turnRate μ1, the rate at which turning vehicles leave while there are any at their exit
 * @param aheadRate μ2, the same for the vehicles that go ahead
 */
public record Approach(double arrivalRate, double share, double turnRate, double aheadRate) {
    /** Refuses a rate that is negative or not finite, and a share outside 0 to 1. */
    public Approach {
        arrivalRate = Checks.nonNegative("arrivalRate", arrivalRate);
        share = Checks.probability("share", share);
        turnRate = Checks.nonNegative("serviceRates[0]", turnRate);
        aheadRate = Checks.nonNegative("serviceRates[1]", aheadRate);
    }

    /** Returns an approach. */
    public static Approach of(double arrivalRate, double share, double turnRate, double aheadRate) {
        return new Approach(arrivalRate, share, turnRate, aheadRate);
    }

    /** Returns ρ1 = σλ/μ1, the load on the turning exit. */
    public double turnLoad() {
        return load(share * arrivalRate, turnRate);
    }

    /** Returns ρ2 = (1 − σ)λ/μ2, the load on the exit ahead. */
    public double aheadLoad() {
        return load((1 - share) * arrivalRate, aheadRate);
    }

    /** Returns ω = ρ1 / (ρ1 + ρ2), the turning vehicles' part of the load: equation 49. It holds with no arrivals too. */
    public double balance() {
        return 1 / (1 + turnCapacity() / aheadCapacity());
    }

    /** Returns the capacity with two separate lanes, which no turn lane exceeds: the lesser of μ1/σ and μ2/(1 − σ). */
    public double separateCapacity() {
        return Math.min(turnCapacity(), aheadCapacity());
    }

    /** Returns the capacity with P leading vehicles: equation 6. */
    double capacity(int leading) {
        double least = separateCapacity();
        return least == 0 ? 0 : least * Stability.usable(least / Math.max(turnCapacity(), aheadCapacity()), leading);
    }

    /** Returns whether there is an equilibrium. A demand that only rounding keeps below the capacity has none. */
    boolean isBelow(double capacity) {
        return arrivalRate < capacity * (1 - 1e-15);
    }

    /** Returns the chance that the longer of two separate lanes holds more than n vehicles. No turn lane has less. */
    double separateTail(int n) {
        double turn = Math.pow(turnLoad(), n + 1.0);
        double ahead = Math.pow(aheadLoad(), n + 1.0);
        return turn + ahead - turn * ahead;
    }

    /**
     * Returns a lower bound on the blockage with P leading vehicles, if both loads are below one.
     *
     * <p>Run two separate lanes on the same arrivals and services. Each exit is idle as often as before, so it is blocked
     * for as long as it would have nobody there but has somebody here. That is so at least while its latest vehicle, gone
     * there, has P of the other type still ahead of it.
     */
    double leastBlockage(int leading) {
        if (isOneStream()) {
            return 0;
        }
        double turning = share * arrivalRate;
        double ahead = (1 - share) * arrivalRate;
        return Math.pow(turnLoad(), leading) * overtaking(ahead, aheadRate, turnRate - turning)
                + Math.pow(aheadLoad(), leading) * overtaking(turning, turnRate, aheadRate - ahead);
    }

    /** Returns E[exp(−drain · time since its latest arrival)] for an M/M/1 queue, counting only when it is empty. */
    private static double overtaking(double arrivals, double services, double drain) {
        return (1 - arrivals / services) / ((1 + drain / arrivals) * (1 + drain / services));
    }

    /** Returns whether at most one exit is ever used, so that the lane makes no difference. */
    boolean isOneStream() {
        return share == 0 || share == 1 || arrivalRate == 0;
    }

    /** Returns the mean time that a vehicle takes at its exit. */
    double meanServiceTime() {
        return load(share, turnRate) + load(1 - share, aheadRate);
    }

    private double turnCapacity() {
        return share == 0 ? Double.POSITIVE_INFINITY : turnRate / share;
    }

    private double aheadCapacity() {
        return share == 1 ? Double.POSITIVE_INFINITY : aheadRate / (1 - share);
    }

    private static double load(double arrivals, double services) {
        return arrivals == 0 ? 0 : arrivals / services;
    }
}
