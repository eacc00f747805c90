package io.tailback.cli.scenario;

import io.tailback.cli.answer.Numbers;
import java.util.List;

/**
 * A scenario's unit of time. It changes no result key; where it is known, people see veh/h, seconds and vehicle-hours.
 *
 * @param seconds its length, or 0 if the scenario does not say
 */
public record TimeUnit(double seconds) {
    private static final List<String> NAMES = List.of("seconds", "minutes", "hours");

    public static TimeUnit of(Fields scenario) {
        return new TimeUnit(
                scenario.has("timeUnit")
                        ? Math.pow(60, NAMES.indexOf(scenario.get("timeUnit").choice(NAMES)))
                        : 0);
    }

    public boolean known() {
        return seconds > 0;
    }

    public double rate(double perUnit) {
        return known() ? perUnit * 3600 / seconds : perUnit;
    }

    public double delay(double units) {
        return known() ? units * seconds : units;
    }

    public double hours(double units) {
        return known() ? units * seconds / 3600 : units;
    }

    /** Returns a rate as text, in veh/h if units are known. */
    public String flow(double perUnit) {
        return Numbers.significant(rate(perUnit), 4) + (known() ? " veh/h" : "");
    }

    /** Returns a time as text, in the scenario's own unit. */
    public String time(double units) {
        return Numbers.significant(units, 3) + (known() ? " " + symbol() : "");
    }

    /** Returns the heading of times that stay in the scenario's own unit. */
    public String timeHeading(String name) {
        return heading(name, symbol());
    }

    private String symbol() {
        return seconds < 60 ? "s" : seconds < 3600 ? "min" : "h";
    }

    /** Returns a heading with its unit, if units are known. */
    public String heading(String name, String unit) {
        return known() ? name + " (" + unit + ")" : name;
    }
}
