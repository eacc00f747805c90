package io.tailback.cli.counts;

import static io.tailback.cli.counts.Stamp.DAY;
import static io.tailback.cli.counts.Stamp.HOUR;
import static io.tailback.cli.input.TextFiles.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Places readings in time, past noon and midnight, and sorts them. */
final class Moments {
    private static final int HALF_DAY = DAY / 2;
    private static final Pattern HALF = Pattern.compile("(?i)\\d ?[ap]\\.? ?m?\\.?$");

    private final Table table;
    private final Header header;
    private final Set<String> notes;

    Moments(Table table, Header header, Set<String> notes) {
        this.table = table;
        this.header = header;
        this.notes = notes;
    }

    List<Moment> inOrder(List<Reading> readings, boolean dayFirst) {
        List<Moment> written = pastNoon(asWritten(readings, dayFirst));
        boolean dated = written.get(0).date() != null;
        List<Moment> moments = dated ? pastMidnightUnderOneDate(written) : pastMidnight(written, false);
        if (!isSorted(moments) || (!dated && isShuffledNight(written))) {
            notes.add(table.name() + ": the rows are not in order of time, so they were sorted");
            moments = dated ? sorted(moments) : likeliest(written);
        }
        for (Column column : header.values()) {
            if (!dated
                    && (Vocabulary.is(Vocabulary.DATE, column)
                            || column.key().matches("weekday|dayofweek|.*date|(wochen)?tag"))) {
                checkDays(moments, column);
            }
        }
        return moments;
    }

    /** Days such as "Tue" or "3 Mar" are not dates, but the times alone must not run two of them together. */
    private void checkDays(List<Moment> moments, Column days) {
        String day = "";
        for (int i = 0; i < moments.size(); i++) {
            Moment moment = moments.get(i);
            String cell = moment.reading().cell(days);
            if (!cell.isEmpty()
                    && !day.isEmpty()
                    && !cell.equals(day)
                    && Math.floorDiv(moments.get(i - 1).local() - 1, DAY) == Math.floorDiv(moment.local(), DAY)) {
                throw Messages.invalid(
                        table.at(moment.reading().line(), days) + ": the day changes from " + quote(day) + " to "
                                + quote(cell) + "; write full dates such as 2026-03-04, or choose one day with --where "
                                + quote(days + "=" + day));
            }
            day = cell.isEmpty() ? day : cell;
        }
    }

    private List<Moment> asWritten(List<Reading> readings, boolean dayFirst) {
        BareTimes starts = notation(readings, header.time());
        BareTimes ends = header.end() == null ? starts : notation(readings, header.end());
        List<Moment> moments = new ArrayList<>();
        boolean halvesSaid = false;
        for (Reading reading : readings) {
            Stamp stamp = reading.stamp() != null ? reading.stamp() : stamp(reading, header.time(), starts);
            LocalDate date = reading.date() == null ? null : reading.date().read(dayFirst);
            if (!moments.isEmpty() && (date == null) != (moments.get(0).date() == null)) {
                throw Messages.invalid(table.at(reading.line(), header.time())
                        + ": some times have a date and some have none; give all a date, or none");
            }
            long local = (date == null ? 0 : date.toEpochDay() * DAY) + stamp.clock();
            if (halvesSaid && stamp.twelveHour()) {
                local = following(moments.get(moments.size() - 1).local(), local);
            }
            halvesSaid = halvesSaid || HALF.matcher(reading.cell(header.time())).find();
            moments.add(new Moment(reading, stamp, date, local, length(reading, stamp, ends)));
        }
        return moments;
    }

    /** Where only some rows say AM or PM, 5:15 after 5:00 PM is in the half of the day that carries on from it. */
    private static long following(long before, long local) {
        long gap = Math.floorMod(local - before, HALF_DAY);
        return gap <= HOUR && Math.abs(before + gap - local) == HALF_DAY ? before + gap : local;
    }

    private BareTimes notation(List<Reading> readings, Column column) {
        List<String> bare = readings.stream()
                .map(reading -> reading.cell(column))
                .filter(Stamp::isBare)
                .toList();
        return bare.isEmpty()
                ? BareTimes.DIGITS
                : BareTimes.of(bare, bare.size() < readings.size(), column, table, notes);
    }

