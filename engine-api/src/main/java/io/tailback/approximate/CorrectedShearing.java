package io.tailback.approximate;

/**
 * Methods c and k (4.3, 4.4). The time-average is D = (1 &minus; &Omega;) L_s(t) + &Omega; L_s(t/2), and the mean is the
 * derivative of tD. The weight &Omega; starts where it gives the queue its true first slope, and moves to where it gives
 * the true equilibrium variance.
 *
 * <p>Both ends of &Omega; have the curve's drive as a divisor, so this class works with &Omega; times the drive.
 */
final class CorrectedShearing {
    /** Keeps the weights finite for an M/D/1 queue with next to no load, whose curve is flat. */
    private static final double FLAT = 1e-12;

    private CorrectedShearing() {}

    static void advance(ShearedQueue queue, double load, double services, boolean shifted) {
        ShearedCurve curve = queue.curve;
        curve.start(queue.mean, load, shifted);
        double first = firstWeight(queue, load, services);
        double travel = lastWeight(queue, load) - first;
        double rate = relaxationRate(curve, load);
        double toGo = 1 / (1 + rate * services);
        double weight = first + travel * rate * services * toGo;
        double weightSlope = travel * rate * toGo * toGo;
        double weightBend = -2 * weightSlope * rate * toGo;

        curve.moveTo(services / 2);
        double halfRise = curve.rise;
        double halfSlope = curve.slope / 2;
        double halfBend = curve.bend / 4;
        curve.moveTo(services);
        double gap = halfRise - curve.rise;
        double gapSlope = halfSlope - curve.slope;
        double gapBend = halfBend - curve.bend;

        double average = curve.drive * curve.rise + weight * gap;
        double slope = curve.drive * curve.slope + weightSlope * gap + weight * gapSlope;
        double bend = curve.drive * curve.bend + weightBend * gap + 2 * weightSlope * gapSlope + weight * gapBend;
        queue.finish(load, services, average + services * slope, average, 2 * slope + services * bend);
    }

    /** Returns (4.3.24), with the curve's own first slope where the origin is shifted. */
    private static double firstWeight(ShearedQueue queue, double load, double services) {
        ShearedCurve curve = queue.curve;
        double weight = 2 * curve.drive - (load - queue.utilisation(load)) / Math.max(FLAT, curve.startSlope());
        return load < 1 && curve.drive > 0 && queue.mean > 0 ? adjusted(weight, queue, load, services) : weight;
    }

    /**
     * Applies the factors that the thesis fitted to long spells of growth (4.3.27). They are faded in with the length of
     * the slice: each short slice would otherwise multiply the last one's error in the slope.
     */
    private static double adjusted(double weight, ShearedQueue queue, double load, double services) {
        double progress = 2 * queue.mean / (queue.mean + queue.process.equilibriumMean(load));
        double fade = services / (services + queue.curve.startGradient());
        // The thesis asks for the whole square, which a queue falls short of as soon as it lags a rising load.
        if (queue.variance >= queue.mean * queue.mean / 2) {
            return weight * (1 + fade * progress * 2 / 3);
        }
        if (queue.variance == 0) {
            return weight * (1 + fade * (progress - 1) * 4 / 7);
        }
        // This factor tempers an Omega well above 1. It must not push one that is near 1 to the other side.
        return Math.max(weight * (1 + fade * (progress - 2) / 8), Math.min(weight, queue.curve.drive));
    }

    /** Returns (4.3.25) below capacity. Above it the queue ends on a straight line, for which &Omega; is 1. */
    private static double lastWeight(ShearedQueue queue, double load) {
        ShearedCurve curve = queue.curve;
        if (load >= 1) {
            return curve.drive;
        }
        return queue.secondMomentGap(load) / (2 * (1 - load) * Math.max(FLAT, curve.lag())) - curve.drive;
    }

    /**
     * Returns one over the relaxation time (2.3.39). An overload does not relax, and that time is endless at capacity;
     * a shifted curve forgets its first slope in about half the queue's age.
     */
    private static double relaxationRate(ShearedCurve curve, double load) {
        double distance = 1 - Math.sqrt(load);
        double rate = distance * distance;
        return load >= 1 && curve.age > 0 ? Math.max(rate, 2 / (curve.age + 1)) : rate;
    }
}
