package io.tailback.cli.sweep;

import io.tailback.internal.Checks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An input and the values that it takes. The steps are decimal, so that 0.1:0.3:0.1 ends at 0.3.
 *
 * @param key a flag's name, or a scenario's key
 * @param unit what follows each number in a flag, such as {@code m}
 */
public record Sweep(String key, List<BigDecimal> values, String unit) {
    private static final int MOST_VALUES = 10_000;
    private static final String NUMBER = "([-+]?(?:\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})(?:[eE][-+]?\\d{1,3})?)";
    private static final Pattern FORM =
            Pattern.compile("(?:--)?([^=]+)=" + NUMBER + "(m|ft|):" + NUMBER + "\\3:" + NUMBER + "\\3");

    public static Sweep parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw Checks.invalid(
                    "--sweep is '" + text + "', but must be KEY=FROM:TO:STEP, such as capacity=800:1000:50");
        }
        BigDecimal from = new BigDecimal(form.group(2));
        BigDecimal span = new BigDecimal(form.group(4)).subtract(from);
        BigDecimal step = new BigDecimal(form.group(5));
        if (step.signum() == 0 || span.signum() == -step.signum()) {
            throw Checks.invalid(
                    "--sweep is '" + text + "', but its step must lead from " + form.group(2) + " to " + form.group(4));
        }
        double count = span.divide(step, 0, RoundingMode.FLOOR).doubleValue() + 1;
        if (count > MOST_VALUES) {
            throw Checks.limit("--sweep has " + Checks.show(count) + " values, past the limit of " + MOST_VALUES);
        }
        List<BigDecimal> values = IntStream.range(0, (int) count)
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))).stripTrailingZeros())
                .toList();
        return new Sweep(form.group(1), values, form.group(3));
    }

    /** Returns the flag that the key would be: {@code arrivalRate} and {@code arrival-rate} both name one. */
    public String flagName() {
        return "--" + key.replaceAll("([a-z])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
    }

    /** Returns the argument that sets the flag of this name to a value. */
    public String flag(BigDecimal value) {
        return flagName() + "=" + value.toPlainString() + unit;
    }

    /** Returns a value as a scenario would hold it. */
    public static Number number(BigDecimal value) {
        if (value.scale() <= 0 && value.abs().compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) < 0) {
            return value.longValue();
        }
        return value.doubleValue();
    }
}
