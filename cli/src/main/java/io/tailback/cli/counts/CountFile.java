package io.tailback.cli.counts;

import static io.tailback.cli.input.TextFiles.quote;

import io.tailback.TailbackException;
import io.tailback.cli.input.InputLimits;
import io.tailback.cli.input.Text;
import io.tailback.cli.input.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The counts of one site, in order of time. A column's cells are checked only when it is asked for, so a missing value
 * in another does no harm. Every refusal is a {@link TailbackException} that says where, and what would settle it.
 */
public final class CountFile {
    private final Table table;
    private final Header header;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Reading> readings;
    private final List<Interval> intervals;
    private final Rates rates;

    private CountFile(Table table, CountOptions options) {
        this.table = table;
        header = HeaderSearch.find(table, options);
        Dates dates = new Dates(table, header, options);
        readings = new Selection(table, header, options, dates, notes).read();
        table.note().ifPresent(notes::add);
        boolean dayFirst = dates.dayIsFirst(readings, notes);
        List<Moment> moments =
                readings.isEmpty() ? List.of() : new Moments(table, header, notes).inOrder(readings, dayFirst);
        boolean endStamped = isEndStamped(options, moments);
        if (endStamped && areLastMinutes(moments)) {
            moments = moments.stream().map(moment -> moment.plus(60)).toList();
        }
        LocalDate day = options.day();
        if (day != null) {
            moments = moments.stream()
                    .filter(moment -> day.equals(dayOf(moment, endStamped)))
                    .toList();
        }
        if (moments.isEmpty()) {
            throw day != null ? dates.noSuchDay(dayFirst) : Messages.invalid(table.name() + " has no rows of counts");
        }
        Timeline timeline = new Timeline(table, moments, endStamped, options, notes);
        intervals = timeline.intervals();
        rates = new Rates(
                table,
                header,
                timeline,
                new Numbers(table, header.values(), readings, options.decimalMark(), notes),
                options,
                notes);
    }

    /** Reads a workbook or delimited text. The content tells which it is. */
    public static CountFile read(Path file, CountOptions options) {
        options.check();
        if (!isWorkbook(file)) {
            return read(TextFiles.bytes(file), file.toString(), options);
        }
        try (Table table = SheetTable.open(file, options)) {
            return new CountFile(table, options);
        }
    }

    /** Reads delimited text from a stream, which messages call by the given name, and closes it. */
    public static CountFile read(InputStream in, String name, CountOptions options) {
        try (Text text = TextFiles.open(in, name, options.charset())) {
            options.check();
            if (options.sheet != null) {
                throw Messages.invalid(name + " is not a workbook, so it has no sheet for --sheet; leave that out");
            }
            return new CountFile(DelimitedTable.open(text, name, options), options);
        }
    }

