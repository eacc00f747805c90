package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The top of a table: what its columns are called, and what each is for.
 *
 * @param above the rows over the headings, such as a title
 * @param rows the rows of headings
 * @param firstRows the rows of data that were read in finding the header
 * @param time the column that stamps each row
 * @param end the column of end times, if {@code time} holds the starts
 * @param length the column of the intervals' lengths
 * @param parts the columns "year", "month", "minute" and "half" (AM or PM), which complete {@code date} and {@code time}
 */
record Header(
        List<Row> above,
        List<Row> rows,
        List<Row> firstRows,
        List<Column> columns,
        Column time,
        @Nullable Column end,
        @Nullable Column length,
        @Nullable Column date,
        @Nullable Column site,
        Map<String, Column> parts) {

    /** Returns a row's time as text. */
    String timeIn(Row row) {
        String cell = row.cell(time.index());
        Column minute = parts.get("minute");
        if (minute != null && Stamp.isBare(cell)) {
            String minutes = row.cell(minute.index());
            cell += (minutes.length() == 1 ? ":0" : ":") + minutes;
        }
        Column half = parts.get("half");
        return half != null && cell.matches("[\\d:]+") ? (cell + " " + row.cell(half.index())).strip() : cell;
    }

    /** Returns a row's date as text, or "" if it has none apart from its time. */
    String dateIn(Row row) {
        if (date == null) {
            return "";
        }
        Column year = parts.get("year");
        Column month = parts.get("month");
        String cell = row.cell(date.index());
        if (year == null || month == null || cell.isEmpty()) {
            return cell;
        }
        String monthCell = row.cell(month.index());
        return Stamp.isBare(monthCell)
                ? row.cell(year.index()) + "-" + monthCell + "-" + cell
                : cell + " " + monthCell + " " + row.cell(year.index());
    }

    boolean hasDates() {
        return date != null || WrittenDate.parse(firstRows.get(0).cell(time.index())) != null;
    }

    /** Returns whether the heading itself says that the times are ends. */
    boolean endStamped() {
        return Vocabulary.is(Vocabulary.END, time);
    }

    /** Synchro's layout is American, so its dates have the month first. */
    boolean isSynchro() {
        return site != null && site.key().equals("intid");
    }

    /** Returns the columns that do not say when or where. */
    List<Column> values() {
        return columns.stream()
                .filter(column -> Stream.of(time, end, length, date, site).noneMatch(column::equals))
                .filter(column -> !parts.containsValue(column))
                .toList();
    }

    /** Returns the columns that answer to a name. An exact match outranks one that ignores case and punctuation. */
    static List<Column> named(String name, List<Column> columns) {
        String tidied = Row.tidy(name);
        List<Column> exact =
                columns.stream().filter(column -> column.name().equals(tidied)).toList();
        String alias = Column.alias(tidied);
        if (exact.size() == 1 || alias.isEmpty()) {
            return exact;
        }
        return columns.stream()
                .filter(column -> column.aliases().contains(alias))
                .toList();
    }

    /** Returns the one column that a flag names. */
    static Column only(String flag, String name, List<Column> columns, Table table) {
        List<Column> found = named(name, columns);
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> names = columns.stream().map(Column::name).toList();
        if (found.isEmpty()) {
            throw Messages.invalid(table.name() + " has no column " + quote(name.strip()) + " for " + flag
                    + Messages.suggestion(name, names) + "; the choices are " + Messages.list(names));
        }
        throw Messages.invalid(table.name() + ": " + quote(name.strip()) + " in " + flag + " fits several columns: "
                + Messages.list(found.stream()
                        .map(column -> column.name() + " (column " + (column.index() + 1) + ")")
                        .toList())
                + "; use a full name, or give each column a heading of its own");
    }
}
