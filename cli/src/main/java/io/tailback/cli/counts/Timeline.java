package io.tailback.cli.counts;

import static io.tailback.cli.counts.Stamp.DAY;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The intervals of a count, each with the readings that share its time. */
final class Timeline {
    /** A gap is a pause if it is longer than the usual one by more than this factor, which allows for a late clock. */
    private static final double SLACK = 1.1;

    /** This many equal pauses running look as much like longer intervals. */
    private static final int SUSPECT_PAUSES = 3;

    private final Table table;
    private final CountOptions options;
    private final Set<String> notes;
    private final List<Moment> moments = new ArrayList<>();
    private final List<List<Reading>> readings = new ArrayList<>();
    private final List<Interval> intervals = new ArrayList<>();
    private final boolean endStamped;

    /** Makes the intervals of moments that are in order, of which there is at least one. */
    Timeline(Table table, List<Moment> sorted, boolean endStamped, CountOptions options, Set<String> notes) {
        this.table = table;
        this.options = options;
        this.notes = notes;
        this.endStamped = endStamped;
        sorted.forEach(this::add);
        if (moments.size() < sorted.size() && options.repeatRule().isEmpty()) {
            Reading repeat = readings.stream()
                    .filter(rows -> rows.size() > 1)
                    .findFirst()
                    .orElseThrow()
                    .get(1);
            int more = sorted.size() - moments.size() - 1;
            notes.add(table.at(repeat.line()) + " repeats the time of another row"
                    + (more == 0 ? "" : ", as do " + more + " more") + "; each time was used once");
        }
        label(lengths());
    }

    List<Interval> intervals() {
        return List.copyOf(intervals);
    }

    /** Returns the rows of one interval, in the file's order. */
    List<Reading> readings(int interval) {
        return readings.get(interval);
    }

    /** Returns the commonest gap between rising times, the shortest if several tie; or 0 if there is no gap. */
    static long usualGap(long[] times) {
        Map<Long, Integer> tally = new TreeMap<>();
        for (int i = 1; i < times.length; i++) {
            tally.merge(times[i] - times[i - 1], 1, Integer::sum);
        }
        long usual = 0;
        int most = 0;
        for (Map.Entry<Long, Integer> gap : tally.entrySet()) {
            if (gap.getValue() > most) {
                usual = gap.getKey();
                most = gap.getValue();
            }
        }
        return usual;
    }

    private void add(Moment moment) {
        int last = moments.size() - 1;
        if (last < 0 || moments.get(last).instant() != moment.instant()) {
            moments.add(moment);
            readings.add(new ArrayList<>(1));
        } else if (moments.get(last).length() != moment.length()) {
            throw overlap(moments.get(last), moment);
        }
        readings.get(readings.size() - 1).add(moment.reading());
    }

    private long[] lengths() {
        long[] times = moments.stream().mapToLong(Moment::instant).toArray();
        long stated = options.intervalSeconds();
        long usual = stated > 0 ? stated : usualGap(times);
        long[] lengths = new long[times.length];
        int uneven = 0;
        int equalPauses = 0;
        for (int i = 0; i < times.length; i++) {
            Moment moment = moments.get(i);
            long gap = gapOf(times, i);
            boolean open = moment.length() == 0 && stated == 0;
            boolean fills = open && gap > 0 && (gap <= SLACK * usual || options.intervalVaries());
            lengths[i] = moment.length() > 0 ? moment.length() : fills ? gap : usual;
            if (open && !options.intervalVaries()) {
                checkUsual(usual, moment);
                equalPauses = fills || gap == 0 || gap > 2 * Stamp.HOUR
                        ? 0
                        : i > 0 && gap == gapOf(times, i - 1) ? equalPauses + 1 : 1;
                if (equalPauses == SUSPECT_PAUSES) {
                    throw Messages.invalid(table.at(moment.reading().line()) + ": the rows here are "
                            + Messages.minutes(gap) + " apart, but most are "
                            + Messages.minutes(usual)
                            + " apart; give --interval varies if the intervals are longer here, or --interval "
                            + Messages.minutes(usual).replace(" min", "") + " if counting paused");
                }
                if (lengths[i] != usual && uneven++ == 0) {
                    notes.add(table.at(moment.reading().line()) + ": this interval is " + Messages.minutes(gap)
                            + " long, where the usual one is " + Messages.minutes(usual));
                }
            }
            if (lengths[i] == 0) {
                checkUsual(0, moment);
            }
            if (gap > 0 && lengths[i] > SLACK * gap) {
                throw overlap(moment, moments.get(endStamped ? i - 1 : i + 1));
            }
        }
        return lengths;
    }

    /** Returns the time from a stamp to the one at its interval's other end, or 0 if there is none. */
    private long gapOf(long[] times, int i) {
        int other = endStamped ? i - 1 : i + 1;
        return other < 0 || other == times.length ? 0 : Math.abs(times[other] - times[i]);
    }

    private void checkUsual(long usual, Moment moment) {
        if (usual == 0 || usual > 6 * Stamp.HOUR) {
            throw Messages.invalid(table.at(moment.reading().line()) + ": "
                    + (usual == 0 ? "one time alone does" : "times " + Messages.minutes(usual) + " apart do")
                    + " not show how long an interval is; give --interval MINUTES");
        }
    }

    private RuntimeException overlap(Moment one, Moment other) {
        return Messages.invalid(table.at(one.reading().line()) + ": this interval overlaps the one on "
                + table.line(other.reading().line())
                + (one.length() == 0 && options.intervalSeconds() > 0
                        ? "; shorten --interval"
                        : "; correct the time, or label the row Total if it is one"));
    }

    private void label(long[] lengths) {
        int last = lengths.length - 1;
        long firstStart = start(0, lengths);
        long lastStart = start(last, lengths);
        boolean dated = moments.get(0).date() != null;
        boolean severalDays =
                dated ? Math.floorDiv(firstStart, DAY) != Math.floorDiv(lastStart, DAY) : lastStart - firstStart >= DAY;
        long dayZero = Math.floorDiv(firstStart, DAY);
        for (int i = 0; i <= last; i++) {
            long start = start(i, lengths);
            long day = Math.floorDiv(start, DAY);
            String prefix =
                    !severalDays ? "" : dated ? LocalDate.ofEpochDay(day) + " " : "day " + (day - dayZero + 1) + " ";
            String label = prefix + LocalTime.ofSecondOfDay(Math.floorMod(start, DAY));
            long pause = i == 0
                    ? 0
                    : moments.get(i).instant() - moments.get(i - 1).instant() - lengths[endStamped ? i : i - 1];
            boolean afterPause = i > 0 && pause > (SLACK - 1) * Math.min(lengths[i], lengths[i - 1]);
            if (afterPause) {
                notes.add(table.at(moments.get(i).reading().line()) + ": counting paused for " + Messages.minutes(pause)
                        + " before " + label + ", so the queue restarts there");
            }
            intervals.add(new Interval(label, lengths[i] / 60.0, afterPause));
        }
    }

    private long start(int i, long[] lengths) {
        return moments.get(i).local() - (endStamped ? lengths[i] : 0);
    }
}
