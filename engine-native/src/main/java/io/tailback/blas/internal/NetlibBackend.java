package io.tailback.blas.internal;

import io.tailback.spi.Backend;
import io.tailback.spi.Kernels;
import java.util.OptionalInt;

/** Offers the {@code netlib} back end. Until it is loaded, it touches no class of netlib and no native library. */
public final class NetlibBackend implements Backend {
    private static final Once ONCE = new Once();

    @Override
    public String name() {
        return "netlib";
    }

    @Override
    public OptionalInt preference() {
        return OptionalInt.of(50);
    }

    @Override
    public Kernels load() {
        return ONCE.load(() -> Netlib.load());
    }
}
