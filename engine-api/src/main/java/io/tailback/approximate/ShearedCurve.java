package io.tailback.approximate;

/**
 * The thesis's sheared function L_s (4.2.5) or its origin-shifted form (4.2.9), as a cursor that allocates nothing.
 *
 * <p>The curve is the starting mean plus {@link #drive} times a shape. Keeping the two apart lets a correction stay
 * finite where the drive is zero, which is at every equilibrium.
 */
final class ShearedCurve {
    private final QueueProcess process;
    private double load;
    private double startMean;
    private double startIdle;

    /** The load less the utilisation at which the starting mean is the equilibrium: positive if the queue grows. */
    double drive;

    /** The services in which the starting mean would have grown from nothing (4.2.24); zero unless shifted. */
    double age;

    /** The shape and its first two derivatives, where {@link #moveTo} was last called. */
    double rise;

    double slope;
    double bend;

    ShearedCurve(QueueProcess process) {
        this.process = process;
    }

    /** Starts a curve. Only a growing queue has an origin to shift to. */
    void start(double mean, double load, boolean shifted) {
        this.load = load;
        startMean = mean;
        startIdle = process.idleAt(mean);
        drive = load - 1 + startIdle;
        age = shifted && drive > 0 ? mean / drive : 0;
    }

    /** Moves to a time above zero. */
    void moveTo(double services) {
        double sinceOrigin = age + services;
        double idle = process.shearedIdle(startMean - startIdle * age + (load - 1) * services, sinceOrigin);
        double chord = process.gradient(idle, startIdle);
        double tangent = process.gradient(idle, idle);
        double perChord = 1 / (chord + sinceOrigin);
        double perTangent = 1 / (tangent + sinceOrigin);
        double utilisationRate = (chord + age) * perChord * perTangent;
        rise = chord * services * perChord;
        slope = tangent * utilisationRate;
        bend = utilisationRate
                * (process.curvature(idle) * utilisationRate * drive * sinceOrigin - 2 * tangent)
                * perTangent;
    }

    /**
     * Moves along Kimber and Hollis's curve for a decaying queue, which has no origin: a straight line down to twice the
     * equilibrium, then the mirror image of growth (4.2.3). The shape is left scaled for a drive of one.
     */
    void moveAlongDecay(double mean, double load, double services) {
        start(mean, load, false);
        double twice = 2 * process.equilibriumMean(load);
        double excess = Math.max(0, mean - twice);
        double left = excess > 0 ? services + excess / drive : services;
        if (left > 0 && drive < 0) {
            start(twice - Math.min(mean, twice), load, true);
            moveTo(left);
            rise = -excess - drive * rise;
            slope *= -drive;
            bend *= -drive;
        } else {
            rise = drive * services;
            slope = drive;
            bend = 0;
        }
        drive = 1;
    }

    /** Returns the slope of the equilibrium mean against utilisation at the start: the queue's own time scale. */
    double startGradient() {
        return process.gradient(startIdle, startIdle);
    }

    /** Returns the shape's slope at the start. */
    double startSlope() {
        return age > 0 ? startGradient() / (startGradient() + age) : 1;
    }

    /** Returns, for a load below one, what the shape still lacks after a long time, multiplied by that time (4.3.10). */
    double lag() {
        double idle = 1 - load;
        return process.gradient(idle, idle) * (process.gradient(idle, startIdle) + age);
    }
}
