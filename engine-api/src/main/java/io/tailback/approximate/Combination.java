package io.tailback.approximate;

import io.tailback.TailbackException;
import io.tailback.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The method to use in each regime of a peak, named by the thesis's five-character label, such as {@code ckt-m}.
 *
 * <p>The places are: growth below capacity; the start of an overload; the rest of it; the first slice after it; and
 * decay. A dash in the second or fourth place leaves that regime to its neighbours. The letters are {@code s} (sheared),
 * {@code t} (sheared from a shifted origin), {@code d} and {@code z} (those two used for the time-average, with the mean
 * derived from it), {@code c} and {@code k} (those two corrected to reach the right variance) and {@code m}
 * (exponential).
 */
public final class Combination {
    /** The thesis's choice, {@code ckt-m}. */
    public static final Combination PREFERRED = of("ckt-m");

    /** How many services the start of an overload lasts. The thesis found the number by trial (4.4.3). */
    private static final double ONSET_SERVICES = 130;

    private final String label;
    private final ShearedMethod growth;
    private final ShearedMethod onset;
    private final ShearedMethod overload;
    private final @Nullable ShearedMethod recovery;
    private final ShearedMethod decay;

    private Combination(String label) {
        this.label = label;
        growth = method(label, 0);
        overload = method(label, 2);
        decay = method(label, 4);
        onset = label.charAt(1) == '-' ? overload : method(label, 1);
        recovery = label.charAt(3) == '-' ? null : method(label, 3);
    }

    /**
     * Returns the combination with this label.
     *
     * @throws TailbackException if it is not a label
     */
    public static Combination of(String label) {
        if (label.length() != 5) {
            throw notALabel(label);
        }
        return new Combination(label);
    }

    private static ShearedMethod method(String label, int place) {
        ShearedMethod method = ShearedMethod.withLetter(label.charAt(place));
        if (method == null) {
            throw notALabel(label);
        }
        return method;
    }

    private static TailbackException notALabel(String label) {
        return Checks.invalid(
                "combination is \"" + label + "\", but must be five of the letters s, t, d, z, c, k and m,"
                        + " of which the second and fourth may be dashes, such as ckt-m or s-s-s");
    }

    /** Returns the label. */
    public String label() {
        return label;
    }

    /** Returns the method for a slice by whose end an overload has lasted so many services. */
    ShearedMethod inOverload(double services) {
        return services < ONSET_SERVICES ? onset : overload;
    }

    ShearedMethod belowCapacity(boolean afterOverload, boolean growing) {
        if (afterOverload && recovery != null) {
            return recovery;
        }
        return growing ? growth : decay;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Combination that && label.equals(that.label);
    }

    @Override
    public int hashCode() {
        return label.hashCode();
    }

    @Override
    public String toString() {
        return label;
    }
}
