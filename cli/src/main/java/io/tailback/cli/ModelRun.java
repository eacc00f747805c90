package io.tailback.cli;

import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.command.CommonOptions;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.cli.output.Csv;
import io.tailback.cli.output.Format;
import io.tailback.cli.output.Json;
import io.tailback.cli.output.PlainText;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.sweep.Sweep;

/** Answers the question of a model's command. */
final class ModelRun {
    private final Invocation invocation;
    private final ModelCommand command;
    private final CommonOptions options;
    private final Terminal terminal;

    ModelRun(Invocation invocation, ModelCommand command, Terminal terminal) {
        this.invocation = invocation;
        this.command = command;
        this.options = command.common();
        this.terminal = terminal;
    }

    /** Returns the exit status. */
    int run() {
        Question question = command.question();
        question.notes().forEach(terminal::note);
        Reporter reporter = new Reporter(options.report, question.files());
        try (Solvers solvers = new Solvers(options, terminal)) {
            int status = options.sweep == null
                    ? answer(question, solvers.alone(), reporter)
                    : sweep(Sweep.parse(options.sweep), question, solvers.alone(), reporter);
            reporter.write(question.title(), terminal);
            return status;
        }
    }

    private int answer(Question question, Solver solver, Reporter reporter) {
        Answer answer = solver.answer(question.scenario());
        if (options.format == Format.JSON) {
            terminal.print(Json.of(Json.tree(answer)) + "\n");
            if (options.report == null) {
                return 0;
            }
        }
        Presentation presentation = answer.presentation().get();
        if (options.format == Format.TABLE) {
            terminal.print(PlainText.of(presentation, answer.solver()));
        } else if (options.format == Format.CSV) {
            terminal.print(Csv.of(presentation.tables().get(0)));
            answer.solver().warnings().forEach(terminal::note);
        }
        question.notes().forEach(presentation::note);
        reporter.add(question.title(), question.scenario(), presentation, answer.solver());
        return 0;
    }

    private int sweep(Sweep sweep, Question question, Solver solver, Reporter reporter) {
        SweepRun run = new SweepRun(sweep, solver, options.format, terminal, reporter);
        if (!invocation.sweepsAFlag()) {
            return run.overKey(question.title(), question.scenario(), question.notes());
        }
        return run.run(
                question.title(),
                question.notes(),
                value -> invocation
                        .at(value)
                        .<ModelCommand>getCommand()
                        .question()
                        .scenario());
    }
}
