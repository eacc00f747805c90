package io.tailback.cli.counts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which columns say when and where, from their headings and the first few rows under them. */
final class Roles {
    private final List<Column> columns;
    private final List<Row> sample;
    private final CountOptions options;

    Roles(List<Column> columns, List<Row> sample, CountOptions options) {
        this.columns = columns;
        this.sample = sample;
        this.options = options;
    }

    /** Returns how surely a heading names the time of a row, or 0 if it does not. */
    static int rank(Column column, CountOptions options) {
        if (options.timeColumn != null) {
            return Header.named(options.timeColumn, List.of(column)).isEmpty() ? 0 : Vocabulary.TIMES.size();
        }
        for (int i = 0; i < Vocabulary.TIMES.size(); i++) {
            if (Vocabulary.is(Vocabulary.TIMES.get(i), column)) {
                return Vocabulary.TIMES.size() - i;
            }
        }
        return 0;
    }

    /** Returns the column that is likeliest to hold the times, if any could. */
    @Nullable
    Column time() {
        Column best = null;
        int bestScore = 0;
        for (Column column : columns) {
            int score = score(column);
            if (score > bestScore) {
                best = column;
                bestScore = score;
            }
        }
        return best;
    }

    private int score(Column column) {
        int rank = rank(column, options);
        if (rank == 0 && options.timeColumn != null) {
            return 0;
        }
        if (cells(column).anyMatch(cell -> isClock(cell) && !isBareDate(cell))) {
            // A clock that stands still may be the start of the whole survey, or the time of its export.
            boolean varies = cells(column).distinct().count() > 1;
            return rank == 0 ? (varies ? 22 : 2) : (varies ? 40 : 30) + rank;
        }
        // Plain numbers are times only under a heading that says so, or with the leading zero of 0715.
        if (cells(column).anyMatch(cell -> isNumericTime(cell, rank)) || (rank > 0 && runsLikeAClock(column))) {
            return 20 + rank;
        }
        return cells(column).anyMatch(Roles::isClock) ? 1 : 0;
    }

    Header header(List<Row> above, List<Row> rows, List<Row> firstRows, Column time) {
        boolean clocks = cells(time).anyMatch(Roles::isClock);
        Column end = first(column -> !column.equals(time)
                && Vocabulary.is(Vocabulary.END, column)
                && cells(column)
                        .anyMatch(cell -> clocks
                                ? isClock(cell) && !isBareDate(cell)
                                : Stamp.isBare(cell) || Stamp.ofSerial(cell) != null));
        Map<String, Column> parts = new HashMap<>();
        Column minute = first(column -> column.key().matches("min(ute)?s?|mm"));
        if (minute != null
                && time.key().matches("hour|hr|hh")
                && !clocks
                && cells(minute).anyMatch(cell -> cell.matches("00?|30|45"))) {
            parts.put("minute", minute);
        }
        Column half = first(column -> column.key().equals("ampm") && !column.equals(time));
        if (half != null && end == null) {
            parts.put("half", half);
        }
        Column date = date(time, end);
        Column year = first(column -> column.key().matches("year|yr"));
        Column month = first(column -> column.key().matches("month|m"));
        Column day =
                first(column -> column.key().matches("day|d") && cells(column).anyMatch(Stamp::isBare));
        if (date == null && year != null && month != null && day != null) {
            parts.putAll(Map.of("year", year, "month", month));
            date = day;
        }
        Column length = first(column -> !column.equals(time) && !parts.containsValue(column) && isLength(column));
        return new Header(above, rows, firstRows, columns, time, end, length, date, site(), Map.copyOf(parts));
    }

    private @Nullable Column date(Column time, @Nullable Column end) {
        Predicate<Column> free = column -> !column.equals(time) && !column.equals(end);
        Column named = first(free.and(column -> Vocabulary.is(Vocabulary.DATE, column)
                && cells(column).anyMatch(cell -> WrittenDate.parse(cell) != null)));
        return named != null
                ? named
                : first(free.and(column -> isClock(sample.get(0).cell(column.index()))
                        && cells(column).allMatch(cell -> cell.isEmpty() || isBareDate(cell))));
    }

    private @Nullable Column site() {
        for (Pattern meaning : Vocabulary.SITE) {
            Column site = first(column -> Vocabulary.is(meaning, column));
            if (site != null) {
                return site;
            }
        }
        return null;
    }

    /** An "interval" may be a serial number and a "length" that of a queue, unless they are in minutes. */
    private static boolean isLength(Column column) {
        return Vocabulary.is(Vocabulary.LENGTH, column)
                || (column.key().matches("interval|period|length")
                        && column.unitText().startsWith("min"));
    }

    private static boolean isClock(String cell) {
        return Stamp.ofSerial(cell) == null && Stamp.parse(cell) != null;
    }

    private static boolean isBareDate(String cell) {
        Stamp stamp = Stamp.parse(cell);
        return stamp != null && stamp.date() != null && stamp.clock() == 0;
    }

    private static boolean isNumericTime(String cell, int rank) {
        if (Stamp.ofSerial(cell) != null) {
            return rank > 0 && !isBareDate(cell);
        }
        return rank > 1 ? Stamp.isBare(cell) : cell.matches("0\\d[0-5]\\d");
    }

    /** Under "Period", 1645 and 1700 are times, where 1 and 2 would be serial numbers and 900 and 900 lengths. */
    private boolean runsLikeAClock(Column column) {
        return cells(column)
                        .filter(cell -> cell.matches("([01]?\\d|2[0-4])\\.?[0-5][05]"))
                        .distinct()
                        .count()
                > 1;
    }

    private Stream<String> cells(Column column) {
        return sample.stream().map(row -> row.cell(column.index()));
    }

    private @Nullable Column first(Predicate<Column> test) {
        return columns.stream().filter(test).findFirst().orElse(null);
    }
}
