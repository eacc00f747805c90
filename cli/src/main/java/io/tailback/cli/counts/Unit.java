package io.tailback.cli.counts;

import java.util.List;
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

    private static final int MOST_WORDS = 20;
    private static final String THINGS =
            "(?:v[ée]h(?:[ií]c\\p{L}{0,5})?s?|ve[ií]c\\p{L}{0,4}|pcus?|pces?|pc|cars?|peds?|people|persons?|"
                    + "kfz|fz|fahrzeuge|pkw-?e|mvt|voertuigen|fordon|uvp|авт|台|辆|counts?|v)\\.?";
    private static final String HOUR = "h|hrs?|hours?|std|stunde|heure|h?ora|uur|timme|ч|час|時|時間|小时";
    private static final String SPAN =
            "(\\d{1,3})?[ -]?(" + HOUR + "|u|min|mins|minutes?|s|secs?|seconds?|days?|d|interval|period)\\.?";
    private static final Pattern RATE = Pattern.compile("(?:" + THINGS
            + "(?: ?(?:/|p|per)| (?:pro|par|por|an) )|1 ?/|per(?![sdu]$)|/(?=\\d|min|" + HOUR + ")) ?" + SPAN);
    private static final Pattern HOURLY =
            Pattern.compile("hourly(?: rate)?|(veh|pcu|pce)s?[ .·-]?(h|hr|hour)([-⁻][1¹])?");
    private static final Pattern MINUTES = Pattern.compile("\\d[ _-]?(?i:min(?:ute)?s?)(?!\\p{Ll})");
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
        return switch (span.matches(HOUR + "|u") ? 'h' : span.charAt(0)) {
            case 'd' -> new Unit(1440 * many);
            case 'h' -> new Unit(60 * many);
            case 'm' -> new Unit(many);
            case 's' -> new Unit(many / 60);
            default -> PER_INTERVAL;
        };
    }

    /** Finds a unit among the other words of a heading, as in {@code VPH_NB} or {@code 15-min flow}. */
    static @Nullable Unit within(String heading) {
        List<String> words = List.of(heading.split("[ _,;:*()\\[\\]]+", MOST_WORDS));
        for (int length = Math.min(4, words.size()); length > 0; length--) {
            for (int from = 0; from + length <= words.size(); from++) {
                Unit unit = parse(String.join(" ", words.subList(from, from + length)));
                if (unit != null && unit.isRate()) {
                    return unit;
                }
            }
        }
        return MINUTES.matcher(heading).find() ? PER_INTERVAL : null;
    }

    boolean isRate() {
        return minutes > 0;
    }

    double perHour(double value, double intervalMinutes) {
        return value * (60 / (isRate() ? minutes : intervalMinutes));
    }
}
