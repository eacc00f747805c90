package io.tailback.cli.counts;

import io.tailback.TailbackException;
import io.tailback.cli.input.InputLimits;
import io.tailback.cli.input.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** CSV and its kin. The separator is the one under which the top of the file has the widest header over times. */
final class DelimitedTable implements Table {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern ONE_CELL = Pattern.compile("(?i)[\\d:]+ [ap]m|(start|end) time|\\S+ [(\\[]\\S+");
    private static final int HEAD = 1 << 16;
    private static final Pattern SWALLOWED_ROW =
            Pattern.compile("\\n[^\\n]{0,40}\\d:?\\d\\d[^\\n]{0,20}[,;\\t|]\\h*\\d");

    private final String name;
    private final char separator;
    private final String head;
    private final @Nullable Text rest;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long line;
    private long characters;
    private int rowCharacters;

    private DelimitedTable(String name, char separator, String head, @Nullable Text rest) {
        this.name = name;
        this.separator = separator;
        this.head = head;
        this.rest = rest;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(!Character.isWhitespace(separator))
                .setTrailingData(true)
                .setLenientEof(rest == null)
                .get();
        try {
            parser = CSVParser.parse(new Limited(), format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records = parser.iterator();
    }

    static Table open(Text text, String name, CountOptions options) {
        char[] buffer = new char[HEAD];
        int length = 0;
        for (int count; length < HEAD && (count = text.read(buffer, length, HEAD - length)) >= 0; ) {
            length += count;
        }
        String head = new String(buffer, 0, length);
        return new DelimitedTable(name, separatorOf(head, name, options), head, text);
    }

    private static char separatorOf(String head, String name, CountOptions options) {
        List<Character> present = SEPARATORS
                .chars()
                .filter(c -> head.indexOf(c) >= 0)
                .mapToObj(c -> (char) c)
                .toList();
        char best = present.isEmpty() ? ',' : present.get(0);
        int widest = 0;
        for (char separator : present) {
            int width = headerWidth(head, name, separator, options);
            // If none will do, the commonest gives the most telling refusal when the file is read in earnest.
            if (width > widest || (widest == 0 && occurrences(head, separator) > occurrences(head, best))) {
                widest = width;
                best = separator;
            }
        }
        return widest == 0 && headerWidth(head, name, ' ', options) > 0 ? ' ' : best;
    }

    /** Returns the number of headings that a separator gives, or 0 if it gives no header. */
    private static int headerWidth(String head, String name, char separator, CountOptions options) {
        try {
            List<Column> columns = HeaderSearch.find(new DelimitedTable(name, separator, head, null), options)
                    .columns();
            boolean otherwiseSeparated = separator == ' '
                    && columns.stream().anyMatch(column -> column.name().matches(".*[" + SEPARATORS + "].*"));
            return otherwiseSeparated ? 0 : columns.size();
        } catch (TailbackException notThisOne) {
            return 0;
        }
    }

    /** Joins what spaces have parted: 7:15 AM, Start Time, Demand (veh/h). */
    private static List<String> betweenSpaces(List<String> words) {
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            int last = cells.size() - 1;
            if (last >= 0 && ONE_CELL.matcher(cells.get(last) + " " + word).matches()) {
                cells.set(last, cells.get(last) + " " + word);
            } else if (!word.isEmpty()) {
                cells.add(word);
            }
        }
        return cells;
    }

    private static long occurrences(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (true) {
                line = parser.getCurrentLineNumber() + 1;
                rowCharacters = 0;
                if (!records.hasNext()) {
                    return null;
                }
                List<String> cells = Arrays.asList(records.next().values());
                Row row = new Row(line, separator == ' ' ? betweenSpaces(cells) : cells);
                check(row);
                if (!row.isBlank()) {
                    return row;
                }
            }
        } catch (UncheckedIOException e) {
            throw unclosedQuote();
        }
    }

    private void check(Row row) {
        if (line > CountLimits.ROWS) {
            throw InputLimits.exceeded(name, CountLimits.ROWS, "rows");
        }
        if (row.size() > CountLimits.COLUMNS) {
            throw InputLimits.exceeded(at(line), CountLimits.COLUMNS, "columns");
        }
        // Two stray quotes make one cell of all the rows between them.
        if (parser.getCurrentLineNumber() > line
                && row.raw().stream()
                        .anyMatch(cell -> SWALLOWED_ROW.matcher(cell).find())) {
            throw unclosedQuote();
        }
    }

    private TailbackException unclosedQuote() {
        return Messages.invalid(at(line) + ": a quote (\") opens a cell and is not closed on its line");
    }

    @Override
    public Optional<String> note() {
        return rest == null ? Optional.empty() : rest.note();
    }

    @Override
    public void close() {
        if (rest != null) {
            rest.close();
        }
    }

    /** The head and then the rest, cut off before the parser can gather a row without end. */
    private final class Limited extends Reader {
        @Override
        public int read(char[] into, int offset, int length) {
            int count;
            if (characters < head.length()) {
                count = Math.min(length, head.length() - (int) characters);
                head.getChars((int) characters, (int) characters + count, into, offset);
            } else {
                count = rest == null ? -1 : rest.read(into, offset, length);
            }
            if ((characters += Math.max(count, 0)) > CountLimits.BYTES) {
                throw InputLimits.exceeded(name, CountLimits.BYTES, "bytes in a count file");
            }
            if ((rowCharacters += Math.max(count, 0)) > CountLimits.ROW_CHARACTERS + length) {
                throw InputLimits.exceeded(
                        at(line), CountLimits.ROW_CHARACTERS, "characters in a row; is a quote left open?");
            }
            return count;
        }

        @Override
        public void close() {
            // The table closes the text.
        }
    }
}
