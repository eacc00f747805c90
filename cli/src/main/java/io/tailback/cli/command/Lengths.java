package io.tailback.cli.command;

import io.tailback.internal.Checks;
import io.tailback.internal.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of road as engineers type them: {@code 45m}, {@code 150ft}, or a number of vehicles. */
public final class Lengths {
    /** The road that one standing vehicle takes, unless {@code --spacing} says otherwise. */
    public static final String DEFAULT_SPACING = "7.6m";

    private static final Pattern LENGTH = Pattern.compile("(\\d{1,12}(?:\\.\\d{0,20})?|\\.\\d{1,20}) ?(m|ft)?");
    private static final BigDecimal FOOT = new BigDecimal("0.3048");

    private Lengths() {}

    /** Returns a positive length in metres, which is the unit if none is given. */
    public static double metres(String flag, String text) {
        return positiveMetres(flag, text).doubleValue();
    }

    /** Returns the whole vehicles that fit in a storage. The division is decimal, so that 22.8m holds three at 7.6m. */
    public static int vehicles(String flag, String storage, String spacing) {
        return vehicles(flag, storage, positiveMetres("--spacing", spacing));
    }

    static int vehicles(String flag, String storage, BigDecimal each) {
        String allowed = "a whole number of vehicles, or a length such as 45m or 150ft";
        Matcher length = match(flag, storage, allowed);
        BigDecimal vehicles =
                length.group(2) == null ? inMetres(length) : inMetres(length).divide(each, 0, RoundingMode.FLOOR);
        if (vehicles.stripTrailingZeros().scale() > 0) {
            throw Checks.invalid(flag + " is '" + storage + "', but must be " + allowed);
        }
        Limits.checkQueue(vehicles.doubleValue());
        return vehicles.intValue();
    }

    private static BigDecimal positiveMetres(String flag, String text) {
        BigDecimal metres = inMetres(match(flag, text, "a length such as 7.6m or 25ft"));
        Checks.positive(flag, metres.doubleValue());
        return metres;
    }

    private static Matcher match(String flag, String text, String allowed) {
        Matcher matcher = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw Checks.invalid(flag + " is '" + text + "', but must be " + allowed);
        }
        return matcher;
    }

    private static BigDecimal inMetres(Matcher length) {
        BigDecimal number = new BigDecimal(length.group(1));
        return "ft".equals(length.group(2)) ? number.multiply(FOOT) : number;
    }
}
