package io.tailback;

import io.tailback.internal.Backends;
import io.tailback.internal.WarmUp;
import io.tailback.spi.Kernels;
import java.util.List;

/**
 * Solves problems on one back end. An engine is immutable and thread-safe, starts no threads unasked and prints
 * nothing.
 *
 * <pre>{@code
 * Engine engine = Engine.create();
 * Peak peak = Peak.of(Slice.of(15, 13, 15), Slice.of(15, 16, 14));
 * int badDay = engine.solve(peak).last().queue().percentile(0.95);
 * }</pre>
 */
public final class Engine {
    private final Kernels kernels;
    private final List<BackendStatus> passedOver;

    private Engine(Kernels kernels, List<BackendStatus> passedOver) {
        this.kernels = kernels;
        this.passedOver = passedOver;
    }

    /** Returns an engine on the fastest back end that loads; {@link #passedOver()} says why a faster one did not. */
    public static Engine create() {
        Backends.Choice choice = Backends.fastest();
        return new Engine(choice.kernels(), choice.passedOver());
    }

    /**
     * Returns an engine on the named back end: {@code auto}, {@code reference}, {@code vector}, {@code netlib},
     * {@code nd4j} or another on the class path.
     *
     * @throws TailbackException if that back end cannot be loaded
     */
    public static Engine of(String backend) {
        return backend.equals("auto") ? create() : of(Backends.named(backend));
    }

    /** Returns an engine on the given kernels, for the author of a back end. */
    public static Engine of(Kernels kernels) {
        return new Engine(kernels, List.of());
    }

    /** Tries to load every back end on the class path, and returns what came of each, the preferred one first. */
    public static List<BackendStatus> backends() {
        return Backends.statuses();
    }

    /** Returns the name of this engine's back end. */
    public String backend() {
        return kernels.name();
    }

    /** Returns the back ends that {@link #create()} would have preferred, each with the reason it did not load. */
    public List<BackendStatus> passedOver() {
        return passedOver;
    }

    /**
     * Solves a problem on the calling thread.
     *
     * @throws TailbackException if it has no answer, is past a limit or fails the solver's own check
     */
    public <R extends Result> R solve(Problem<R> problem) {
        return newWorkspace().solve(problem);
    }

    /** Solves a problem under a deadline, cancellation, progress reports or several threads. */
    public <R extends Result> R solve(Problem<R> problem, SolveOptions options) {
        return newWorkspace().solve(problem, options);
    }

    /**
     * Spends about three seconds solving problems like the ones to come, or a stock set if none is given. Until Java has
     * compiled it, vector code is tens of times slower than it will be, so a service should call this before it takes
     * requests. One call serves every engine in the process that has this back end.
     */
    public void warmUp(Problem<?>... typical) {
        WarmUp.run(newWorkspace(), typical.length == 0 ? WarmUp.everyKernel() : List.of(typical));
    }

    /** Returns a solver that reuses its working memory, for one thread of a latency-sensitive service. */
    public Workspace newWorkspace() {
        return new Workspace(kernels);
    }
}
