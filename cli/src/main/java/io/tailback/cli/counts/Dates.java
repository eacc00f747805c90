package io.tailback.cli.counts;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers a file's dates, and decides whether the day or the month comes first. */
final class Dates {
    private static final int MOST_DATES = 40_000;

    private final Table table;
    private final Header header;
    private final @Nullable Boolean stated;
    private final @Nullable LocalDate day;
    private final Set<WrittenDate> offered = new LinkedHashSet<>();
    private long dayFirstLine;
    private long monthFirstLine;
    private boolean yearFirst;

    Dates(Table table, Header header, CountOptions options) {
        this.table = table;
        this.header = header;
        stated = options.dayFirst();
        day = options.day();
    }

    /** Returns whether the dates of other sites could still settle the order. */
    boolean wantsEvidence() {
        return stated == null && dayFirstLine == 0 && monthFirstLine == 0 && !yearFirst;
    }

    /** Learns from a date anywhere in the file: 25/03 has its day first. */
    void witness(@Nullable WrittenDate date, long line) {
        if (date == null) {
            return;
        }
        if (date.monthFirst() == null && dayFirstLine == 0) {
            dayFirstLine = line;
        } else if (date.dayFirst() == null && monthFirstLine == 0) {
            monthFirstLine = line;
        } else if (date.dayFirst() != null && date.dayFirst().getDayOfMonth() > 12) {
            yearFirst |= date.dayFirst().equals(date.monthFirst());
        }
    }

    /** Records a date of the chosen site. */
    void offer(@Nullable WrittenDate date) {
        if (date != null && offered.size() < MOST_DATES) {
            offered.add(date);
        }
    }

    /** Returns whether the day comes first, or refuses if it matters and nothing settles it. */
    boolean dayIsFirst(List<Reading> readings, Set<String> notes) {
        if (stated != null) {
            long against = stated ? monthFirstLine : dayFirstLine;
            if (against > 0) {
                throw Messages.invalid(
                        table.at(against) + ": the date does not fit --date-order " + (stated ? "dmy" : "mdy"));
            }
            return stated;
        }
        if (dayFirstLine > 0 && monthFirstLine > 0) {
            throw Messages.invalid(
                    table.name() + ": the date on " + table.line(dayFirstLine) + " has the day first, but that on "
                            + table.line(monthFirstLine) + " has the month first; write them all as 2026-03-04");
        }
        if (dayFirstLine > 0 || monthFirstLine > 0) {
            return dayFirstLine > 0;
        }
        WrittenDate doubtful = offered.stream()
                .filter(date -> date.onlyReading() == null)
                .filter(date -> day == null || day.equals(date.dayFirst()) || day.equals(date.monthFirst()))
                .findFirst()
                .orElse(null);
        if (doubtful == null || (day == null && offered.size() == 1)) {
            return !header.isSynchro() || offered.stream().anyMatch(WrittenDate::dotted);
        }
        boolean dayFirst = infer(doubtful, readings);
        notes.add(table.name() + ": dates were read with the " + (dayFirst ? "day" : "month")
                + " first; if that is wrong, give --date-order " + (dayFirst ? "mdy" : "dmy"));
        return dayFirst;
    }

    private boolean infer(WrittenDate doubtful, List<Reading> readings) {
        if (day == null && runsThroughMidnight(readings, true) != runsThroughMidnight(readings, false)) {
            return runsThroughMidnight(readings, true);
        }
        if (header.isSynchro()) {
            return false;
        }
        if (day != null && days(true).contains(day) != days(false).contains(day)) {
            return days(true).contains(day);
        }
        long line = readings.stream()
                .filter(reading -> doubtful.equals(reading.date()))
                .mapToLong(Reading::line)
                .findFirst()
                .orElse(0);
        throw Messages.invalid(table.at(line, Objects.requireNonNullElse(header.date(), header.time()))
                + ": the date could be " + doubtful.dayFirst() + " or " + doubtful.monthFirst()
                + "; give --date-order dmy (day first) or --date-order mdy (month first)");
    }

    /** Returns whether counting goes on from the last hour of one day to the first of the next, in this reading. */
    private boolean runsThroughMidnight(List<Reading> readings, boolean dayFirst) {
        Set<LocalDate> late = new TreeSet<>();
        Set<LocalDate> early = new TreeSet<>();
        for (Reading reading : readings) {
            LocalDate date = reading.date() == null ? null : reading.date().read(dayFirst);
            String cell = reading.cell(header.time());
            int clock = reading.stamp() != null ? reading.stamp().clock() : BareTimes.DIGITS.clock(cell);
            if (date != null && clock >= 23 * Stamp.HOUR) {
                late.add(date.plusDays(1));
            } else if (date != null && clock <= Stamp.HOUR) {
                early.add(date);
            }
        }
        return late.stream().anyMatch(early::contains);
    }

    /** Returns the days of the chosen site. */
    Set<LocalDate> days(boolean dayFirst) {
        Set<LocalDate> days = new TreeSet<>();
        for (WrittenDate date : offered) {
            LocalDate read = date.read(dayFirst);
            if (read != null) {
                days.add(read);
            }
        }
        return days;
    }

    /** Returns the refusal for a day that the file does not have. */
    RuntimeException noSuchDay(boolean dayFirst) {
        if (offered.isEmpty()) {
            return Messages.invalid(
                    table.name() + " has no dates in its rows, so --date cannot choose among them; leave it out");
        }
        boolean doubt = wantsEvidence() && !days(true).equals(days(false));
        return Messages.invalid(table.name() + " has no counts on " + day + " for --date; the choices are "
                + Messages.list(days(dayFirst))
                + (doubt
                        ? "; if days and months are the wrong way round, give --date-order "
                                + (dayFirst ? "mdy" : "dmy")
                        : ""));
    }
}