    private static boolean isWorkbook(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = TextFiles.bytes(file)) {
            if (Files.size(file) > CountLimits.BYTES) {
                throw InputLimits.exceeded(file.toString(), CountLimits.BYTES, "bytes in a count file");
            }
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException e) {
            throw TextFiles.unreadable(file.toString(), e);
        }
    }

    /** A range, or a column of ends beside the starts, leaves nothing for the flag to settle. */
    private boolean isEndStamped(CountOptions options, List<Moment> moments) {
        if (header.end() != null
                || moments.stream().anyMatch(moment -> moment.stamp().length() > 0)) {
            return false;
        }
        if (header.endStamped() && !options.endStamped) {
            notes.add(table.name() + ": each time in column " + header.time() + " was read as the end of its interval");
        }
        boolean ends = options.endStamped || header.endStamped();
        boolean hinted = moments.stream().anyMatch(moment -> moment.stamp().clock() == Stamp.DAY)
                || areLastMinutes(moments)
                || header.above().stream().flatMap(row -> row.filled().stream()).anyMatch(Vocabulary::speaksOfEnds);
        if (!ends && hinted) {
            notes.add(table.name()
                    + ": each time was read as the start of its interval; if it is the end, give --end-stamped");
        }
        return ends;
    }

    /** Some counters stamp 07:00 to 07:15 with its last minute, 07:14. */
    private static boolean areLastMinutes(List<Moment> moments) {
        return moments.size() > 1
                && moments.stream().allMatch(moment -> moment.stamp().clock() % 300 == 240);
    }

    /** An interval that ends at the stroke of a day's first midnight belongs to the day before. */
    private static @Nullable LocalDate dayOf(Moment moment, boolean endStamped) {
        LocalDate date = moment.date();
        return date != null && endStamped && moment.local() == date.toEpochDay() * Stamp.DAY ? date.minusDays(1) : date;
    }

    /** Returns the first line of text above the headings, if there is one. */
    public Optional<String> title() {
        return header.above().stream()
                .map(row -> String.join(table.separator() == ',' ? ", " : " ", row.filled())
                        .replaceFirst("^#+ *", ""))
                .filter(line -> !line.isEmpty() && !line.startsWith("```") && !line.matches("(?i)sep=.?"))
                .findFirst();
    }

    /** Returns the intervals, of which there is at least one. */
    public List<Interval> intervals() {
        return intervals;
    }

    /** Returns the pauses and whatever was assumed, for stderr. Ask last: reading a column can add to them. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns whether the file has a column of capacities. One with nothing in it does not count. */
    public boolean hasCapacity() {
        return !capacityColumns().isEmpty();
    }

    /** Returns the capacity in each interval, in veh/h. */
    public double[] capacities() {
        List<Column> found = capacityColumns();
        if (found.size() != 1) {
            throw Messages.invalid(table.name()
                    + (found.isEmpty()
                            ? " has no capacities"
                            : " has several columns of capacities (" + Messages.list(found) + ")")
                    + "; give --capacity in veh/h, or one column headed 'capacity'");
        }
        return rates.capacity(found.get(0));
    }

    /** Returns the demand that {@code --demand} names, or with null the file's own column of demand or counts. */
    public Series demand(@Nullable String expression) {
        return expression == null ? sum(List.of(new Term(1, ownDemand()))) : demand("--demand", expression);
    }

    /** Returns a column, or a sum such as {@code CARS+2*TRUCKS}, that the given flag names. */
    public Series demand(String flag, String expression) {
        return sum(Term.parse(flag, expression, header.values(), table));
    }

    private Series sum(List<Term> terms) {
        double[] sum = new double[intervals.size()];
        for (Term term : terms) {
            double[] column = rates.demand(term.column());
            checkVolume(term.column(), column);
            noteNearerTimes(term.column());
            for (int i = 0; i < sum.length; i++) {
                sum[i] += term.weight() * column[i];
            }
        }
        return new Series(terms.stream().map(Term::toString).collect(Collectors.joining("+")), sum);
    }

    /** Beside a capacity, a volume is often hourly too. Read as a count it would then be far above the capacity. */
    private void checkVolume(Column column, double[] perHour) {
        if (rates.isGuess(column)
                && Vocabulary.is(Vocabulary.VOLUME, column)
                && capacityColumns().size() == 1) {
            Column capacity = capacityColumns().get(0);
            double usual = readings.stream()
                    .mapToDouble(reading -> Numbers.roughly(reading.cell(capacity)))
                    .average()
                    .orElse(0);
            if (Arrays.stream(perHour).average().orElse(0) > 1.5 * usual) {
                throw Messages.invalid(table.name() + ": column " + quote(column.name())
                        + " could be vehicles per interval or per hour; give --units count or --units veh/h");
            }
        }
    }

    /** Tables set side by side, such as a morning's and an evening's, each have their own times. */
    private void noteNearerTimes(Column demand) {
        for (Column column : header.values()) {
            String cell = readings.get(0).cell(column);
            if (column.index() > header.time().index() + 1
                    && column.index() < demand.index()
                    && cell.contains(":")
                    && Stamp.parse(cell) != null) {
                notes.add(table.name() + ": the times were taken from column " + header.time() + "; if those of "
                        + demand + " are in column " + column + ", give --time-column " + quote(column.name()));
            }
        }
    }

    private List<Column> capacityColumns() {
        return header.values().stream()
                .filter(column -> Vocabulary.is(Vocabulary.CAPACITY, column))
                .filter(column -> readings.stream()
                        .anyMatch(reading -> !reading.cell(column).isEmpty()))
                .toList();
    }

    private Column ownDemand() {
        List<Column> others = header.values().stream()
                .filter(column -> !Vocabulary.is(Vocabulary.CAPACITY, column))
                .toList();
        List<Column> named = others.stream().filter(Vocabulary::namesDemand).toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        List<Column> numeric = others.stream()
                .filter(column -> readings.stream()
                        .anyMatch(reading -> Numbers.isNumber(
                                Numbers.split(reading.cell(column)).get(0))))
                .toList();
        if (numeric.isEmpty()) {
            throw Messages.invalid(table.name() + " has no column of demand or counts; its columns are "
                    + Messages.list(header.columns()));
        }
        if (others.size() == 1
                && (others.get(0).unit() != null || others.get(0).key().matches("total|cars|[nsew]b[ltr]?"))) {
            return others.get(0);
        }
        if (numeric.size() == 1 && Vocabulary.suggestsTraffic(numeric.get(0))) {
            return numeric.get(0);
        }
        throw Messages.invalid(table.name()
                + ": choose the demand with --demand, as one column or a sum such as A+2*B; the choices are "
                + Messages.list(numeric));
    }
}
