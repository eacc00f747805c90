package io.tailback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailback.TailbackException;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.output.Csv;
import io.tailback.cli.output.Format;
import io.tailback.cli.output.Json;
import io.tailback.cli.output.PlainText;
import io.tailback.internal.Checks;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a batch's answers. Any thread may turn an answer into text; what it gets back writes that text, and is run in
 * order, by one thread at a time.
 */
final class BatchOutput {
    private final String source;
    private final Format format;
    private final Terminal terminal;
    private final Reporter reporter;
    private long count;
    private long failures;
    private String csvHeader = "";

    BatchOutput(String source, Format format, Terminal terminal, Reporter reporter) {
        this.source = source;
        this.format = format;
        this.terminal = terminal;
        this.reporter = reporter;
    }

    Runnable answer(long number, @Nullable Object scenario, Answer answer) {
        if (format != Format.TABLE && !reporter.wants(number)) {
            return then(forPrograms(number, answer), reporter::skip);
        }
        String title = title(scenario, number == 1 ? source : source + ", scenario " + number);
        // A presentation may solve, so it is built here, on the thread that owns the solver.
        Presentation presentation = answer.presentation().get();
        Runnable print = format == Format.TABLE
                ? printing((number == 1 ? "" : "\n") + PlainText.printable(title) + "\n\n"
                        + PlainText.of(presentation, answer.solver()))
                : forPrograms(number, answer);
        return then(print, () -> reporter.add(title, scenario, presentation, answer.solver()));
    }

    /** Takes the scenario's place in the input, or nothing for a fault in reading, whose message has its own. */
    Runnable failure(String where, TailbackException failure) {
        String message = String.valueOf(failure.getMessage());
        return () -> {
            count++;
            failures++;
            reporter.addFailure(source + ", scenario " + count, message);
            if (format == Format.JSON) {
                terminal.print(Json.of(Json.tree(failure)) + "\n");
            } else {
                terminal.flush();
                terminal.complain(where.isEmpty() ? message : where + ": " + message);
            }
        };
    }

    void flush() {
        terminal.flush();
    }

    /** Returns the exit status. */
    int finish() {
        if (count == 0) {
            throw Checks.invalid("the input holds no scenario");
        }
        if (failures > 0 && (count > 1 || format == Format.JSON)) {
            terminal.flush();
            terminal.complain(failures + " of " + count + " scenarios failed");
        }
        return failures == 0 ? 0 : Main.FAILED;
    }

    /** Returns a scenario's own title, or else the given one. */
    static String title(@Nullable Object scenario, String otherwise) {
        Object title =
                scenario instanceof Map<?, ?> keys ? keys.get(keys.containsKey("title") ? "title" : "name") : null;
        return title != null ? title.toString() : otherwise;
    }

    private static Runnable then(Runnable first, Runnable second) {
        return () -> {
            first.run();
            second.run();
        };
    }

    private Runnable forPrograms(long number, Answer answer) {
        return format == Format.JSON ? printing(Json.of(Json.tree(answer)) + "\n") : csv(number, answer);
    }

    private Runnable printing(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return () -> {
            count++;
            terminal.print(bytes);
        };
    }

    /** Models differ in their keys, so a header goes before each run of rows that has new ones. */
    private Runnable csv(long number, Answer answer) {
        List<Map<String, @Nullable Object>> rows = Csv.rows(Json.tree(answer));
        Set<String> names = new LinkedHashSet<>(List.of("scenario"));
        rows.forEach(row -> names.addAll(row.keySet()));
        StringBuilder lines = new StringBuilder();
        for (Map<String, @Nullable Object> row : rows) {
            Map<String, @Nullable Object> cells = new LinkedHashMap<>();
            names.forEach(name -> cells.put(name, row.get(name)));
            cells.put("scenario", number);
            lines.append(Csv.line(cells.values()));
        }
        String header = Csv.line(names);
        Runnable body = printing(lines.toString());
        return () -> {
            if (!header.equals(csvHeader)) {
                terminal.print(csvHeader.isEmpty() ? header : "\n" + header);
                csvHeader = header;
            }
            body.run();
        };
    }
}