    private Stamp stamp(Reading reading, Column column, BareTimes notation) {
        String cell = reading.cell(column);
        int clock = Stamp.isBare(cell) ? notation.clock(cell) : -1;
        Stamp stamp = clock >= 0 ? new Stamp(null, clock, 0, 0, Stamp.isTwelveHour(clock)) : Stamp.parse(cell);
        if (stamp == null) {
            throw Messages.invalid(
                    table.at(reading.line(), column) + ": " + quote(cell) + " is not a time; write it as 07:15"
                            + (Stamp.isBare(cell) ? ", or head the column 'time (min)' if it counts minutes" : ""));
        }
        return stamp;
    }

    private long length(Reading reading, Stamp stamp, BareTimes ends) {
        if (header.end() != null) {
            Stamp end = stamp(reading, header.end(), ends);
            int length = Math.floorMod(end.clock() - end.offset() - stamp.clock() + stamp.offset() - 1, DAY) + 1;
            boolean pastNoon = stamp.twelveHour() && end.twelveHour() && length > HALF_DAY && length < DAY;
            return Stamp.inclusive(stamp.clock(), pastNoon ? length - HALF_DAY : length);
        }
        if (header.length() == null) {
            return stamp.length();
        }
        String cell = reading.cell(header.length());
        String unit = header.length().unitText().toLowerCase(Locale.ROOT);
        Stamp asClock = cell.contains(":") ? Stamp.parse(cell) : null;
        double seconds = asClock != null
                ? asClock.clock()
                : Numbers.roughly(cell) * (unit.startsWith("s") ? 1 : unit.startsWith("h") ? HOUR : 60);
        if (!(seconds >= 1 && seconds < 1e9)) {
            throw Messages.invalid(table.at(reading.line(), header.length()) + ": " + quote(cell)
                    + " is not a length of time above 0");
        }
        return Math.round(seconds);
    }

    /** On a 12-hour clock with no AM or PM, 1:00 follows 12:45, and 4:00 follows the morning peak. */
    private List<Moment> pastNoon(List<Moment> written) {
        if (!written.stream().allMatch(moment -> moment.stamp().twelveHour())) {
            return written;
        }
        List<Moment> moments = new ArrayList<>(List.of(written.get(0)));
        long shift = 0;
        long firstLine = 0;
        for (int i = 1; i < written.size(); i++) {
            Moment before = written.get(i - 1);
            Moment moment = written.get(i);
            if (!Objects.equals(before.date(), moment.date())) {
                shift = 0;
            } else if (before.stamp().clock() >= 8 * HOUR && moment.stamp().clock() < 5 * HOUR) {
                shift += HALF_DAY;
                firstLine = firstLine == 0 ? moment.reading().line() : firstLine;
            }
            moments.add(moment.plus(shift));
        }
        // Rows that end just where they began, and never come near noon, are one morning out of order.
        long round = written.get(0).local() - written.get(written.size() - 1).local();
        boolean rotated = round > 0
                && round <= HOUR
                && written.stream().allMatch(moment -> moment.stamp().clock() < 12 * HOUR);
        if (firstLine == 0 || rotated || !isSorted(moments)) {
            return written;
        }
        notes.add(table.at(firstLine)
                + ": the times are on a 12-hour clock with no AM or PM, and were read as afternoon from here");
        return moments;
    }

    /** A jump back of over 12 hours is midnight. In rows out of order, so is a jump forward, the other way. */
    private static List<Moment> pastMidnight(List<Moment> written, boolean bothWays) {
        List<Moment> moments = new ArrayList<>(List.of(written.get(0)));
        long shift = 0;
        for (int i = 1; i < written.size(); i++) {
            long jump = written.get(i).local() - written.get(i - 1).local();
            shift += jump < -HALF_DAY ? DAY : bothWays && jump > HALF_DAY ? -DAY : 0;
            moments.add(written.get(i).plus(shift));
        }
        return moments;
    }

