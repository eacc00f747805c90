package io.tailback.cli;

import io.tailback.TailbackException;
import io.tailback.cli.input.ScenarioSource;
import io.tailback.cli.scenario.Solver;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Solves a stream of scenarios on several threads, in bounded memory, and writes the answers in order. Each worker reads,
 * solves and writes in turn, so no core is spent on handing work from thread to thread.
 */
final class Batch {
    /** How far the workers may run ahead of the oldest scenario that is not yet written. */
    private static final int AHEAD_PER_THREAD = 64;

    /** Output is flushed this often, so that a program that waits for each answer gets it. */
    private static final long FLUSH_MILLIS = 5;

    private record Job(
            long number,
            ScenarioSource.@Nullable Entry entry,
            @Nullable TailbackException unreadable) {}

    private final ScenarioSource source;
    private final Solvers solvers;
    private final BatchOutput output;
    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();

    private final Object reading = new Object();
    private long read;
    private boolean exhausted;

    private final Object writing = new Object();
    private final @Nullable Runnable[] waiting;
    private long written;
    private int working;

    Batch(ScenarioSource source, Solvers solvers, BatchOutput output) {
        this.source = source;
        this.solvers = solvers;
        this.output = output;
        working = solvers.batchThreads();
        waiting = new Runnable[AHEAD_PER_THREAD * working];
    }

    /** Returns the exit status. */
    int run() {
        for (int i = 0; i < solvers.batchThreads(); i++) {
            Thread worker = new Thread(this::work, "solver-" + i);
            worker.setDaemon(true);
            worker.setUncaughtExceptionHandler((thread, failure) -> finished.completeExceptionally(failure));
            worker.start();
        }
        try {
            while (!finishesSoon()) {
                output.flush();
            }
            return output.finish();
        } finally {
            finished.complete(false);
        }
    }

    private boolean finishesSoon() {
        try {
            return finished.get(FLUSH_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            throw interrupted(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private void work() {
        Solver solver = solvers.worker();
        for (Job job = next(); job != null; job = next()) {
            // The first scenario may be the only one.
            deliver(job.number(), solve(job, job.number() == 0 ? solvers.alone() : solver));
        }
        synchronized (writing) {
            if (--working == 0) {
                finished.complete(true);
            }
        }
    }

    private @Nullable Job next() {
        synchronized (reading) {
            if (exhausted || finished.isDone()) {
                return null;
            }
            try {
                ScenarioSource.Entry entry = source.next();
                exhausted = entry == null;
                return exhausted ? null : new Job(read++, entry, null);
            } catch (TailbackException e) {
                exhausted = true;
                return new Job(read++, null, e);
            }
        }
    }

    private Runnable solve(Job job, Solver solver) {
        ScenarioSource.Entry entry = job.entry();
        if (entry == null) {
            return output.failure("", Objects.requireNonNull(job.unreadable()));
        }
        Object scenario;
        try {
            scenario = entry.parse();
        } catch (TailbackException e) {
            return output.failure("", e);
        }
        try {
            return output.answer(job.number() + 1, scenario, solver.answer(scenario));
        } catch (TailbackException e) {
            return output.failure(entry.where(), e);
        }
    }

    private void deliver(long number, Runnable write) {
        synchronized (writing) {
            while (number >= written + waiting.length && !finished.isDone()) {
                try {
                    writing.wait(100);
                } catch (InterruptedException e) {
                    throw interrupted(e);
                }
            }
            waiting[slot(number)] = write;
            for (Runnable due = waiting[slot(written)];
                    due != null && !finished.isDone();
                    due = waiting[slot(written)]) {
                waiting[slot(written++)] = null;
                due.run();
            }
            writing.notifyAll();
        }
    }

    private int slot(long number) {
        return (int) (number % waiting.length);
    }

    private static TailbackException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new TailbackException(TailbackException.Kind.CANCELLED, "the batch was interrupted", cause);
    }
}
