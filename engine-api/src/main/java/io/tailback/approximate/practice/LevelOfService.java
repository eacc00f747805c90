package io.tailback.approximate.practice;

import io.tailback.internal.Checks;

/** The Highway Capacity Manual's grades of mean delay. A grade includes its upper limit, and over capacity is F. */
public enum LevelOfService {
    /** Up to 10 s. */
    A(10, 10),
    /** Up to 15 s, or 20 s at a signal. */
    B(15, 20),
    /** Up to 25 s, or 35 s at a signal. */
    C(25, 35),
    /** Up to 35 s, or 55 s at a signal. */
    D(35, 55),
    /** Up to 50 s, or 80 s at a signal. */
    E(50, 80),
    /** Longer, or over capacity. */
    F(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final double unsignalisedLimit;
    private final double signalisedLimit;

    LevelOfService(double unsignalisedLimit, double signalisedLimit) {
        this.unsignalisedLimit = unsignalisedLimit;
        this.signalisedLimit = signalisedLimit;
    }

    /** Returns the grade at a stop or give-way line. The delay and the load may be infinite. */
    public static LevelOfService unsignalised(double delaySeconds, double load) {
        return grade(delaySeconds, load, false);
    }

    /** Returns the grade at a signal. The delay and the load may be infinite. */
    public static LevelOfService signalised(double delaySeconds, double load) {
        return grade(delaySeconds, load, true);
    }

    private static LevelOfService grade(double delaySeconds, double load, boolean signalised) {
        if (!(delaySeconds >= 0)) {
            throw Checks.outOfRange("delaySeconds", delaySeconds, "0 or more");
        }
        if (!(load >= 0)) {
            throw Checks.outOfRange("load", load, "0 or more");
        }
        for (LevelOfService grade : values()) {
            if (load <= 1 && delaySeconds <= (signalised ? grade.signalisedLimit : grade.unsignalisedLimit)) {
                return grade;
            }
        }
        return F;
    }
}
