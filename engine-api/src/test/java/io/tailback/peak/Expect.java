package io.tailback.peak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Engine;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.util.function.Supplier;

/** What the tests of the queue types and the formulas share. */
public final class Expect {
    public static final Engine ENGINE = Engine.of("reference");

    private Expect() {}

    /** Asserts agreement to 1e-9 of the expected size. */
    public static void close(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected));
    }

    public static void refused(Kind kind, String mention, Supplier<?> attempt) {
        TailbackException refusal = assertThrows(TailbackException.class, attempt::get);
        assertEquals(kind, refusal.kind(), refusal.getMessage());
        assertTrue(refusal.getMessage().contains(mention), refusal.getMessage());
    }

    public static SliceResult last(QueueType type, Start start, Slice... slices) {
        return ENGINE.solve(Peak.of(slices).withQueue(type).withStart(start)).last();
    }

    public static EquilibriumResult settled(QueueType type, double load) {
        double capacity = type.fixedCapacity().orElse(1);
        return ENGINE.solve(Equilibrium.of(load * capacity, capacity).withQueue(type));
    }
}
