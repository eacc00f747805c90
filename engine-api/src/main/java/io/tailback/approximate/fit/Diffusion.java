package io.tailback.approximate.fit;

import io.tailback.Distribution;
import io.tailback.TailbackException;
import io.tailback.approximate.internal.Discretised;
import io.tailback.internal.Checks;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * Kobayashi's approximation of a queue by Brownian motion that is reflected at zero (5.3). It drifts at &lambda; &minus;
 * &mu; and gains variance at c_a&sup2;&lambda; + c_b&sup2;&mu;. It is good only at loads near 1.
 */
public final class Diffusion {
    private final double arrivalRate;
    private final double capacity;
    private final double varianceRate;

    private Diffusion(double arrivalRate, double capacity, double varianceRate) {
        this.arrivalRate = arrivalRate;
        this.capacity = capacity;
        this.varianceRate = varianceRate;
    }

    /** Returns the diffusion that stands for an M/M/1 queue. */
    public static Diffusion of(double arrivalRate, double capacity) {
        return new Diffusion(
                        Checks.nonNegative("arrivalRate", arrivalRate), Checks.nonNegative("capacity", capacity), 0)
                .withVariation(1, 1);
    }

    /** Returns this diffusion with other coefficients of variation of headways and service times: 1 and 0 for M/D/1. */
    public Diffusion withVariation(double arrivals, double service) {
        Checks.nonNegative("arrivals", arrivals);
        Checks.nonNegative("service", service);
        double rate = arrivals * arrivals * arrivalRate + service * service * capacity;
        return new Diffusion(arrivalRate, capacity, Checks.nonNegative("the variance gained in unit time", rate));
    }

    /** Returns the approximate queue some time after it was of a known length: the integral of (5.3.6). */
    public Distribution after(double duration, int initial) {
        Checks.atLeast("initial", initial, 0);
        double drift = (arrivalRate - capacity) * Checks.nonNegative("duration", duration);
        double variance = varianceRate * duration;
        double start = initial + 0.5;
        Limits.checkQueue(Math.max(initial, initial + drift));
        Limits.checkQueue(Math.sqrt(variance));
        if (variance < Double.MIN_NORMAL) {
            return TabulatedDistribution.certain((int) Math.max(0, start + drift));
        }
        double deviation = Math.sqrt(variance);
        return new Discretised(x -> {
            double direct = (x - start - drift) / deviation;
            double mirror = (x + start + drift) / deviation;
            // In an overload the reflected term is huge times tiny; the scaled error function joins the two exponents.
            double reflected = mirror > 0
                    ? Math.exp(-direct * direct / 2 - 2 * x * start / variance) * Erfcx.value(mirror / Math.sqrt(2)) / 2
                    : Math.exp(2 * drift * x / variance) * Shape.normalTail(mirror);
            return Shape.normalTail(direct) + reflected;
        });
    }

    /**
     * Returns the approximate equilibrium, with its p0 put right (3.6.3 to 3.6.5).
     *
     * @throws TailbackException unless the arrival rate is below the capacity
     */
    public Distribution equilibrium() {
        if (arrivalRate >= capacity) {
            throw Checks.unstable("there is no equilibrium: arrivalRate " + Checks.show(arrivalRate)
                    + " is not below the capacity of " + Checks.show(capacity));
        }
        double stop = -Math.expm1(-2 * (capacity - arrivalRate) / varianceRate);
        return new NestedGeometric((capacity - arrivalRate) / capacity, 1 - stop, stop);
    }
}
