package io.tailback.cli.output;

import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Tables and results as CSV, with numbers unrounded. */
public final class Csv {
    private Csv() {}

    public static String of(Table table) {
        StringBuilder text = new StringBuilder(
                line(table.columns().stream().map(Column::heading).toList()));
        table.rows().forEach(row -> text.append(line(row.cells())));
        return text.toString();
    }

    /**
     * Returns a result's keys as rows of cells by dotted name: one row for each item of its first list of maps, such as
     * {@code slices}, or else just one. A key of the result itself is repeated in each row.
     */
    public static List<Map<String, @Nullable Object>> rows(Map<String, ? extends @Nullable Object> result) {
        String rowsKey = result.keySet().stream()
                .filter(key -> result.get(key) instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map)
                .findFirst()
                .orElse("");
        Map<String, @Nullable Object> shared = new LinkedHashMap<>();
        result.forEach((key, value) -> {
            if (!key.equals(rowsKey)) {
                flatten(key, value, shared);
            }
        });
        if (!(result.get(rowsKey) instanceof List<?> items)) {
            return List.of(shared);
        }
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Object item : items) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            flatten("", item, row);
            shared.forEach((key, value) -> row.put(row.containsKey(key) ? "overall." + key : key, value));
            rows.add(row);
        }
        return rows;
    }

    /** Returns one record, with its line end. */
    public static String line(Collection<? extends @Nullable Object> cells) {
        List<String> texts = new ArrayList<>(cells.size());
        for (Object cell : cells) {
            texts.add(cell(cell));
        }
        return CSVFormat.DEFAULT.format(texts.toArray()) + "\n";
    }

    private static void flatten(String name, @Nullable Object value, Map<String, @Nullable Object> row) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> flatten(name.isEmpty() ? String.valueOf(key) : name + "." + key, item, row));
        } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
            for (int i = 0; i < list.size(); i++) {
                flatten(name + "[" + i + "]", list.get(i), row);
            }
        } else {
            row.put(name, value);
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Json.of(number) : "";
        }
        if (value instanceof List || value instanceof double[] || value instanceof int[]) {
            return Json.of(value);
        }
        String text = Objects.toString(value, "");
        // A spreadsheet would run such a cell as a formula; an apostrophe keeps it text.
        String start = text.stripLeading();
        return !start.isEmpty() && ("=+-@".indexOf(start.charAt(0)) >= 0 || "\t\r".indexOf(text.charAt(0)) >= 0)
                ? "'" + text
                : text;
    }
}
