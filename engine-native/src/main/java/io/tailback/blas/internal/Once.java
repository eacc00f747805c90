package io.tailback.blas.internal;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.Kernels;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads a back end at most once, and remembers the kernels or the reason that there are none. */
final class Once {
    /** Shared, as the two back ends share one OpenBLAS and its thread count. */
    private static final Object LOADING = new Object();

    private @Nullable Kernels kernels;
    private @Nullable Throwable failure;

    Kernels load(Supplier<Kernels> loader) {
        synchronized (LOADING) {
            if (kernels == null && failure == null) {
                attempt(loader);
            }
            if (kernels != null) {
                return kernels;
            }
            Throwable cause = Objects.requireNonNull(failure);
            throw new TailbackException(Kind.UNAVAILABLE, reason(cause), cause);
        }
    }

    private void attempt(Supplier<Kernels> loader) {
        // An interrupt would close the files being unpacked, and so lose the back end for every later solve.
        boolean interrupted = Thread.interrupted();
        try {
            kernels = loader.get();
        } catch (RuntimeException | LinkageError e) {
            failure = e;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns the message of the first cause, which is the one that says what is wrong. */
    static String reason(Throwable failure) {
        Throwable first = failure;
        while (!(first instanceof TailbackException) && first.getCause() != null) {
            first = first.getCause();
        }
        return first instanceof TailbackException ? String.valueOf(first.getMessage()) : first.toString();
    }

    static boolean isOnClassPath(String className) {
        try {
            Class.forName(className, false, Once.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
