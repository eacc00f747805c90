package io.tailback.internal;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.math.BigDecimal;
import java.math.MathContext;

/** Validation and failures. A message starts with the key at fault, and no check lets NaN through. */
public final class Checks {
    /** How far from one a sum of probabilities may be: rounding, not a typing slip. */
    public static final double ROUNDING = 1e-9;

    private Checks() {}

    public static double nonNegative(String key, double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw outOfRange(key, value, "a finite number, 0 or more");
        }
        // Adding zero turns -0.0, whose reciprocal is negative, into 0.0.
        return value + 0.0;
    }

    public static double positive(String key, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw outOfRange(key, value, "a finite number above 0");
        }
        return value;
    }

    /** Returns a probability, pulled back into [0, 1] if only rounding put it outside. */
    public static double probability(String key, double value) {
        if (!(value >= -1e-15 && value <= 1 + 1e-15)) {
            throw outOfRange(key, value, "from 0 to 1");
        }
        return Math.min(1, Math.max(0, value));
    }

    public static double strictlyBetweenZeroAndOne(String key, double value) {
        if (!(value > 0 && value < 1)) {
            throw outOfRange(key, value, "above 0 and below 1");
        }
        return value;
    }

    /** Returns a load at which a queue has an equilibrium. */
    public static double stableLoad(double load) {
        if (nonNegative("load", load) >= 1) {
            throw unstable("load is " + show(load)
                    + ", but there is an equilibrium only below 1, where demand is less than capacity");
        }
        return load + 0.0;
    }

    public static void atLeast(String key, long value, long least) {
        if (value < least) {
            throw invalid(key + " is " + value + ", but must be " + least + " or more");
        }
    }

    public static void within(String key, long value, long least, long most) {
        if (value < least || value > most) {
            throw invalid(key + " is " + value + ", but must be from " + least + " to " + most);
        }
    }

    /** Returns a copy of a list of probabilities, scaled to sum to exactly one. */
    public static double[] probabilities(String key, double[] values) {
        double[] copy = values.clone();
        double sum = 0;
        for (int i = 0; i < copy.length; i++) {
            if (!(copy[i] >= 0 && copy[i] <= 1)) {
                copy[i] = probability(key + "[" + i + "]", copy[i]);
            }
            sum += copy[i];
        }
        if (!(Math.abs(sum - 1) <= ROUNDING)) {
            throw invalid(key + " sums to " + show(sum) + ", but must sum to 1");
        }
        for (int i = 0; i < copy.length; i++) {
            copy[i] /= sum;
        }
        return copy;
    }

    public static TailbackException outOfRange(String key, double value, String allowed) {
        return invalid(key + " is " + show(value) + ", but must be " + allowed);
    }

    public static TailbackException invalid(String message) {
        return new TailbackException(Kind.INVALID, message);
    }

    public static TailbackException unstable(String message) {
        return new TailbackException(Kind.UNSTABLE, message);
    }

    public static TailbackException limit(String message) {
        return new TailbackException(Kind.LIMIT, message);
    }

    public static TailbackException numerical(String message) {
        return new TailbackException(Kind.NUMERICAL, message);
    }

    /** Returns a number as a message should show it: at most twelve digits, and no needless ".0". */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e12 ? rounded.toPlainString() : rounded.toString();
    }
}
