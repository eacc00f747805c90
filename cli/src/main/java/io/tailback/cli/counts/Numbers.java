package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of a table. Most show by their form which mark is the decimal one. {@code 1.200} and {@code 1,200}
 * do not, and are read as the table's other numbers are written.
 */
final class Numbers {
    private static final char NONE = 0;
    private static final char BOTH = 1;
    private static final Pattern POINT = form("\\.", ",");
    private static final Pattern COMMA = form(",", "\\.");
    private static final Pattern WITH_UNIT = Pattern.compile("(\\P{L}++)(.{1,40})");

    private final Table table;
    private final List<Column> columns;
    private final List<Reading> readings;
    private final char stated;
    private final Set<String> notes;
    private final Map<Column, Boolean> amongHundreds = new HashMap<>();
    private final Map<Column, Character> shown = new HashMap<>();

    Numbers(Table table, List<Column> columns, List<Reading> readings, char stated, Set<String> notes) {
        this.table = table;
        this.columns = columns;
        this.readings = readings;
        this.stated = stated;
        this.notes = notes;
    }

    private static Pattern form(String decimal, String thousands) {
        String grouped = "[1-9]\\d{0,2}(?:[" + thousands + " '\\u2019]\\d{3}){1,5}";
        return Pattern.compile("[-+\\u2212]?(?:(?:\\d++(?:" + decimal + "\\d*+)?|" + decimal
                + "\\d++)(?:[eE][-+]?\\d++)?|" + grouped + "(?:" + decimal + "\\d*+)?)");
    }

    static boolean isNumber(String cell) {
        return isDigits(cell)
                || POINT.matcher(cell).matches()
                || COMMA.matcher(cell).matches();
    }

    /** Returns a cell's value, taking a point as decimal if it can be; or 0 if it is no number. */
    static double roughly(String cell) {
        return isNumber(cell) ? value(cell, POINT.matcher(cell).matches() ? '.' : ',') : 0;
    }

    /** Returns a cell in two parts: its number, and the known unit typed after it or "". */
    static List<String> split(String cell) {
        if (isNumber(cell)) {
            return List.of(cell, "");
        }
        Matcher parts = WITH_UNIT.matcher(cell);
        if (parts.matches() && Unit.parse(parts.group(2)) != null) {
            return List.of(parts.group(1).strip(), parts.group(2));
        }
        return List.of(cell, "");
    }

    /** Returns the value of a cell's number, which must be finite and not negative. */
    double read(String number, Reading reading, Column column) {
        if (!isNumber(number)) {
            boolean missing = number.matches("(?i)[-*?.\\u2013\\u2014]*|#?n/?a|null|none|x");
            throw Messages.invalid(table.at(reading.line(), column) + ": "
                    + (missing
                            ? "the value is missing" + (number.isEmpty() ? "" : " (" + quote(number) + ")")
                                    + ", and is not taken for 0"
                            : quote(number) + " is not a number")
                    + "; fill it in, or delete the row to make a pause");
        }
        double value = value(number, isDigits(number) ? '.' : markOf(number, reading, column));
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw Messages.invalid(table.at(reading.line(), column) + ": the value is " + quote(number)
                    + ", but must be a finite number, 0 or more");
        }
        return value + 0.0;
    }

    private char markOf(String number, Reading reading, Column column) {
        char own = markShownBy(number);
        if (own != NONE) {
            if (stated != NONE && own != stated && table.separator() != Table.WORKBOOK) {
                throw Messages.invalid(table.at(reading.line(), column) + ": " + quote(number)
                        + " does not fit --decimal " + nameOf(stated));
            }
            return own;
        }
        if (stated != NONE || value(number, '.') == value(number, ',')) {
            return stated == NONE ? '.' : stated;
        }
        char mark = shown.computeIfAbsent(column, this::markShownFor);
        if (mark == '.' || mark == ',') {
            return mark;
        }
        boolean thousands = mark == NONE && amongHundreds.computeIfAbsent(column, this::marksThousands);
        char written = number.contains(",") ? ',' : '.';
        boolean commaSeparated = mark == NONE && table.separator() == ',';
        if (commaSeparated ? written == '.' && !thousands : mark == NONE && number.indexOf(written) == 3) {
            // No road carries 825,125 vehicles in an interval, and a point is what a comma-separated file should have.
            return written;
        }
        if (commaSeparated ? written == ',' && number.indexOf(written) < 3 : thousands) {
            notes.add(table.name() + ", column " + column + ": the " + nameOf(written)
                    + " in numbers was read as marking thousands; if it is decimal, give --decimal " + nameOf(written));
            return written == ',' ? '.' : ',';
        }
        throw Messages.invalid(table.at(reading.line(), column) + ": " + quote(number)
                + " could have a decimal mark or a thousands separator; give --decimal point or --decimal comma");
    }

    private static String nameOf(char mark) {
        return mark == '.' ? "point" : "comma";
    }

    /** An hourly capacity is often one figure all the way down, and 1.800 is then far likelier 1800 than 1.8. */
    private boolean marksThousands(Column column) {
        boolean hourlyCapacity = Vocabulary.is(Vocabulary.CAPACITY, column)
                && (column.unit() == null || Unit.PER_HOUR.equals(column.unit()));
        return hourlyCapacity || isAmongHundreds(column);
    }

    /** Returns whether a column runs 950, 1.020, 990: whole numbers in the hundreds, and none above without a mark. */
    private boolean isAmongHundreds(Column column) {
        List<String> cells = readings.stream()
                .map(reading -> split(reading.cell(column)).get(0))
                .toList();
        return cells.stream().anyMatch(cell -> isDigits(cell) && cell.length() == 3)
                && cells.stream()
                        .noneMatch(cell -> isDigits(cell) ? cell.length() > 3 : isNumber(cell) && cell.length() > 6);
    }

    /** Returns the mark that a column's own numbers show, or failing that the other columns'. */
    private char markShownFor(Column column) {
        // A workbook's true numbers say nothing about how someone typed the ones stored as text.
        if (table.separator() == Table.WORKBOOK) {
            return NONE;
        }
        char own = markShownIn(List.of(column));
        return own != NONE
                ? own
                : markShownIn(columns.stream().filter(Numbers::holdsTraffic).toList());
    }

    /** Coordinates and codes keep their points in a file of decimal commas. */
    private static boolean holdsTraffic(Column column) {
        return !column.key().matches("lat.*|lon.*|lng|[xy]|.*(id|code|ref|version)|notes?|remarks?|comments?");
    }

    private char markShownIn(List<Column> witnesses) {
        char found = NONE;
        for (Reading reading : readings) {
            String[] cells = reading.cells().split("\n", -1);
            for (Column column : witnesses) {
                char mark = column.index() < cells.length
                        ? markShownBy(split(cells[column.index()]).get(0))
                        : NONE;
                found = (mark == NONE || mark == found) ? found : found == NONE ? mark : BOTH;
            }
        }
        return found;
    }

    private static char markShownBy(String number) {
        if (isDigits(number)) {
            return NONE;
        }
        boolean point = POINT.matcher(number).matches();
        return point == COMMA.matcher(number).matches() ? NONE : point ? '.' : ',';
    }

    private static double value(String number, char mark) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if (c == mark || c == '\u2212') {
                plain.append(c == mark ? '.' : '-');
            } else if (c == '-' || c == '+' || Character.isLetterOrDigit(c)) {
                plain.append(c);
            }
        }
        return Double.parseDouble(plain.toString());
    }

    private static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return !cell.isEmpty();
    }
}
