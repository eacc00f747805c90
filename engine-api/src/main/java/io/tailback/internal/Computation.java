package io.tailback.internal;

import io.tailback.SolverReport;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.Kernels;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** One solve in progress: its kernels, its working memory, its clock and its line to the caller. */
public final class Computation {
    /** Operations between looks at the clock: well under a millisecond of work, and far more than a look costs. */
    private static final long WORK_PER_CHECKPOINT = 200_000;

    private static final double PROGRESS_STEP = 0.002;

    private final Kernels kernels;
    private final Controls controls;
    private final Scratch scratch;
    private final Thread caller = Thread.currentThread();
    private final long started = System.nanoTime();
    private long uncheckedWork;
    private double stageStart;
    private double stageEnd = 1;
    private double reported;

    public Computation(Kernels kernels, Controls controls, Scratch scratch) {
        this.kernels = kernels;
        this.controls = controls;
        this.scratch = scratch;
    }

    public Kernels kernels() {
        return kernels;
    }

    /** Returns whether to take the plainest route, so that the reference checks the fast ones independently. */
    public boolean isReference() {
        return kernels.equals(Kernels.reference());
    }

    /** Returns how many threads the caller allows, its own included. */
    public int threads() {
        return controls.threads();
    }

    /**
     * Returns this workspace's one object of the given type. It holds whatever an earlier solve, even a failed one, left
     * in it, and no result may keep a reference into it.
     */
    public <T> T scratch(Class<T> type, Supplier<T> factory) {
        return scratch.get(type, factory);
    }

    /** Fails if the solve should stop. Worker threads may call it too. */
    public void checkpoint() {
        if (caller.isInterrupted()) {
            throw new TailbackException(Kind.CANCELLED, "the solve was interrupted");
        }
        if (controls.cancelled().getAsBoolean()) {
            throw new TailbackException(Kind.CANCELLED, "the solve was cancelled");
        }
        if (controls.timeoutNanos() != Controls.NO_TIMEOUT && System.nanoTime() - started >= controls.timeoutNanos()) {
            throw new TailbackException(
                    Kind.CANCELLED,
                    "the solve ran past its deadline of " + Checks.show(controls.timeoutNanos() / 1e6) + " ms");
        }
    }

    /** Counts arithmetic done on the calling thread, with a checkpoint now and then. It is cheap enough for any loop. */
    public void worked(long operations) {
        uncheckedWork += operations;
        if (uncheckedWork >= WORK_PER_CHECKPOINT) {
            uncheckedWork = 0;
            checkpoint();
        }
    }

    /** Says that what follows is the part of the whole solve between these two fractions. */
    public void stage(double from, double to) {
        stageStart = from;
        stageEnd = to;
        progress(0);
    }

    /** Reports the fraction of the current stage that is done. Only the calling thread may report. */
    public void progress(double fraction) {
        double overall = stageStart + fraction * (stageEnd - stageStart);
        if (overall >= reported + PROGRESS_STEP && overall < 1) {
            reported = overall;
            controls.progress().accept(overall);
        }
    }

    /** Returns the report of a method whose accuracy is known. Call it last, as it reads the clock. */
    public SolverReport report(String method, double accuracy) {
        return report(method, accuracy, List.of());
    }

    public SolverReport report(String method, double accuracy, List<String> warnings) {
        return new SolverReport(kernels.name(), method, seconds(), OptionalDouble.of(accuracy), warnings);
    }

    /** Returns the report of an approximation. */
    public SolverReport reportApproximation(String method, List<String> warnings) {
        return new SolverReport(kernels.name(), method, seconds(), OptionalDouble.empty(), warnings);
    }

    private double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }
}
