package io.tailback.cli;

import io.tailback.Engine;
import io.tailback.SolveOptions;
import io.tailback.cli.command.CommonOptions;
import io.tailback.cli.scenario.Model;
import io.tailback.cli.scenario.Solver;
import io.tailback.internal.Checks;
import java.util.Map;

/** The solvers of one run, as its flags ask for them. */
final class Solvers implements AutoCloseable {
    private static final int MOST_THREADS = 1024;

    private final Map<String, Model> models = Features.models();
    private final Engine engine;
    private final ProgressLine progress;
    private final SolveOptions alone;
    private final int batchThreads;

    Solvers(CommonOptions options, Terminal terminal) {
        Integer threads = options.threads;
        if (threads != null) {
            Checks.within("--threads", threads, 1, MOST_THREADS);
        }
        batchThreads = threads != null ? threads : Runtime.getRuntime().availableProcessors();
        engine = Engines.of(options.backend);
        progress = new ProgressLine(terminal);
        SolveOptions threaded = SolveOptions.defaults().withThreads(threads != null ? threads : 1);
        alone = terminal.watched() ? threaded.withProgress(progress) : threaded;
    }

    /** Returns a solver for a scenario that may be the only one: it shows progress, and takes the threads asked for. */
    Solver alone() {
        return new Solver(models, engine.newWorkspace(), alone);
    }

    /** Returns a solver for one of a batch's threads. */
    Solver worker() {
        return new Solver(models, engine.newWorkspace(), SolveOptions.defaults());
    }

    int batchThreads() {
        return batchThreads;
    }

    @Override
    public void close() {
        progress.clear();
    }
}
