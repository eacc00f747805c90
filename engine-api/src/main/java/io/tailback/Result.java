package io.tailback;

/** The immutable answer to a {@link Problem}. A solve that fails throws, so every result can be trusted. */
public interface Result {
    /** Returns how the answer was reached, and how good it is. */
    SolverReport solver();
}
