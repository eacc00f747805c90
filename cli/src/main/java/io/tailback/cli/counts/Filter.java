package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column that must hold the value that a flag gives. With none given, it must not hold several. */
final class Filter {
    /** More choices than a message would list. */
    private static final int MOST_CHOICES = 200;

    private static final Pattern AS_DECIMAL = Pattern.compile("\\d{1,9}[.,]0+|\\d(\\.\\d+)?[eE]\\+0?\\d");

    private static final class Choice {
        final long firstLine;
        long rows;

        Choice(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    private final String flag;
    private final Column column;
    private final @Nullable String wanted;
    private final Map<String, Choice> seen = new LinkedHashMap<>();
    private String lastCell = "";
    private Choice last = new Choice(0);
    private boolean passes;
    private long passed;
    private boolean several;

    Filter(String flag, Column column, @Nullable String wanted) {
        this.flag = flag;
        this.column = column;
        this.wanted = wanted == null ? null : plain(Row.tidy(wanted));
        passes = wanted == null;
    }

    Column column() {
        return column;
    }

    boolean accepts(String cell, long line) {
        if (!cell.equals(lastCell)) {
            lastCell = cell;
            String value = plain(cell);
            several |= wanted == null
                    && !seen.isEmpty()
                    && !value.equalsIgnoreCase(seen.keySet().iterator().next());
            passes = wanted == null ? !several : value.equalsIgnoreCase(wanted);
            last = seen.getOrDefault(value, new Choice(line));
            if (seen.size() < MOST_CHOICES && !value.isEmpty()) {
                seen.put(value, last);
            }
        }
        last.rows++;
        passed += passes ? 1 : 0;
        return passes;
    }

    /** Refuses a choice that was needed and not made, or that nothing matched. */
    void finish(Table table, Set<String> notes) {
        if (several) {
            throw Messages.invalid(
                    table.name() + " holds several sites; choose one with --site: " + Messages.list(seen.keySet()));
        }
        if (passed == 0 && wanted != null) {
            throw Messages.invalid(table.name() + " has no " + quote(wanted) + " in column " + column + " for " + flag
                    + "; the choices are " + Messages.list(seen.keySet()));
        }
        // A value that one row alone has is likely to be a slip, which may have cost the chosen rows one of theirs.
        seen.entrySet().stream()
                .filter(choice -> choice.getValue().rows == 1 && passed > 1)
                .findFirst()
                .ifPresent(choice -> notes.add(table.at(choice.getValue().firstLine, column) + ": no other row has "
                        + quote(choice.getKey()) + ", and this one was left out; is it a slip?"));
    }

    /** Site 1 comes out of some programs as 1.0. */
    private static String plain(String value) {
        double number = AS_DECIMAL.matcher(value).matches() ? Double.parseDouble(value.replace(',', '.')) : 0.5;
        return number % 1 == 0 && !value.matches("\\d+[.,]000") ? Long.toString((long) number) : value;
    }
}
