package io.tailback.cli.counts;

/**
 * A column of sites or dates, in which an empty cell repeats the one above, as under a merged cell. Where every other
 * row has its own, an empty cell just before a change could belong to either side, and is refused.
 */
final class FillDown {
    private final Table table;
    private final Column column;
    private String above = "";
    private boolean lastWasWritten;
    private boolean everyRow;
    private long doubtfulLine;

    FillDown(Table table, Column column) {
        this.table = table;
        this.column = column;
    }

    /** Returns the value for a row, given its cell. Every row of counts must come through here, in order. */
    String value(String cell, long line) {
        if (cell.isEmpty()) {
            doubtfulLine = doubtfulLine == 0 && (everyRow || above.isEmpty()) ? line : doubtfulLine;
        } else if (cell.equals(above)) {
            everyRow = lastWasWritten;
            doubtfulLine = 0;
        } else if (doubtfulLine > 0) {
            throw Messages.invalid(table.at(doubtfulLine, column)
                    + ": the cell is empty, and the rows around it do not show what it should be; fill it in");
        } else {
            above = cell;
        }
        lastWasWritten = !cell.isEmpty();
        return above;
    }
}
