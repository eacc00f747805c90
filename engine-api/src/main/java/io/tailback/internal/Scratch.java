package io.tailback.internal;

import java.util.IdentityHashMap;
import java.util.function.Supplier;

/** Working memory that outlives a solve: one object of each type. */
public final class Scratch {
    private final IdentityHashMap<Class<?>, Object> objects = new IdentityHashMap<>(4);

    <T> T get(Class<T> type, Supplier<T> factory) {
        Object kept = objects.get(type);
        if (kept == null) {
            kept = factory.get();
            objects.put(type, kept);
        }
        return type.cast(kept);
    }
}
