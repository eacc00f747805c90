package io.tailback.approximate;

/**
 * Method m (4.5): the mean closes on its equilibrium as exp(&minus;t/&tau;), where &tau; moves from the value that gives
 * the true first slope to the one that gives the true equilibrium variance.
 */
final class ExponentialDecay {
    /** A queue this many standard deviations above zero keeps the service busy. */
    private static final double CLEAR = 3;

    /** Within this share of the equilibrium mean, the time constants are ratios of small errors. */
    private static final double LEVEL = 1e-3;

    /** Within this of a load of 1, the equilibrium is too far off to aim at. */
    private static final double AT_CAPACITY = 1e-6;

    /** Above capacity the exponentials grow; this keeps them finite. */
    private static final double MOST_EXPONENT = 30;

    private ExponentialDecay() {}

    static void advance(ShearedQueue queue, double load, double services) {
        double busy = Math.min(services, busyServices(queue, load));
        double busyAverage = queue.mean - (1 - load) * busy / 2;
        queue.mean = Math.max(0, queue.mean - (1 - load) * busy);
        queue.variance += queue.process.diffusion(load) * busy;
        double rest = services - busy;
        if (rest > 0) {
            relax(queue, load, rest);
        }
        queue.timeAverage = (busy * busyAverage + rest * queue.timeAverage) / services;
    }

    /**
     * Returns how long a decaying queue stays clear of zero. Until then it falls in a straight line, which is all but
     * exact, and which one exponential cannot follow from a great height.
     */
    private static double busyServices(ShearedQueue queue, double load) {
        double spare = 1 - load;
        double height = queue.mean * queue.mean - CLEAR * CLEAR * queue.variance;
        if (height <= 0 || spare <= 0 || queue.mean <= queue.process.equilibriumMean(load)) {
            return 0;
        }
        double spread = CLEAR * CLEAR * queue.process.diffusion(load);
        double fall = 2 * queue.mean * spare;
        double discriminant = spread * (spread + 2 * fall) + 4 * spare * spare * CLEAR * CLEAR * queue.variance;
        return 2 * height / (fall + spread + Math.sqrt(discriminant));
    }

    private static void relax(ShearedQueue queue, double load, double services) {
        double startVariance = queue.variance;
        double settled = queue.process.equilibriumMean(load);
        double gap = settled - queue.mean;
        double firstTime = gap / (load - queue.utilisation(load));
        boolean headsForEquilibrium = Double.isFinite(firstTime) && (firstTime > 0 || load > 1);
        if (headsForEquilibrium && Math.abs(gap) > LEVEL * settled && Math.abs(1 - load) > AT_CAPACITY) {
            decay(queue, load, services, gap, firstTime);
        } else {
            CorrectedShearing.advance(queue, load, services, false);
        }
        double least = load < 1 ? Math.min(startVariance, queue.process.equilibriumVariance(load)) : startVariance;
        double most = startVariance + queue.process.diffusion(load) * services;
        queue.variance = Math.max(least, Math.min(most, queue.variance));
    }

    /** Follows (4.5.2), (4.5.4), (4.5.8) and (4.5.22). */
    private static void decay(ShearedQueue queue, double load, double services, double gap, double firstTime) {
        double lastTime = queue.secondMomentGap(load) / (2 * (1 - load) * gap);
        if (!(lastTime > 0 && lastTime < Double.POSITIVE_INFINITY)) {
            lastTime = firstTime;
        }
        double shorter = Math.min(firstTime, lastTime);
        double excess = (firstTime - lastTime) * Math.exp(Math.min(MOST_EXPONENT, -services / shorter));
        double time = lastTime + excess;
        double exponent = Math.max(-MOST_EXPONENT, services / time);
        if (!Double.isFinite(exponent * exponent + excess / shorter)) {
            // The time constants have underflowed, so the queue is at its equilibrium at once.
            queue.finish(load, services, gap, gap, 0);
            return;
        }
        double closed = -Math.expm1(-exponent);
        // Below 1e-4 the series is the more accurate.
        double averageClosed = Math.abs(exponent) < 1e-4 ? exponent * (0.5 - exponent / 6) : 1 - closed / exponent;
        double slope = closed == 1 ? 0 : gap * (1 - closed) / time * (1 + exponent * excess / shorter);
        queue.finish(load, services, gap * closed, gap * averageClosed, slope);
    }
}
