package io.tailback.cli;

import io.tailback.SolverReport;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.output.OutputFile;
import io.tailback.cli.output.PlainText;
import io.tailback.cli.report.Report;
import io.tailback.cli.report.Section;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the sections of {@code --report}, and writes the page. Without that flag it does nothing. */
final class Reporter {
    private static final int MOST_SECTIONS = 100;

    private final @Nullable OutputFile file;
    private final List<Section> sections = new ArrayList<>();
    private long leftOut;
    private boolean answered;

    Reporter(@Nullable Path report, List<Path> inputs) {
        file = report == null ? null : new OutputFile(report, inputs);
    }

    /** Returns whether the scenario with this number, counted from 1, will be in the report. */
    boolean wants(long number) {
        return file != null && number <= MOST_SECTIONS;
    }

    void add(String title, @Nullable Object scenario, Presentation presentation, SolverReport solver) {
        answered = true;
        if (hasRoom()) {
            sections.add(new Section(title, scenario, presentation, solver.warnings(), PlainText.method(solver)));
        }
    }

    void addFailure(String title, String message) {
        if (hasRoom()) {
            sections.add(
                    new Section(title, null, new Presentation("There is no answer: " + message + "."), List.of(), ""));
        }
    }

    /** Counts a scenario for which the report has no room. */
    void skip() {
        leftOut++;
    }

    /** Writes the page, unless nothing was answered: an earlier report is then left as it was. */
    void write(String title, Terminal terminal) {
        if (file == null || !answered) {
            return;
        }
        if (leftOut > 0) {
            String limit =
                    "A report holds at most " + MOST_SECTIONS + " scenarios, so the last " + leftOut + " are left out.";
            sections.add(new Section("The rest", null, new Presentation(limit), List.of(), ""));
            terminal.note(limit);
        }
        file.write(Report.of(title, sections));
    }

    private boolean hasRoom() {
        boolean room = wants(sections.size() + 1L);
        leftOut += room ? 0 : 1;
        return room;
    }
}
