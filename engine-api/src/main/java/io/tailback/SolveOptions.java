package io.tailback;

import io.tailback.internal.Checks;
import io.tailback.internal.Controls;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Immutable controls for a solve. Interrupting the solving thread cancels a solve whatever the options, and leaves the
 * thread's interrupt flag set.
 */
public final class SolveOptions {
    private static final SolveOptions DEFAULTS = new SolveOptions(Controls.NONE);

    final Controls controls;

    private SolveOptions(Controls controls) {
        this.controls = controls;
    }

    /** Returns no deadline, no progress reports and one thread, the caller's. */
    public static SolveOptions defaults() {
        return DEFAULTS;
    }

    /** Returns options under which a solve fails as {@code CANCELLED} once it has run for this long. */
    public SolveOptions withTimeout(Duration timeout) {
        boolean endless = timeout.compareTo(Duration.ofNanos(Controls.NO_TIMEOUT)) >= 0;
        long nanos = timeout.isNegative() ? 0 : endless ? Controls.NO_TIMEOUT : timeout.toNanos();
        return new SolveOptions(new Controls(nanos, controls.cancelled(), controls.progress(), controls.threads()));
    }

    /** Returns options under which a solve fails as {@code CANCELLED} soon after the condition turns true. */
    public SolveOptions withCancellation(BooleanSupplier cancelled) {
        return new SolveOptions(
                new Controls(controls.timeoutNanos(), cancelled, controls.progress(), controls.threads()));
    }

    /** Returns options that tell the listener, on the calling thread, of a rising fraction done from 0 to 1. */
    public SolveOptions withProgress(DoubleConsumer listener) {
        return new SolveOptions(
                new Controls(controls.timeoutNanos(), controls.cancelled(), listener, controls.threads()));
    }

    /** Returns options that let one large solve use this many threads. They end before the solve returns. */
    public SolveOptions withThreads(int threads) {
        Checks.within("threads", threads, 1, 1024);
        return new SolveOptions(
                new Controls(controls.timeoutNanos(), controls.cancelled(), controls.progress(), threads));
    }
}
