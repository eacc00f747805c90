package io.tailback.cli.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    /** What stands where there is no number. */
    public static final String NONE = "-";

    private Numbers() {}

    /** Returns a number to so many decimals, unless it is too large to be read so. */
    public static String fixed(double value, int decimals) {
        return Math.abs(value) < 1e12
                ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : significant(value, 4);
    }

    /** Returns a number to so many significant digits. Digits before the point are never rounded away. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        double size = Math.abs(value);
        if (size >= Math.pow(10, digits - 1.0) && size < 1e12) {
            return fixed(value, 0);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        if (size == 0 || (size >= 1e-4 && size < 1e12)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns an input as it was probably typed. */
    public static String plain(double value) {
        return significant(value, 10);
    }

    /** Returns a fraction as a percentage, to three digits. */
    public static String percent(double fraction) {
        return Double.isFinite(fraction) ? significant(100 * fraction, 3) + "%" : NONE;
    }
}
