package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import io.tailback.cli.input.InputLimits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over a table's rows, which keeps those of the chosen site and day. */
final class Selection {
    /** More choices than a message would list. */
    private static final int MOST_CHOICES = 200;

    private final Table table;
    private final Header header;
    private final @Nullable LocalDate day;
    private final OtherRows others;
    private final Dates dates;
    private final List<Filter> filters = new ArrayList<>();
    private final List<Reading> kept = new ArrayList<>();
    private final Map<String, @Nullable WrittenDate> dateCells = new LinkedHashMap<>();
    private String dateCell = "";
    private long characters;

    /** A column that must hold one value. With no value given, it must not hold several. */
    private static final class Filter {
        final String flag;
        final Column column;
        final @Nullable String wanted;
        final Set<String> seen = new LinkedHashSet<>();
        String current = "";
        boolean passes = true;
        boolean found;
        boolean several;

        Filter(String flag, Column column, @Nullable String wanted) {
            this.flag = flag;
            this.column = column;
            this.wanted = wanted == null ? null : plain(Row.tidy(wanted));
            passes = wanted == null;
        }

        /** An empty cell repeats the one above, as under a merged cell. */
        boolean accepts(Row row) {
            String cell = row.cell(column.index());
            if (!cell.isEmpty() && !cell.equals(current)) {
                current = cell;
                String value = plain(cell);
                several |= wanted == null
                        && !seen.isEmpty()
                        && !value.equalsIgnoreCase(seen.iterator().next());
                passes = wanted == null ? !several : value.equalsIgnoreCase(wanted);
                if (seen.size() < MOST_CHOICES) {
                    seen.add(value);
                }
            }
            found |= passes;
            return passes;
        }

        private static String plain(String value) {
            return value.endsWith(".0") || value.endsWith(",0") ? value.replaceFirst("^(\\d+)[.,]0$", "$1") : value;
        }
    }

    Selection(Table table, Header header, CountOptions options, Dates dates, List<String> notes) {
        this.table = table;
        this.header = header;
        this.dates = dates;
        day = options.day();
        others = new OtherRows(table, header, notes);
        if (header.site() != null) {
            filters.add(new Filter("--site", header.site(), options.site));
        } else if (options.site != null) {
            throw Messages.invalid(
                    table.name() + " has no column of sites for --site; leave it out, or use --where COLUMN="
                            + options.site + " with one of " + Messages.list(header.columns()));
        }
        for (String condition : options.where) {
            String[] sides = condition.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw Messages.invalid("--where is " + quote(condition) + ", but must be COLUMN=VALUE");
            }
            // These come first, so that they can narrow the file to one site.
            filters.add(0, new Filter("--where", Header.only("--where", sides[0], header.columns(), table), sides[1]));
        }
    }

    /** Returns the readings in the file's order. With a day chosen, some of those on either side come too. */
    List<Reading> read() {
        header.firstRows().forEach(this::take);
        for (Row row; (row = table.next()) != null; ) {
            take(row);
        }
        others.finish();
        for (Filter filter : filters) {
            if (filter.several) {
                throw Messages.invalid(
                        table.name() + " holds several sites; choose one with --site: " + Messages.list(filter.seen));
            }
            if (!filter.found && filter.wanted != null) {
                throw Messages.invalid(table.name() + " has no " + quote(filter.wanted) + " in column " + filter.column
                        + " for " + filter.flag + "; the choices are " + Messages.list(filter.seen));
            }
        }
        return kept;
    }

    private void take(Row row) {
        String time = row.cell(header.time().index());
        boolean likelyCount =
                !time.isEmpty() && time.charAt(0) <= '9' && time.charAt(0) >= '0' && !others.isLabelled(row);
        if (!likelyCount && others.skips(row, kept)) {
            return;
        }
        if (header.date() != null && !row.cell(header.date().index()).isEmpty()) {
            dateCell = row.cell(header.date().index());
        }
        if (!passes(row)) {
            if (dates.wantsEvidence()) {
                dates.witness(header.date() == null ? dateIn(time) : dateIn(dateCell), row.line());
            }
            return;
        }
        Stamp stamp = Stamp.parse(time);
        if (stamp == null && !Stamp.isBare(time)) {
            if (others.skips(row, kept)) {
                return;
            }
            throw Messages.invalid(table.at(row.line(), header.time()) + ": "
                    + (time.isEmpty() ? "the row has numbers but no time" : quote(time) + " is not a time")
                    + "; write it as 07:15, or label the row Total if it is one");
        }
        others.checkWidth(row);
        WrittenDate date = stamp != null && stamp.date() != null ? stamp.date() : dateOf(row);
        dates.witness(date, row.line());
        dates.offer(date);
        if (day == null || date == null || isNear(date.dayFirst(), day) || isNear(date.monthFirst(), day)) {
            keep(Reading.of(row, date, stamp));
        }
    }

    private boolean passes(Row row) {
        for (Filter filter : filters) {
            if (!filter.accepts(row)) {
                return false;
            }
        }
        return true;
    }

    private void keep(Reading reading) {
        kept.add(reading);
        characters += reading.cells().length();
        if (characters > CountLimits.CHOSEN_CHARACTERS || kept.size() > CountLimits.CHOSEN_ROWS) {
            boolean rows = kept.size() > CountLimits.CHOSEN_ROWS;
            throw InputLimits.exceeded(
                    table.at(reading.line()),
                    rows ? CountLimits.CHOSEN_ROWS : CountLimits.CHOSEN_CHARACTERS,
                    (rows ? "rows" : "characters") + " in one forecast; choose fewer with --site, --date or --where");
        }
    }

    /** The day's last interval may be stamped with the next day's date. */
    private static boolean isNear(@Nullable LocalDate date, LocalDate day) {
        return date != null && (date.equals(day) || date.equals(day.plusDays(1)));
    }

    private @Nullable WrittenDate dateOf(Row row) {
        if (header.date() == null) {
            return null;
        }
        WrittenDate date = dateIn(dateCell);
        if (date == null) {
            throw Messages.invalid(table.at(row.line(), header.date()) + ": " + quote(dateCell)
                    + " is not a date; write it as 2026-03-04");
        }
        return date;
    }

    private @Nullable WrittenDate dateIn(String cell) {
        if (dateCells.size() > 1000) {
            dateCells.clear();
        }
        return dateCells.computeIfAbsent(cell, WrittenDate::parse);
    }
}
