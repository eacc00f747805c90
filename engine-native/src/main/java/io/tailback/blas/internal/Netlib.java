package io.tailback.blas.internal;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import dev.ludovic.netlib.lapack.LAPACK;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.Kernels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Binds netlib to a native BLAS and LAPACK. netlib binds once, and if that fails it falls back to Java without a word.
 * The fall-back is refused: it is not native, and its LAPACK gives wrong answers when threads race on first use.
 */
final class Netlib {
    /** Set to {@code system}, it passes over the OpenBLAS from Maven. */
    static final String LIBRARY = "tailback.netlib.library";

    /** A few milliseconds of work. */
    private static final long MOST_PER_CALL = 1 << 26;

    private static final int BLOCK_ORDER = 128;
    private static final List<String> PATH_PROPERTIES =
            List.of("dev.ludovic.netlib.blas.nativeLibPath", "dev.ludovic.netlib.lapack.nativeLibPath");

    private Netlib() {}

    static Kernels load() {
        String choice = System.getProperty(LIBRARY, "maven");
        if (!List.of("maven", "system").contains(choice)) {
            throw unavailable(LIBRARY + " is '" + choice + "', but must be maven or system");
        }
        if (choice.equals("system")
                || isSpokenFor()
                || !Once.isOnClassPath("org.bytedeco.openblas.presets.openblas_nolapack")) {
            return onSystemLibrary("");
        }
        String path;
        String library;
        try {
            path = MavenOpenBlas.load();
            library = MavenOpenBlas.describe(MavenOpenBlas.limitThreads());
        } catch (RuntimeException | LinkageError e) {
            return onSystemLibrary(" (the OpenBLAS from Maven did not load: " + Once.reason(e) + ")");
        }
        PATH_PROPERTIES.forEach(property -> System.setProperty(property, path));
        try {
            bind(" from " + path);
        } finally {
            PATH_PROPERTIES.forEach(System::clearProperty);
        }
        return kernels(library);
    }

    /** Returns whether the program has told netlib which library to use, or has bound it to one already. */
    private static boolean isSpokenFor() {
        return System.getProperties().stringPropertyNames().stream()
                        .anyMatch(name -> name.matches("dev\\.ludovic\\.netlib\\.(blas|lapack)\\.nativeLib(Path)?"))
                || mappedFiles().stream()
                        .anyMatch(file -> file.contains("/libnetlibblasjni") || file.contains("/libnetliblapackjni"));
    }

    private static Kernels onSystemLibrary(String note) {
        bind(note + "; install OpenBLAS, or put org.bytedeco:openblas for this platform on the class path");
        List<String> files = mappedFiles().stream()
                .filter(file -> file.matches(".*/lib(?!netlib|jni)[^/]*(blas|lapack|mkl_rt|blis)[^/]*"))
                .toList();
        String library = files.isEmpty() ? "the system's BLAS and LAPACK" : String.join(" and ", files);
        return kernels(library + ", on as many threads as it chooses" + note);
    }

    private static void bind(String advice) {
        // netlib logs its choice, and an engine prints nothing.
        Logger log = Logger.getLogger("dev.ludovic.netlib");
        Level level = log.getLevel();
        log.setLevel(Level.OFF);
        try {
            if (!(BLAS.getInstance() instanceof NativeBLAS)) {
                throw unavailable("no native BLAS could be loaded" + advice);
            }
            if (!(LAPACK.getInstance() instanceof NativeLAPACK)) {
                throw unavailable("no native LAPACK could be loaded" + advice);
            }
        } finally {
            log.setLevel(level);
        }
    }

    private static Kernels kernels(String library) {
        Routines routines = new NetlibRoutines(NativeBLAS.getInstance(), NativeLAPACK.getInstance());
        return new Loaded(
                        "netlib",
                        library + "; borrows the sum of moments from reference",
                        new NetlibStepping(NativeBLAS.getInstance(), routines),
                        new BlockedDense(routines, BLOCK_ORDER, MOST_PER_CALL),
                        new NetlibEigen(NativeLAPACK.getInstance()))
                .tried();
    }

    /** Returns the files mapped into this process, which only Linux tells. */
    private static List<String> mappedFiles() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.contains("/"))
                    .map(line -> line.substring(line.indexOf('/')))
                    .distinct()
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static TailbackException unavailable(String reason) {
        return new TailbackException(Kind.UNAVAILABLE, reason);
    }
}
