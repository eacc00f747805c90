package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One column of a sum such as {@code CARS+2*TRUCKS}, with its weight. */
record Term(double weight, Column column) {
    private static final String WEIGHT = "\\s*(\\d{1,9}(?:\\.\\d*)?|\\.\\d+)\\s*";
    private static final Pattern WEIGHT_FIRST = Pattern.compile(WEIGHT + "\\*(.+)");
    private static final Pattern WEIGHT_LAST = Pattern.compile("(.+)\\*" + WEIGHT);

    static List<Term> parse(String flag, String expression, List<Column> columns, Table table) {
        List<Term> terms = new ArrayList<>();
        boolean oneName = isExactly(expression, columns);
        for (String part : oneName ? new String[] {expression} : expression.split("\\+", -1)) {
            Matcher first = WEIGHT_FIRST.matcher(part);
            Matcher last = WEIGHT_LAST.matcher(part);
            boolean exact = isExactly(part, columns);
            String weight = exact ? "1" : first.matches() ? first.group(1) : last.matches() ? last.group(2) : "1";
            String name = exact ? part : first.matches() ? first.group(2) : last.matches() ? last.group(1) : part;
            // Names are matched without their punctuation, which must not swallow a sign or a stray operator.
            if (name.isBlank()
                    || (!isExactly(name, columns)
                            && (name.contains("*") || name.strip().matches("-.*|.*[-/]")))) {
                throw Messages.invalid(flag + " is " + quote(expression)
                        + ", but must be a column or a sum of columns, such as NBT+NBR or CARS+2*TRUCKS");
            }
            terms.add(new Term(Double.parseDouble(weight), Header.only(flag, name, columns, table)));
        }
        return terms;
    }

    private static boolean isExactly(String name, List<Column> columns) {
        return columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(name.strip()));
    }

    @Override
    public String toString() {
        return weight == 1
                ? column.name()
                : BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString() + "*" + column.name();
    }
}
