package io.tailback.cli.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of cells. A cell is a number, text, or null for none. */
public final class Table {
    /** A row, which is marked if it is the worst, the bottleneck or the recommendation. */
    public record Row(List<@Nullable Object> cells, boolean marked) {}

    private final String caption;
    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();

    public Table(String caption, Column... columns) {
        this(caption, List.of(columns));
    }

    public Table(String caption, List<Column> columns) {
        this.caption = caption;
        this.columns = List.copyOf(columns);
    }

    /** Returns a table whose rows are each a measure's name and its value. */
    public static Table ofMeasures(String caption) {
        return new Table(caption, Column.text("measure"), Column.significant("value", 5));
    }

    public Table row(@Nullable Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(
                    cells.length + " cells for the " + columns.size() + " columns of " + caption);
        }
        rows.add(new Row(Arrays.asList(cells.clone()), false));
        return this;
    }

    /** Marks the latest row if the condition holds. */
    public Table markIf(boolean condition) {
        if (condition) {
            int last = rows.size() - 1;
            rows.set(last, new Row(rows.get(last).cells(), true));
        }
        return this;
    }

    public String caption() {
        return caption;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }
}
