package io.tailback.cli.counts;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rows of cells, read once from the top. */
interface Table extends AutoCloseable {
    /** What {@link #separator()} is in a workbook. */
    char WORKBOOK = 0;

    /** Returns the file, with the sheet if it has any. */
    String name();

    /** Returns the character between cells. */
    char separator();

    /** Returns the next row that is not blank, or null after the last. */
    @Nullable
    Row next();

    /** Returns what was assumed in reading the rows so far. */
    Optional<String> note();

    @Override
    void close();

    default String line(long line) {
        return (separator() == WORKBOOK ? "row " : "line ") + line;
    }

    default String at(long line) {
        return name() + ", " + line(line);
    }

    default String at(long line, Column column) {
        return at(line) + ", column " + column.name();
    }
}
