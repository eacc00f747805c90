package io.tailback;

import io.tailback.internal.Computation;

/**
 * An immutable, validated question that an {@link Engine} can answer. The models' packages supply the implementations;
 * programs do not write their own.
 *
 * @param <R> the type of the answer
 */
public interface Problem<R extends Result> {
    /** Not API: the engine calls this. Call {@link Engine#solve(Problem)} instead. */
    R solveIn(Computation computation);
}
