package io.tailback.cli.tollbooth;

import io.tailback.cli.answer.Numbers;
import java.util.List;
import java.util.Locale;

/** The unit of a scenario's rates and times. It changes only how people see the answer. */
enum TimeUnit {
    ANY("", 0),
    SECONDS("s", 3600),
    MINUTES("min", 60),
    HOURS("h", 1);

    static final List<TimeUnit> STATED = List.of(SECONDS, MINUTES, HOURS);

    private final String symbol;
    private final int perHour;

    TimeUnit(String symbol, int perHour) {
        this.symbol = symbol;
        this.perHour = perHour;
    }

    String time(double time) {
        return (Numbers.significant(time, 3) + " " + symbol).strip();
    }

    String flow(double rate) {
        return this == ANY ? Numbers.significant(rate, 4) : Numbers.significant(rate * perHour, 4) + " veh/h";
    }

    String heading(String name) {
        return this == ANY ? name : name + " (" + symbol + ")";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
