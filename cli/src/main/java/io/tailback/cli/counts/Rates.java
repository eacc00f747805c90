package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a column's cells into vehicles per hour, one for each interval. */
final class Rates {
    private static final Pattern HOURLY = Pattern.compile("(?i)(veh\\w*|pcu) ?(/|per) ?h|\\bvph\\b|hourly (rate|flow)");
    private static final Pattern PER_LANE = Pattern.compile("(?i)(/h|hr|hour)(/| per )(ln|lane)|phpl");

    private final Table table;
    private final Header header;
    private final Timeline timeline;
    private final List<Interval> intervals;
    private final Numbers numbers;
    private final @Nullable Unit stated;
    private final String repeatRule;
    private final Set<String> notes;

    Rates(Table table, Header header, Timeline timeline, Numbers numbers, CountOptions options, Set<String> notes) {
        this.table = table;
        this.header = header;
        this.timeline = timeline;
        this.numbers = numbers;
        this.notes = notes;
        intervals = timeline.intervals();
        stated = options.unit();
        repeatRule = options.repeatRule();
    }

    double[] demand(Column column) {
        if (stated != null) {
            return perHour(column, stated, repeatRule);
        }
        Unit unit = unitOf(column, "; give --units veh/h or --units count");
        if (unit == null) {
            boolean rate = Vocabulary.is(Vocabulary.RATE, column)
                    || Vocabulary.is(Vocabulary.CAPACITY, column)
                    || Vocabulary.suggestsRate(column);
            unit = rate ? Unit.PER_HOUR : Unit.PER_INTERVAL;
            if (isGuess(column) && isDoubtful(column, rate)) {
                notes.add(table.name() + ": column " + column + " was read as vehicles per "
                        + (rate ? "hour" : "interval") + "; if that is wrong, give --units "
                        + (rate ? "count" : "veh/h"));
            }
        }
        return perHour(column, unit, repeatRule);
    }

    /** Lanes that are summed still share one capacity. */
    double[] capacity(Column column) {
        Unit unit = unitOf(column, "; give the capacity in veh/h");
        boolean perInterval = column.unitText().matches("(?i).*(interval|period|\\d).*");
        return perHour(
                column,
                unit != null && (unit.isRate() || perInterval) ? unit : Unit.PER_HOUR,
                repeatRule.equals("sum") ? "" : repeatRule);
    }

    /** Returns whether nothing states a column's unit, and it matters. */
    boolean isGuess(Column column) {
        return stated == null
                && column.unit() == null
                && intervals.stream().anyMatch(interval -> interval.minutes() != 60);
    }

    private boolean isDoubtful(Column column, boolean rate) {
        if (rate) {
            return !Vocabulary.is(Vocabulary.RATE, column);
        }
        return column.key().matches(".*(volume|traffic).*|vol")
                || column.name().matches("(?i).*(/|flow\\b).*")
                || header.above().stream()
                        .anyMatch(row ->
                                HOURLY.matcher(String.join(" ", row.filled())).find());
    }

    private @Nullable Unit unitOf(Column column, String remedy) {
        Unit unit = column.unit();
        if (PER_LANE.matcher(column.name() + " " + column.unitText()).find()) {
            throw Messages.invalid(table.name() + ", column " + column + ": "
                    + quote(column.unitText().isEmpty() ? column.name() : column.unitText())
                    + " is for one lane, and may not be the whole flow" + remedy);
        }
        if (unit == null && column.unitText().matches("(?i).*(/|per|%|ph).*")) {
            throw Messages.invalid(table.name() + ", column " + column + ": the unit " + quote(column.unitText())
                    + " is not one of vehicles over time" + remedy);
        }
        return unit;
    }

    private double[] perHour(Column column, Unit unit, String rule) {
        double[] rates = new double[intervals.size()];
        for (int i = 0; i < rates.length; i++) {
            List<Reading> rows = timeline.readings(i);
            double minutes = intervals.get(i).minutes();
            rates[i] = rate(rows.get(rule.equals("last") ? rows.size() - 1 : 0), column, unit, minutes);
            for (int other = 1; other < rows.size() && (rule.isEmpty() || rule.equals("sum")); other++) {
                double rate = rate(rows.get(other), column, unit, minutes);
                if (rule.equals("sum")) {
                    rates[i] += rate;
                } else if (rate != rates[i]) {
                    throw clash(rows.get(0), rows.get(other), column, intervals.get(i));
                }
            }
        }
        return rates;
    }

    private double rate(Reading reading, Column column, Unit unit, double minutes) {
        List<String> parts = Numbers.split(reading.cell(column));
        Unit typed = parts.get(1).isEmpty() ? null : Unit.parse(parts.get(1));
        double value = numbers.read(parts.get(0), reading, column);
        if (typed != null && !typed.isRate() && unit.isRate() && minutes != unit.minutes() && stated == null) {
            throw Messages.invalid(table.at(reading.line(), column) + ": " + quote(reading.cell(column))
                    + " is a count in a column of rates; give --units count or --units veh/h");
        }
        return (typed != null && typed.isRate() ? typed : unit).perHour(value, minutes);
    }

    private RuntimeException clash(Reading one, Reading other, Column column, Interval interval) {
        String choose = header.values().stream()
                .filter(label -> !one.cell(label).equals(other.cell(label))
                        && !one.cell(label).isEmpty())
                .filter(label ->
                        !Numbers.isNumber(one.cell(label)) || label.key().matches("lane.*|.*id|day|class|channel"))
                .findFirst()
                .map(label -> "choose rows with --where " + quote(label.name() + "=" + one.cell(label)) + ", or ")
                .orElse(one.date() == null ? "add a column of dates if they are different days, or " : "");
        return Messages.invalid(table.at(other.line(), column) + ": " + interval.label() + " is also on "
                + table.line(one.line()) + ", with " + quote(one.cell(column)) + " where this has "
                + quote(other.cell(column)) + "; " + choose + "give --repeats first, last or sum");
    }
}
