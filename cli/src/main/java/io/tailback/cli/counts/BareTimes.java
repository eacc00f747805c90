package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Times written as plain numbers. One such number could mean anything, so the whole column decides. */
enum BareTimes {
    DIGITS("hours and minutes, as in 0715"),
    HOURS("hours of the day"),
    MINUTES("minutes"),
    SECONDS("seconds"),
    DOTTED("hours and minutes, as in 7.15"),
    DAYS("fractions of a day");

    private final String meaning;

    BareTimes(String meaning) {
        this.meaning = meaning;
    }

    /** Returns the notation of a column's plain numbers, and notes it if it is a guess. */
    static BareTimes of(List<String> cells, boolean amongClocks, Column column, Table table, Set<String> notes) {
        String unit =
                column.key().startsWith("minute") ? "min" : column.unitText().toLowerCase(Locale.ROOT);
        if (unit.startsWith("min") || unit.matches("s|sec.*")) {
            return unit.startsWith("min") ? MINUTES : SECONDS;
        }
        boolean whole = all(cells, cell -> value(cell) % 1 == 0);
        boolean digits = whole && (amongClocks || !all(cells, cell -> value(cell) <= 24 && !cell.matches("\\d{3,}")));
        if (digits && (amongClocks || cells.get(0).length() >= 3)) {
            return DIGITS;
        }
        BareTimes guess;
        if (digits) {
            guess = DIGITS;
        } else if (whole) {
            guess = cells.size() > 1 && all(cells, cell -> value(cell) % 5 == 0) ? MINUTES : HOURS;
        } else if (all(cells, cell -> cell.matches("\\d\\d?[.,][0-5][05]"))
                && !all(cells, cell -> value(cell) % 0.5 == 0)) {
            return DOTTED;
        } else if (all(cells, cell -> value(cell) <= 1)) {
            guess = all(cells, cell -> value(cell) % 0.25 == 0) ? HOURS : DAYS;
        } else {
            guess = all(cells, cell -> value(cell) % 0.25 == 0) ? HOURS : DOTTED;
        }
        notes.add(table.name() + ": times such as " + quote(cells.get(cells.size() - 1)) + " were read as "
                + guess.meaning);
        return guess;
    }

    /** Returns the seconds after midnight, or -1 if the cell is no time in this notation. */
    int clock(String cell) {
        double value = value(cell);
        double seconds = switch (this) {
            case DIGITS -> cell.matches("\\d{5,6}") && value % 100 == 0 ? digits(value / 100) : digits(value);
            case DOTTED -> digits(Math.rint(value * 1e6) / 1e4);
            case HOURS -> value <= 24 ? value * Stamp.HOUR : -1;
            case MINUTES -> value * 60;
            case SECONDS -> value;
            case DAYS -> (double) Stamp.secondsOf(value);
        };
        return seconds < 1e9 ? (int) Math.round(seconds) : -1;
    }

    private static double digits(double hhmm) {
        return hhmm % 1 != 0 || hhmm % 100 >= 60 || hhmm > 2400
                ? -1
                : Math.floor(hhmm / 100) * Stamp.HOUR + hhmm % 100 * 60;
    }

    private static double value(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }

    private static boolean all(List<String> cells, Predicate<String> test) {
        return cells.stream().allMatch(test);
    }
}
