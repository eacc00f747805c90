package io.tailback.blas.internal;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.Backend;
import io.tailback.spi.Kernels;
import java.util.OptionalInt;

/**
 * Offers the {@code nd4j} back end. It takes seconds to start, so {@code auto} never chooses it. This class names no class
 * of nd4j, and so loads where that is missing.
 */
public final class Nd4jBackend implements Backend {
    private static final Once ONCE = new Once();

    @Override
    public String name() {
        return "nd4j";
    }

    @Override
    public OptionalInt preference() {
        return OptionalInt.empty();
    }

    @Override
    public Kernels load() {
        if (!Once.isOnClassPath("org.nd4j.linalg.cpu.nativecpu.CpuBackend")) {
            throw new TailbackException(
                    Kind.UNAVAILABLE, "it is optional; put org.nd4j:nd4j-native for this platform on the class path");
        }
        return ONCE.load(() -> Nd4jKernels.load());
    }
}
