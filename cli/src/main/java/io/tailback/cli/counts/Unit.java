package io.tailback.cli.counts;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a number of vehicles is counted over.
 *
 * @param minutes the time that it is a rate per, or 0 for the row's own interval
 */
record Unit(double minutes) {
    static final Unit PER_HOUR = new Unit(60);
    static final Unit PER_INTERVAL = new Unit(0);

    private static final String THINGS =
            "(?:veh(?:icle)?s?|v[ée]h|pcus?|pces?|pc|cars?|peds?|people|persons?|kfz|fz|pkw-?e|mvt|uvp|counts?|v)\\.?";
    private static final String SPAN =
            "(\\d{1,3})?[ -]?(h|hrs?|hours?|std|min|mins|minutes?|s|secs?|seconds?|days?|d|interval|period)\\.?";
    private static final Pattern RATE =
            Pattern.compile("(?:" + THINGS + " ?(?:/|per|p)|1 ?/|per|/(?=\\d|h|min)) ?" + SPAN);
    private static final Pattern HOURLY = Pattern.compile("hourly|(veh|pcu|pce)s?[ .-]?(h|hr|hour)(-1)?");
    private static final Pattern PLAIN = Pattern.compile(THINGS + "|number|no\\.?|n|#");
    private static final Pattern COUNT_OVER = Pattern.compile("(?=\\d)" + SPAN);

    /** Reads {@code veh/h}, {@code vph}, {@code pcu per 15 min}, {@code veh} and the like; null if it is no unit. */
    static @Nullable Unit parse(String text) {
        String unit = text.toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replace("(", "")
                .replace(")", "")
                .replace("[", "")
                .replace("]", "")
                .strip();
        if (PLAIN.matcher(unit).matches() || COUNT_OVER.matcher(unit).matches()) {
            return PER_INTERVAL;
        }
        if (HOURLY.matcher(unit).matches()) {
            return PER_HOUR;
        }
        Matcher rate = RATE.matcher(unit);
        if (!rate.matches()) {
            return null;
        }
        double many = rate.group(1) == null ? 1 : Integer.parseInt(rate.group(1));
        String span = rate.group(2);
        return switch (span.equals("std") ? 'h' : span.charAt(0)) {
            case 'd' -> new Unit(1440 * many);
            case 'h' -> new Unit(60 * many);
            case 'm' -> new Unit(many);
            case 's' -> new Unit(many / 60);
            default -> PER_INTERVAL;
        };
    }

    boolean isRate() {
        return minutes > 0;
    }

    double perHour(double value, double intervalMinutes) {
        return value * (60 / (isRate() ? minutes : intervalMinutes));
    }
}
