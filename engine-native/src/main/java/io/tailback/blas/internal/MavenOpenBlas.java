package io.tailback.blas.internal;

import java.nio.file.Path;
import java.util.Map;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;

/** The OpenBLAS of {@code org.bytedeco:openblas}. This class links only if that optional library is present. */
final class MavenOpenBlas {
    private MavenOpenBlas() {}

    /** Unpacks the library into JavaCPP's cache if it is not there yet, loads it, and returns its path. */
    static String load() {
        // The bindings without LAPACK are a seventieth of the size, and the library behind them is whole.
        // nd4j loads a second copy of it, but this is the one whose threads can be limited.
        Loader.load(openblas_nolapack.class);
        for (Map.Entry<String, String> library : Loader.getLoadedLibraries().entrySet()) {
            if (String.valueOf(Path.of(library.getValue()).getFileName()).startsWith("libopenblas_nolapack")) {
                return library.getValue();
            }
        }
        throw new IllegalStateException("JavaCPP loaded no file named libopenblas_nolapack");
    }

    static String describe(int threads) {
        return openblas_nolapack.OPENBLAS_VERSION.strip() + " from Maven on "
                + (threads == 1 ? "one thread" : threads + " threads");
    }

    /** Stops OpenBLAS from taking every core, unless the user has said how many it may have, and returns how many. */
    static int limitThreads() {
        String asked = System.getenv().getOrDefault("OPENBLAS_NUM_THREADS", "").strip();
        int threads = asked.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(asked) : 1;
        openblas_nolapack.blas_set_num_threads(threads);
        return threads;
    }
}