    /** A night's count often carries the date on which it began. */
    private List<Moment> pastMidnightUnderOneDate(List<Moment> written) {
        List<Moment> moments = new ArrayList<>(List.of(written.get(0)));
        long shift = 0;
        long firstLine = 0;
        for (int i = 1; i < written.size(); i++) {
            long jump = written.get(i).local() - written.get(i - 1).local();
            if (!Objects.equals(written.get(i).date(), written.get(i - 1).date())) {
                shift = 0;
            } else if (jump <= HOUR - DAY) {
                shift += DAY;
                firstLine = firstLine == 0 ? written.get(i).reading().line() : firstLine;
            }
            moments.add(written.get(i).plus(shift));
        }
        if (firstLine == 0 || !isSorted(moments)) {
            return written;
        }
        notes.add(table.at(firstLine) + ": the time passes midnight but the date stays; read as the next day");
        return moments;
    }

    /** A night's rows, shuffled, can pass for a run of several days, but only by leaping over most of each. */
    private static boolean isShuffledNight(List<Moment> written) {
        for (int i = 1; i < written.size(); i++) {
            if (written.get(i).local() - written.get(i - 1).local() > HALF_DAY) {
                return breaks(likeliest(written)) == 0 && breaks(pastMidnight(written, false)) > 0;
            }
        }
        return false;
    }

    /** Rows out of order, with no dates, do not show where midnight falls: takes the order with the fewest breaks. */
    private static List<Moment> likeliest(List<Moment> written) {
        List<Moment> byClock = sorted(written);
        long afterLongestGap = byClock.get(0).local();
        long longest = afterLongestGap + DAY - byClock.get(byClock.size() - 1).local();
        long overMidnight = longest;
        for (int i = 1; i < byClock.size(); i++) {
            long gap = byClock.get(i).local() - byClock.get(i - 1).local();
            if (gap > longest) {
                longest = gap;
                afterLongestGap = byClock.get(i).local();
            }
        }
        long start = afterLongestGap;
        List<Moment> overnight = sorted(byClock.stream()
                .map(moment -> moment.plus(moment.local() < start ? DAY : 0))
                .toList());
        List<Moment> best = overMidnight <= HOUR ? overnight : byClock;
        List<Moment> stepwise = sorted(pastMidnight(written, true));
        // Only rows that are nearly in order, or in reverse, can be followed from one to the next.
        boolean followable = 4 * turns(pastMidnight(written, true)) < written.size();
        return breaks(stepwise) < breaks(best) || (breaks(stepwise) == breaks(best) && followable) ? stepwise : best;
    }

    /** Counts the times that the rows change from going forward to going back, or the reverse. */
    private static int turns(List<Moment> moments) {
        int turns = 0;
        for (int i = 2; i < moments.size(); i++) {
            boolean forward = moments.get(i).local() >= moments.get(i - 1).local();
            turns +=
                    forward == (moments.get(i - 1).local() >= moments.get(i - 2).local()) ? 0 : 1;
        }
        return turns;
    }

    /** Counts the long gaps, and the clashes of different rows at one time. */
    private static int breaks(List<Moment> sorted) {
        long usual = Timeline.usualGap(
                sorted.stream().mapToLong(Moment::instant).distinct().toArray());
        int breaks = 0;
        for (int i = 1; i < sorted.size(); i++) {
            long gap = sorted.get(i).instant() - sorted.get(i - 1).instant();
            boolean clash = gap == 0
                    && !sorted.get(i)
                            .reading()
                            .cells()
                            .equals(sorted.get(i - 1).reading().cells());
            breaks += gap > usual || clash ? 1 : 0;
        }
        return breaks;
    }

    private static List<Moment> sorted(List<Moment> moments) {
        return moments.stream()
                .sorted(Comparator.comparingLong(Moment::instant))
                .toList();
    }

    private static boolean isSorted(List<Moment> moments) {
        for (int i = 1; i < moments.size(); i++) {
            if (moments.get(i).instant() < moments.get(i - 1).instant()) {
                return false;
            }
        }
        return true;
    }
}
