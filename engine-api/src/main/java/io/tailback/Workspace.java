package io.tailback;

import io.tailback.internal.Computation;
import io.tailback.internal.Scratch;
import io.tailback.spi.Kernels;

/**
 * An engine's solver with working memory of its own, which it keeps between solves so that they make less garbage. It
 * keeps no results. One thread may use it at a time; it holds the memory of its largest solve until it is dropped.
 */
public final class Workspace {
    private final Kernels kernels;
    private final Scratch scratch = new Scratch();

    Workspace(Kernels kernels) {
        this.kernels = kernels;
    }

    /** Solves a problem, as {@link Engine#solve(Problem)} does. */
    public <R extends Result> R solve(Problem<R> problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /** Solves a problem, as {@link Engine#solve(Problem, SolveOptions)} does. */
    public <R extends Result> R solve(Problem<R> problem, SolveOptions options) {
        Computation computation = new Computation(kernels, options.controls, scratch);
        computation.checkpoint();
        R result = problem.solveIn(computation);
        options.controls.progress().accept(1);
        return result;
    }
}
