package io.tailback.spi;

import java.util.OptionalInt;

/**
 * A source of kernels, found by {@link java.util.ServiceLoader}. Constructing one must be cheap and must not fail:
 * whatever may be missing is touched only in {@link #load()}.
 */
public interface Backend {
    /** Returns the name that users choose it by. */
    String name();

    /** Returns its rank for {@code auto}, which takes the highest that loads; empty if it must be asked for by name. */
    OptionalInt preference();

    /**
     * Loads the kernels. It may be called many times, from many threads at once.
     *
     * @throws io.tailback.TailbackException of kind {@code UNAVAILABLE}, saying what is missing and how to supply it
     */
    Kernels load();
}
