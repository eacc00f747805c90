package io.tailback.cli.report;

import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scenario as tables: one of its settings, and one for each list of slices, links or the like. */
final class Inputs {
    private static final int DIGITS = 6;

    private Inputs() {}

    static List<Table> tables(Object scenario) {
        List<Table> tables = new ArrayList<>(List.of(new Table("Settings", Column.text("key"), Column.text("value"))));
        add("", scenario, tables);
        return tables;
    }

    private static void add(String key, @Nullable Object value, List<Table> tables) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, item) -> add(key.isEmpty() ? String.valueOf(name) : key + "." + name, item, tables));
        } else if (value instanceof List<?> list
                && !list.isEmpty()
                && list.stream().allMatch(Map.class::isInstance)) {
            tables.add(table(
                    key, list.stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList()));
        } else {
            tables.get(0).row(key, show(value));
        }
    }

    private static Table table(String caption, List<Map<?, ?>> items) {
        Set<Object> keys = new LinkedHashSet<>();
        items.forEach(item -> keys.addAll(item.keySet()));
        Table table = new Table(
                caption,
                keys.stream()
                        .map(key -> items.stream().anyMatch(item -> item.get(key) instanceof Number)
                                ? Column.significant(key.toString(), DIGITS)
                                : Column.text(key.toString()))
                        .toList());
        for (Map<?, ?> item : items) {
            table.row(keys.stream()
                    .map(key -> item.containsKey(key) ? show(item.get(key)) : "")
                    .toArray());
        }
        return table;
    }

    private static String show(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Inputs::show).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + show(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof Double number ? Numbers.significant(number, DIGITS) : String.valueOf(value);
    }
}
