package io.tailback.approximate;

import io.tailback.TailbackException;
import io.tailback.internal.Checks;
import io.tailback.internal.Limits;

/**
 * One slice of the sheared approximations, for a model that evaluates queues millions of times.
 *
 * <pre>{@code
 * ShearedQueue queue = ShearedQueue.empty(QueueProcess.MM1);
 * Shearing.advance(queue, Combination.PREFERRED, 15, 16, 14);
 * double delay = queue.timeAverage() / 14;
 * }</pre>
 */
public final class Shearing {
    /** The variance multiplies rounding errors by the number of services; up to here they stay below 0.001 of it. */
    private static final double MOST_SERVICES = 1e12;

    /** Service counts for nothing when it is this small a share of one vehicle. */
    private static final double NEGLIGIBLE_SERVICES = 1e-9;

    /** Service counts for nothing when the arrivals outnumber it so. */
    private static final double CLOSED_LOAD = 1e6;

    private Shearing() {}

    /**
     * Moves a queue to the end of a slice, approximately. It allocates nothing. Any argument may be zero.
     *
     * @throws TailbackException if a number is negative or not finite, if capacity times duration is over 1e12, or if the
     *     queue must pass 2e9; the queue is then unchanged
     */
    public static void advance(
            ShearedQueue queue, Combination combination, double duration, double arrivalRate, double capacity) {
        Checks.nonNegative("duration", duration);
        double arrivals = duration * Checks.nonNegative("arrivalRate", arrivalRate);
        double services = duration * Checks.nonNegative("capacity", capacity);
        if (services > MOST_SERVICES) {
            throw Checks.limit("one slice has the capacity for " + Checks.show(services)
                    + " vehicles, past the limit of " + Checks.show(MOST_SERVICES));
        }
        Limits.checkQueue(queue.mean + arrivals - services);
        if (services < NEGLIGIBLE_SERVICES || arrivals > CLOSED_LOAD * services) {
            accumulate(queue, arrivals);
        } else {
            double load = arrivalRate / capacity;
            apply(choose(queue, combination, load, services), queue, load, services);
            queue.reconcile();
        }
    }

    /** Adds Poisson arrivals to a queue that is not served, which is exact. */
    private static void accumulate(ShearedQueue queue, double arrivals) {
        queue.timeAverage = queue.mean + arrivals / 2;
        queue.mean += arrivals;
        queue.variance += arrivals;
        queue.p0 *= Math.exp(-arrivals);
        queue.overloaded |= arrivals > NEGLIGIBLE_SERVICES;
    }

    private static ShearedMethod choose(ShearedQueue queue, Combination combination, double load, double services) {
        boolean afterOverload = queue.overloaded;
        queue.overloaded = load >= 1;
        if (queue.overloaded) {
            queue.overloadServices += services;
            return combination.inOverload(queue.overloadServices);
        }
        queue.overloadServices = 0;
        return combination.belowCapacity(afterOverload, queue.mean * (1 - load) <= queue.process.pressure(load));
    }

    private static void apply(ShearedMethod method, ShearedQueue queue, double load, double services) {
        switch (method) {
            case SHEARED, SHIFTED -> shear(queue, load, services, method.shifted);
            case DERIVED, SHIFTED_DERIVED -> derive(queue, load, services, method.shifted);
            case CORRECTED, SHIFTED_CORRECTED -> CorrectedShearing.advance(queue, load, services, method.shifted);
            case EXPONENTIAL -> ExponentialDecay.advance(queue, load, services);
        }
    }

    /** Methods s and t: the mean is the curve at the end, and the time-average the curve half way (4.2.13). */
    private static void shear(ShearedQueue queue, double load, double services, boolean shifted) {
        ShearedCurve curve = curveAt(queue, load, services / 2, shifted);
        double averageChange = curve.drive * curve.rise;
        curve = curveAt(queue, load, services, shifted);
        queue.finish(load, services, curve.drive * curve.rise, averageChange, curve.drive * curve.slope);
    }

    /** Methods d and z: the time-average D is the curve half way, and the mean is the derivative of tD (4.2.15). */
    private static void derive(ShearedQueue queue, double load, double services, boolean shifted) {
        ShearedCurve curve = curveAt(queue, load, services / 2, shifted);
        queue.finish(
                load,
                services,
                curve.drive * (curve.rise + services / 2 * curve.slope),
                curve.drive * curve.rise,
                curve.drive * (curve.slope + services / 4 * curve.bend));
    }

    private static ShearedCurve curveAt(ShearedQueue queue, double load, double services, boolean shifted) {
        ShearedCurve curve = queue.curve;
        curve.start(queue.mean, load, shifted);
        if (shifted && curve.drive < 0) {
            curve.moveAlongDecay(queue.mean, load, services);
        } else {
            curve.moveTo(services);
        }
        return curve;
    }
}
