package io.tailback.cli.answer;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table's column: a heading, with its unit in brackets, and how people see its numbers. CSV gets them unrounded.
 *
 * @param numeric whether it is set flush right
 */
public record Column(String heading, boolean numeric, DoubleFunction<String> format) {
    public static Column text(String heading) {
        return new Column(heading, false, Numbers::plain);
    }

    public static Column fixed(String heading, int decimals) {
        return new Column(heading, true, value -> Numbers.fixed(value, decimals));
    }

    /** Returns a column for numbers of any size, such as probabilities. */
    public static Column significant(String heading, int digits) {
        return new Column(heading, true, value -> Numbers.significant(value, digits));
    }

    /** Returns a column whose cells are fractions, shown as percentages. */
    public static Column percent(String heading) {
        return new Column(heading, true, Numbers::percent);
    }

    /** Returns a cell as people see it. */
    public String show(@Nullable Object cell) {
        if (cell instanceof Integer || cell instanceof Long) {
            return cell.toString();
        }
        return cell instanceof Number number
                ? format.apply(number.doubleValue())
                : cell == null ? Numbers.NONE : cell.toString();
    }
}
