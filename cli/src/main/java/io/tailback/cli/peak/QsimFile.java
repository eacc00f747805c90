package io.tailback.cli.peak;

import io.tailback.TailbackException;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.input.TextFiles;
import io.tailback.formulas.Relaxation;
import io.tailback.internal.Checks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A data file of Qsim, the program of Taylor's thesis (Figure C.1): a title, then rows of {@code rho mu t}, which are the
 * load, the capacity per minute and the slice's end in minutes. A minus sign on each has a meaning of its own.
 */
final class QsimFile {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)([ed][-+]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final List<String> NAMES = List.of("rho", "mu", "t");

    /** A slice, in minutes. If it is a reset, it starts from no queue. */
    record Row(String label, double duration, double arrivalRate, double capacity, boolean reset) {}

    private record Line(int number, List<String> cells) {}

    private final Path file;
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private String title = "";
    private double clock;

    private QsimFile(Path file) {
        this.file = file;
    }

    static boolean isNamedLikeOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".dat");
    }

    static QsimFile read(Path file, @Nullable Charset encoding) {
        QsimFile qsim = new QsimFile(file);
        List<Line> lines = qsim.dataLines(TextFiles.lines(file, encoding));
        if (lines.isEmpty()) {
            throw Checks.invalid(file + " has no rows; a Qsim file is a title, then rows of 'rho mu t'");
        }
        qsim.checkCommas(lines);
        lines.forEach(qsim::add);
        return qsim;
    }

    String title() {
        return title.isEmpty() ? String.valueOf(file.getFileName()) : title;
    }

    List<Row> rows() {
        return rows;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns whether the first row is at t = 0, which asks for its equilibrium (Figure C.7). */
    boolean startsAtEquilibrium() {
        return rows.get(0).duration == 0 && !rows.get(0).reset;
    }

    private List<Line> dataLines(List<String> texts) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            // Old editors end a file with control-Z, and word processors have spaces and minus signs of their own.
            String text = texts.get(i)
                    .replaceAll("[\\h\\x1A]+", " ")
                    .replace('−', '-')
                    .strip();
            List<String> cells = cells(text.replaceFirst("[#!].*", ""));
            if (cells.isEmpty()) {
                continue;
            }
            if (cells.size() == 3 && cells.stream().allMatch(NUMBER.asMatchPredicate())) {
                lines.add(new Line(i + 1, cells));
            } else if (lines.isEmpty() && title.isEmpty() && !looksLikeARow(cells)) {
                title = text;
            } else if (!lines.isEmpty() || !isHeading(cells)) {
                throw invalid(i + 1, TextFiles.quote(text) + " is not the three numbers 'rho mu t' of a Qsim file");
            }
        }
        return lines;
    }

    /** A title may hold numbers, but one that starts with two is a mistyped row. */
    private static boolean looksLikeARow(List<String> cells) {
        return cells.size() > 1 && cells.stream().limit(2).allMatch(NUMBER.asMatchPredicate());
    }

    /** Returns whether a line is words, such as the columns' names, and not a mistyped row. */
    private static boolean isHeading(List<String> cells) {
        return cells.stream().noneMatch(NUMBER.asMatchPredicate());
    }

    /** Splits at spaces or semicolons; and at commas too, unless they are within the numbers. */
    private static List<String> cells(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replace('"', ' ');
        List<String> spaced = split(plain, ",? +|;|,$");
        return spaced.size() == 3 ? spaced : split(plain, "[ ,;]");
    }

    private static List<String> split(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** A comma within a number is a decimal mark only if the file shows that it is. */
    private void checkCommas(List<Line> lines) {
        List<String> all = lines.stream().flatMap(line -> line.cells.stream()).toList();
        boolean decimal = all.stream().noneMatch(cell -> cell.contains("."))
                && all.stream()
                        .anyMatch(cell ->
                                cell.contains(",") && !THOUSANDS.matcher(cell).matches());
        for (Line line : lines) {
            for (String cell : line.cells) {
                if (!decimal && cell.contains(",")) {
                    throw invalid(
                            line.number,
                            TextFiles.quote(cell) + " is ambiguous; use one decimal mark"
                                    + " throughout, and no mark for thousands");
                }
            }
        }
    }

    private void add(Line line) {
        double rho = number(line, 0);
        double mu = number(line, 1);
        double t = number(line, 2);
        double load = Math.abs(rho);
        boolean reset = line.cells.get(0).startsWith("-");
        if (reset) {
            clock = 0;
            notes.add("A negative rho starts its slice afresh: from no queue, and with the clock at zero.");
        }
        double capacity = Math.abs(mu);
        if (mu < 0) {
            if (load == 1) {
                throw invalid(line.number, "a negative mu asks for the relaxation time, which is endless at rho = 1");
            }
            capacity = Relaxation.of(load, 1).time();
            notes.add("A negative mu is multiplied by its relaxation time, so that t counts relaxation times.");
        }
        // A sum of slice lengths may pass an equal end time by rounding.
        if (t >= 0 && t < clock * (1 - 1e-12) && !line.cells.get(2).startsWith("-")) {
            throw invalid(
                    line.number,
                    "t is " + Checks.show(t) + ", but must not be before the last slice's end, " + Checks.show(clock)
                            + "; write a slice's length with a minus sign");
        }
        double duration = Math.max(0, t < 0 ? -t : t - clock);
        String label = Numbers.plain(clock) + " (to " + Numbers.plain(clock + duration) + ")";
        rows.add(new Row(label, duration, load * capacity, capacity, reset));
        clock = t > 0 ? t : clock + duration;
    }

    private double number(Line line, int column) {
        String cell = line.cells.get(column);
        double value = Double.parseDouble(cell.replace(',', '.').replace('d', 'e'));
        if (Double.isInfinite(value)) {
            throw invalid(line.number, NAMES.get(column) + " is " + TextFiles.quote(cell) + ", but must be finite");
        }
        return value;
    }

    private TailbackException invalid(int line, String complaint) {
        return Checks.invalid(file + ", line " + line + ": " + complaint);
    }
}
