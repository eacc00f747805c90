package io.tailback.vector.internal;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.Backend;
import io.tailback.spi.Kernels;
import java.util.List;
import java.util.OptionalInt;

/** Offers the {@code vector} back end. It names no class of the Vector API, so it loads where that is missing. */
public final class VectorBackend implements Backend {
    /** The system property that forces a width, for tests and benchmarks. It is read once. */
    static final String BITS = "tailback.vector.bits";

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public OptionalInt preference() {
        return OptionalInt.of(100);
    }

    @Override
    public Kernels load() {
        try {
            Class.forName("jdk.incubator.vector.Vector", false, VectorBackend.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw unavailable("the Vector API is not loaded; start Java with --add-modules jdk.incubator.vector");
        }
        String bits = System.getProperty(BITS);
        if (bits != null && !List.of("128", "256", "512").contains(bits)) {
            throw unavailable(BITS + " is '" + bits + "', but must be 128, 256 or 512");
        }
        if (Lanes.COUNT < 2) {
            throw unavailable("Java has no vector instructions for this processor");
        }
        return VectorKernels.INSTANCE;
    }

    private static TailbackException unavailable(String reason) {
        return new TailbackException(Kind.UNAVAILABLE, reason);
    }
}
