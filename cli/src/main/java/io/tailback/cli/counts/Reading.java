package io.tailback.cli.counts;

import org.jspecify.annotations.Nullable;

/**
 * A row that has a time, and that may be wanted.
 *
 * @param stamp its time, or null if that is a plain number
 * @param cells its cells with a line end after each: a tenth of the memory of a string apiece
 */
record Reading(
        long line, @Nullable WrittenDate date, @Nullable Stamp stamp, String cells) {
    static Reading of(Row row, @Nullable WrittenDate date, @Nullable Stamp stamp) {
        StringBuilder cells = new StringBuilder();
        for (int column = 0; column < row.size(); column++) {
            cells.append(row.cell(column)).append('\n');
        }
        return new Reading(row.line(), date, stamp, cells.toString());
    }

    String cell(Column column) {
        int start = 0;
        for (int passed = 0; passed < column.index() && start < cells.length(); passed++) {
            start = cells.indexOf('\n', start) + 1;
        }
        return start < cells.length() ? cells.substring(start, cells.indexOf('\n', start)) : "";
    }
}
