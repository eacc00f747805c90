package io.tailback.approximate.fit;

import io.tailback.internal.Checks;
import io.tailback.internal.Limits;

/** Three moments that a queue can have. */
record Moments(double p0, double mean, double variance) {
    static Moments reconciled(double p0, double mean, double variance) {
        double chance = Checks.probability("p0", p0);
        Limits.checkQueue(Checks.nonNegative("mean", mean));
        Limits.checkQueue(Math.sqrt(Checks.nonNegative("variance", variance)));
        double fraction = mean - Math.floor(mean);
        double spread = Math.max(variance, fraction * (1 - fraction));
        // Markov's inequality bounds p0 from below, and Cantelli's from above.
        double most = mean * mean > 0 ? spread / (spread + mean * mean) : 1;
        return new Moments(Math.max(1 - mean, Math.min(chance, most)), mean, spread);
    }

    /** Returns the mean number behind the first vehicle, given that there is one. */
    double meanBehind() {
        return Math.max(0, mean / (1 - p0) - 1);
    }

    /** Returns the variance, given that there is a queue. */
    double varianceIfAny() {
        return Math.max(0, (variance - mean * mean * p0 / (1 - p0)) / (1 - p0));
    }
}
