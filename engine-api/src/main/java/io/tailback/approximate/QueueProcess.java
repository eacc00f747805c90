package io.tailback.approximate;

/** The queues that can be sheared. Each has the equilibrium mean (I&rho; + (C &minus; I)&rho;&sup2;) / (1 &minus; &rho;). */
public enum QueueProcess {
    /** Random arrivals and random service, as at a give-way line. The vehicle in service is counted. */
    MM1(1, 1),
    /** The thesis's M/D/1: a signal that serves one vehicle a green, with {@code relaxed} stepping. */
    MD1_RELAXED(0, 0.5),
    /** M/D/1 stepped once a cycle. It differs from {@link #MD1_RELAXED} only in how fast the variance grows. */
    MD1_BY_CYCLE(0, 0.5);

    /** The thesis's I: 1 if the vehicle in service is counted. */
    private final double inService;

    /** The thesis's C: half of one plus the squared coefficient of variation of service. */
    private final double randomness;

    QueueProcess(double inService, double randomness) {
        this.inService = inService;
        this.randomness = randomness;
    }

    /** Returns (1 &minus; load) times the equilibrium mean, which is finite at any load. */
    double pressure(double load) {
        return load * (inService + (randomness - inService) * load);
    }

    double equilibriumMean(double load) {
        return pressure(load) / (1 - load);
    }

    double equilibriumVariance(double load) {
        double spread = this == MM1 ? load : load * load * (6 - load * (2 + load)) / 12;
        return spread / ((1 - load) * (1 - load));
    }

    /** Returns the idle share of the capacity at which this mean is the equilibrium. */
    double idleAt(double mean) {
        return 1 / (1 + mean + (this == MM1 ? 0 : Math.sqrt(mean * (mean + 2))));
    }

    /**
     * Returns the idle share y at which the equilibrium mean equals the fluid queue {@code backlog + y * services}. It is
     * the thesis's (4.2.6), solved for y rather than 1 &minus; y so that a long queue keeps its digits.
     */
    double shearedIdle(double backlog, double services) {
        double square = services - (randomness - inService);
        double linear = backlog + 2 * randomness - inService;
        double root = Math.sqrt(Math.max(0, linear * linear + 4 * square * randomness));
        return Math.min(1, linear > 0 ? 2 * randomness / (linear + root) : (root - linear) / (2 * square));
    }

    /** Returns the slope of the equilibrium mean against utilisation, between two idle shares that may be equal. */
    double gradient(double idle, double otherIdle) {
        return randomness / (idle * otherIdle) - (randomness - inService);
    }

    /** Returns the second derivative of the equilibrium mean against utilisation. */
    double curvature(double idle) {
        return 2 * randomness / (idle * idle * idle);
    }

    /** Returns &delta; in W = V + L(L + &delta;), the quantity that grows at 2(pressure &minus; (1 &minus; &rho;)L). */
    double offset(double load) {
        // Whole cycles sum L at their starts, where the other two integrate it.
        return this == MD1_BY_CYCLE ? load : 1;
    }

    /** Returns the variance that a queue gains in one service, as long as it does not empty. */
    double diffusion(double load) {
        return 2 * pressure(load) + offset(load) * (1 - load);
    }

    /**
     * Returns p0 over the idle share. M/D/1 idles only if it is empty and nothing arrives, so (A.12) has e^&rho;; above
     * capacity that would magnify the error in a tiny idle share, so it stops at e.
     */
    double emptyPerIdle(double load) {
        return this == MM1 ? 1 : Math.exp(Math.min(load, 1));
    }
}
