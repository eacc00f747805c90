package io.tailback.cli;

import io.tailback.SolverReport;
import io.tailback.TailbackException;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.output.Csv;
import io.tailback.cli.output.Format;
import io.tailback.cli.output.Json;
import io.tailback.cli.output.PlainText;
import io.tailback.cli.output.Reports;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.sweep.KeyPath;
import io.tailback.cli.sweep.Sweep;
import io.tailback.cli.sweep.SweepResults;
import io.tailback.internal.Checks;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves a scenario at each value of a sweep. JSON has a line for each, and the other formats a row. */
record SweepRun(Sweep sweep, Solver solver, Format format, Terminal terminal, Reporter reporter) {
    /** Sweeps a key of the scenario, and returns the exit status. */
    int overKey(String title, @Nullable Object scenario, List<String> notes) {
        if (!sweep.unit().isEmpty()) {
            throw Checks.invalid("--sweep takes a unit only for a flag, and '" + sweep.key() + "' is not one");
        }
        return run(title, notes, value -> KeyPath.with(scenario, sweep.key(), Sweep.number(value)));
    }

    /** Sweeps the scenarios that the function gives, and returns the exit status. */
    int run(String title, List<String> notes, Function<BigDecimal, Object> scenarioAt) {
        SweepResults results = new SweepResults(sweep);
        Object firstSolved = null;
        for (BigDecimal value : sweep.values()) {
            Number number = Sweep.number(value);
            try {
                Object scenario = scenarioAt.apply(value);
                Answer answer = solver.answer(scenario);
                results.add(number, answer);
                firstSolved = firstSolved == null ? scenario : firstSolved;
                printJson(number, Json.tree(answer));
            } catch (TailbackException e) {
                results.add(number, e);
                printJson(number, Json.tree(e));
            }
        }
        if (format == Format.JSON && firstSolved == null) {
            terminal.complain("no value of the sweep has an answer");
            return Main.FAILED;
        }
        Presentation presentation = results.presentation();
        SolverReport report = Reports.combined(results.reports());
        if (format != Format.JSON) {
            terminal.print(format == Format.CSV ? Csv.of(results.table()) : PlainText.of(presentation, report));
        }
        notes.forEach(presentation::note);
        presentation.note("The inputs are shown at the first value of " + sweep.key() + " that has an answer.");
        reporter.add(title, firstSolved, presentation, report);
        if (!results.complete()) {
            terminal.flush();
            terminal.complain("some values of the sweep have no answer");
        }
        return results.complete() ? 0 : Main.FAILED;
    }

    private void printJson(Number value, Map<String, @Nullable Object> tree) {
        if (format == Format.JSON) {
            Map<String, @Nullable Object> line = new LinkedHashMap<>();
            line.put("sweep", new TreeMap<>(Map.of("key", sweep.key(), "value", value)));
            line.putAll(tree);
            terminal.print(Json.of(line) + "\n");
        }
    }
}
