package io.tailback.cli.scenario;

import io.tailback.TailbackException;
import io.tailback.cli.input.Spelling;
import io.tailback.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a scenario. Reading it as a type that it is not refuses it by name; the engine checks its range. */
public final class Value {
    private static final int LONGEST_QUOTE = 60;

    private final @Nullable Object content;
    private final @Nullable Value parent;
    private final String key;
    private final int index;

    /** The value is under the key if the index is negative, and else at the index. */
    Value(@Nullable Object content, @Nullable Value parent, String key, int index) {
        this.content = content;
        this.parent = parent;
        this.key = key;
        this.index = index;
    }

    public boolean isNumber() {
        return content instanceof Number;
    }

    public boolean isText() {
        return content instanceof String;
    }

    public boolean isList() {
        return content instanceof List;
    }

    public boolean isMap() {
        return content instanceof Map;
    }

    public double number() {
        if (content instanceof Number number) {
            return number.doubleValue();
        }
        throw mustBe("a number");
    }

    /** Returns a whole number, which may be written as 3.0. One too large for an int is past every limit. */
    public int integer() {
        double number = isNumber() ? number() : Double.NaN;
        if (number != Math.rint(number) || Double.isInfinite(number)) {
            throw mustBe("a whole number");
        }
        if (number > Integer.MAX_VALUE) {
            throw Checks.limit(path() + " is " + describe(content) + ", past the limit of " + Integer.MAX_VALUE);
        }
        if (number < Integer.MIN_VALUE) {
            throw mustBe("a whole number, 0 or more");
        }
        return (int) number;
    }

    public long longInteger() {
        if (content instanceof Long whole) {
            return whole;
        }
        double number = isNumber() ? number() : Double.NaN;
        if (number != Math.rint(number) || Math.abs(number) >= 0x1p63) {
            throw mustBe("a whole number of at most 18 digits");
        }
        return (long) number;
    }

    public boolean flag() {
        if (content instanceof Boolean flag) {
            return flag;
        }
        throw mustBe("true or false");
    }

    /** Returns text. A number serves as a name too, as in {@code id: 7}. */
    public String text() {
        if (content instanceof String || content instanceof Number) {
            return content.toString();
        }
        throw mustBe("text");
    }

    public String choice(List<String> words) {
        if (content instanceof String word && words.contains(word)) {
            return word;
        }
        throw mustBe("one of " + String.join(", ", words)
                + (content instanceof String word ? Spelling.suggestion(word, words) : ""));
    }

    public Fields fields() {
        if (content instanceof Map<?, ?> map) {
            return new Fields(map, this);
        }
        throw mustBe("a map of keys");
    }

    public List<Value> list() {
        if (!(content instanceof List<?> items)) {
            throw mustBe("a list");
        }
        List<Value> values = new ArrayList<>(items.size());
        for (Object item : items) {
            values.add(new Value(item, this, key, values.size()));
        }
        return values;
    }

    public double[] numbers() {
        return list().stream().mapToDouble(Value::number).toArray();
    }

    public double[][] matrix() {
        return list().stream().map(Value::numbers).toArray(double[][]::new);
    }

    /** Returns a refusal that names this value and says what is allowed. */
    public TailbackException mustBe(String allowed) {
        return Checks.invalid(path() + " is " + describe(content) + ", but must be " + allowed);
    }

    /** Returns its place in the scenario, such as {@code slices[2].capacity}. */
    public String path() {
        return parent == null ? key : parent.path() + (index < 0 ? "." + key : "[" + index + "]");
    }

    static String describe(@Nullable Object content) {
        if (content instanceof String text) {
            return "the text '" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
                    + "'";
        }
        if (content instanceof Number number) {
            return Checks.show(number.doubleValue());
        }
        return content instanceof List ? "a list" : content instanceof Map ? "a map" : String.valueOf(content);
    }
}
