package io.tailback.approximate.practice;

import io.tailback.internal.Checks;

/** The travel times that static assignment models give a link (E.2). They know nothing of how long a load lasts. */
public final class VolumeDelay {
    private VolumeDelay() {}

    /** Returns the Bureau of Public Roads' t0 (1 + coefficient &rho;^power), most often used with 0.15 and 4. */
    public static double bpr(double freeFlowTime, double load, double coefficient, double power) {
        double growth = Math.pow(Checks.nonNegative("load", load), Checks.positive("power", power));
        return Period.finite(Checks.nonNegative("freeFlowTime", freeFlowTime)
                * (1 + Checks.nonNegative("coefficient", coefficient) * growth));
    }

    /**
     * Returns Spiess's t0 (2 &minus; &beta; &minus; &alpha;(1 &minus; &rho;) + sqrt(&alpha;&sup2;(1 &minus; &rho;)&sup2; +
     * &beta;&sup2;)), with &beta; = (2&alpha; &minus; 1) / (2&alpha; &minus; 2). The steepness &alpha; is above 1.
     */
    public static double conical(double freeFlowTime, double load, double steepness) {
        if (!(steepness > 1 && steepness < Double.POSITIVE_INFINITY)) {
            throw Checks.outOfRange("steepness", steepness, "a finite number above 1");
        }
        double beta = 1 + 0.5 / (steepness - 1);
        double slack = steepness * (1 - Checks.nonNegative("load", load));
        double root = Math.hypot(slack, beta);
        // The root less the larger of its two legs, without cancellation.
        double factor =
                slack > beta ? 2 - beta + beta * beta / (root + slack) : 2 - slack + slack * (slack / (root + beta));
        return Period.finite(Checks.nonNegative("freeFlowTime", freeFlowTime) * factor);
    }
}
