package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import io.tailback.cli.input.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the header among a table's first rows: words, with a column of times below them. */
final class HeaderSearch {
    /** Rows of headings and units that may follow the one that names the time. */
    private static final int MOST_LOWER_ROWS = 3;

    /** Rows of data to look at, so that one bad time is reported as that and not as a missing header. */
    private static final int SAMPLE = 4;

    /** Such as "Left (veh/h)", which is a heading and not only a unit. */
    private static final Pattern NAME_AND_UNIT = Pattern.compile("[^/(\\[]+([(\\[].*|[ _]\\p{L}+/.*)");

    private final Table table;
    private final CountOptions options;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable String nearMiss;

    private HeaderSearch(Table table, CountOptions options) {
        this.table = table;
        this.options = options;
    }

    static Header find(Table table, CountOptions options) {
        return new HeaderSearch(table, options).find();
    }

    private Header find() {
        // A heading that says "time" is the best sign. Failing that, any words over times will do.
        for (boolean byName : new boolean[] {true, false}) {
            for (int top = 0; top < CountLimits.HEADING_ROWS && has(top); top++) {
                Header header = isHeadings(rows.get(top)) && (!byName || namesTime(rows.get(top)))
                        ? startingAt(top, byName)
                        : null;
                if (header != null) {
                    return header;
                }
            }
        }
        if (rows.isEmpty()) {
            throw Messages.invalid(table.name() + " is empty");
        }
        if (nearMiss != null) {
            throw Messages.invalid(nearMiss);
        }
        Row last = rows.get(rows.size() - 1);
        if (isHeadings(last) && namesTime(last) && last.filled().size() > 1) {
            throw Messages.invalid(table.at(last.line()) + ": there are headings, but no rows of counts below them");
        }
        throw Messages.invalid(
                table.name()
                        + ": found no row of headings, such as 'time,demand,capacity', over a column of times such as 07:15, in the first "
                        + CountLimits.HEADING_ROWS
                        + " rows; cells must be separated by commas, semicolons, tabs or spaces, and --time-column names the column of times");
    }

    private boolean has(int index) {
        for (Row row; rows.size() <= index && (row = table.next()) != null; ) {
            rows.add(row);
        }
        return index < rows.size();
    }

    private static boolean isHeadings(Row row) {
        List<String> cells = row.filled();
        // Beside "Time", headings such as 1-2, 1A and 2026-03-04 are movements, lanes and days.
        boolean besideTime = cells.size() > 2 && Spelling.letters(cells.get(0)).matches("(start)?time");
        return cells.stream().noneMatch(cell -> Stamp.parse(cell) != null && (!besideTime || cell.contains(":")))
                && !cells.stream().allMatch(Numbers::isNumber);
    }

    static boolean isWords(Row row) {
        return row.filled().stream().noneMatch(cell -> Numbers.isNumber(cell) || Stamp.parse(cell) != null);
    }

    private boolean namesTime(Row row) {
        return row.filled().stream().anyMatch(cell -> Roles.rank(Column.of(0, List.of(cell), ""), options) > 0);
    }

    private @Nullable Header startingAt(int top, boolean byName) {
        int data = top + 1;
        while (has(data) && isWords(rows.get(data)) && data <= top + (byName ? MOST_LOWER_ROWS : 1)) {
            // A line such as "Period, morning" above the true header is not part of it.
            if (byName ? namesTime(rows.get(data)) && !isUnits(rows.get(data)) : !isUnits(rows.get(data))) {
                return null;
            }
            data++;
        }
        if (!has(data) || isWords(rows.get(data))) {
            return null;
        }
        has(data + SAMPLE - 1);
        List<Row> sample = rows.subList(data, Math.min(rows.size(), data + SAMPLE));
        int first = top;
        while (first > 0
                && top - first < 2
                && isWords(rows.get(first - 1))
                && Headings.needGroups(rows.subList(first, data), rows.get(first - 1))) {
            first--;
        }
        List<Column> columns = Headings.columns(rows.subList(first, data));
        Roles roles = new Roles(columns, sample, options);
        Column time = roles.time();
        if (time == null && byName && columns.size() > 1) {
            columns.stream()
                    .filter(column -> Roles.rank(column, options) > 1)
                    .findFirst()
                    .ifPresent(column -> nearMiss = table.at(sample.get(0).line(), column) + ": "
                            + quote(sample.get(0).cell(column.index())) + " is not a time; write it as 07:15");
        }
        if (time == null || columns.size() < 2 || headerFollows(sample, time, columns.size())) {
            return null;
        }
        return roles.header(
                List.copyOf(rows.subList(0, first)),
                List.copyOf(rows.subList(first, data)),
                List.copyOf(rows.subList(data, rows.size())),
                time);
    }

    /** Details of the survey can look like a small table of their own, until the true header turns up under them. */
    private boolean headerFollows(List<Row> sample, Column time, int width) {
        long times = sample.stream()
                .filter(row -> Stamp.parse(row.cell(time.index())) != null)
                .count();
        return times <= 1
                && sample.stream()
                        .anyMatch(row ->
                                isWords(row) && namesTime(row) && row.filled().size() >= Math.min(2, width));
    }

    static boolean isUnits(Row row) {
        List<String> cells = row.filled();
        // Cars and Peds are units, but in a row of their own they are far likelier to be headings.
        long units = cells.stream()
                .filter(cell -> Vocabulary.isUnit(cell) && !cell.matches("(?i)cars?|peds?|n|s|h|v"))
                .filter(cell -> !NAME_AND_UNIT.matcher(cell).matches())
                .count();
        return 2 * units > cells.size()
                || (units > 0 && cells.stream().allMatch(cell -> Vocabulary.isUnit(cell) || cell.matches("[(\\[].*")));
    }
}
