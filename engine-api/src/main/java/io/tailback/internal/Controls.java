package io.tailback.internal;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** The contents of {@link io.tailback.SolveOptions}. */
public record Controls(long timeoutNanos, BooleanSupplier cancelled, DoubleConsumer progress, int threads) {
    public static final long NO_TIMEOUT = Long.MAX_VALUE;
    public static final Controls NONE = new Controls(NO_TIMEOUT, () -> false, fraction -> {}, 1);
}
