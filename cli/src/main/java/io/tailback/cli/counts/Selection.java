package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import io.tailback.cli.input.InputLimits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over a table's rows, which keeps those of the chosen site and day. */
final class Selection {

    private final Table table;
    private final Header header;
    private final @Nullable LocalDate day;
    private final OtherRows others;
    private final Dates dates;
    private final Set<String> notes;
    private final @Nullable FillDown dateCells;
    private final @Nullable FillDown siteCells;
    private final List<Filter> filters = new ArrayList<>();
    private final List<Reading> kept = new ArrayList<>();
    private final Map<String, @Nullable WrittenDate> parsedDates = new LinkedHashMap<>();
    private String dateCell = "";
    private String siteCell = "";
    private @Nullable WrittenDate lastStamped;
    private boolean timesHaveDates;
    private long characters;

    Selection(Table table, Header header, CountOptions options, Dates dates, Set<String> notes) {
        this.table = table;
        this.header = header;
        this.dates = dates;
        this.notes = notes;
        dateCells = header.date() == null ? null : new FillDown(table, header.date());
        siteCells = header.site() == null ? null : new FillDown(table, header.site());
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
            filter.finish(table, notes);
        }
        return kept;
    }

    private void take(Row row) {
        String time = header.timeIn(row);
        boolean likelyCount = !time.isEmpty()
                && time.charAt(0) <= '9'
                && time.charAt(0) >= '0'
                && !others.isLabelled(row)
                && row.size() > 1;
        if (!likelyCount && others.skips(row, kept)) {
            return;
        }
        dateCell = dateCells == null ? "" : dateCells.value(header.dateIn(row), row.line());
        if (siteCells != null && header.site() != null) {
            siteCell = siteCells.value(row.cell(header.site().index()), row.line());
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
        WrittenDate own = stamp == null ? null : stamp.date();
        if (own != null
                && !timesHaveDates
                && header.date() == null
                && !time.contains(":")
                && row.filled().size() == 1) {
            // A date on a line of its own heads that day's times.
            lastStamped = own;
            others.leaveOut(row);
            return;
        }
        timesHaveDates = own != null;
        others.count(row);
        WrittenDate date = own != null ? own : dateOf(row);
        lastStamped = date;
        dates.witness(date, row.line());
        dates.offer(date);
        boolean wanted = day == null || date == null || isNear(date.dayFirst(), day) || isNear(date.monthFirst(), day);
        if (wanted && (stamp == null || !others.skipsSpan(row, stamp, kept))) {
            keep(Reading.of(row, date, stamp));
        }
    }

    private boolean passes(Row row) {
        for (Filter filter : filters) {
            if (!filter.accepts(
                    filter.column().equals(header.site())
                            ? siteCell
                            : row.cell(filter.column().index()),
                    row.line())) {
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
            return lastStamped;
        }
        WrittenDate date = dateIn(dateCell);
        if (date == null) {
            throw Messages.invalid(table.at(row.line(), header.date()) + ": " + quote(dateCell)
                    + " is not a date; write it as 2026-03-04");
        }
        return date;
    }

    private @Nullable WrittenDate dateIn(String cell) {
        if (parsedDates.size() > 2000) {
            parsedDates.clear();
        }
        return parsedDates.computeIfAbsent(cell, WrittenDate::parse);
    }
}
