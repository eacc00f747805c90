package io.tailback.blas.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Engine;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.Backend;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetlibLoadingTest {
    @Test
    void threadsThatStartTogetherAllGetRightAnswersFromMavensOpenBlas() throws Exception {
        List<String> lines = run("race", Map.of());
        // With diagonal d the eigenvalues are d + 2 cos(k pi / 1001), which is negative for k > 1001 acos(-d / 2) / pi.
        // Every line is accounted for, so nothing else was printed; "true" is the thread's interrupt, kept.
        assertEquals(
                Collections.nCopies(FirstUse.THREADS, "[667, 419, 0] 1.0 2.0 true"),
                lines.subList(0, FirstUse.THREADS));
        assertTrue(
                lines.get(FirstUse.THREADS).matches("OpenBLAS [0-9.]+ from Maven on one thread; .*"), lines::toString);
        for (String library : lines.subList(FirstUse.THREADS + 1, lines.size())) {
            assertTrue(library.contains("org/bytedeco/openblas"), library);
        }
    }

    @Test
    void solvesOnSeveralThreadsWithoutOverflowingTheStack() throws Exception {
        List<String> lines = run("solve", Map.of("OPENBLAS_NUM_THREADS", "2"));
        assertTrue(lines.get(0).contains("on 2 threads"), lines::toString);
        assertEquals("201.0", lines.get(1));
    }

    @Test
    void withNoNativeLibraryAutoMovesOnAndTheJavaFallBackIsRefused(@TempDir Path empty) throws Exception {
        List<String> lines =
                run("choose", Map.of(), "-Ddev.ludovic.netlib.blas.nativeLibPath=" + empty.resolve("libblas.so"));
        assertTrue(lines.contains("auto: reference"), lines::toString);
        assertTrue(
                lines.stream().anyMatch(line -> line.startsWith("passed over netlib: no native BLAS")),
                lines::toString);
        assertTrue(lines.contains("by name: UNAVAILABLE"), lines::toString);
    }

    @Test
    void autoTakesNetlibWhereVectorIsMissingAndLeavesNoPropertyBehind() {
        assertEquals("netlib", Engine.create().backend());
        assertNull(System.getProperty("dev.ludovic.netlib.blas.nativeLibPath"));
    }

    @Test
    void offeringABackEndNeedsNoneOfItsLibraries() throws Exception {
        URL[] onlyOurs = {
            Engine.class.getProtectionDomain().getCodeSource().getLocation(),
            NetlibBackend.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (URLClassLoader bare = new URLClassLoader(onlyOurs, ClassLoader.getPlatformClassLoader())) {
            for (Backend backend : List.of(new NetlibBackend(), new Nd4jBackend())) {
                Class<?> type = bare.loadClass(backend.getClass().getName());
                Object offered = type.getConstructor().newInstance();
                assertEquals(backend.preference(), type.getMethod("preference").invoke(offered));
            }
        }
    }

    @Test
    void nd4jSaysWhatIsMissing() {
        TailbackException missing = assertThrows(TailbackException.class, () -> Engine.of("nd4j"));
        assertEquals(Kind.UNAVAILABLE, missing.kind());
        assertTrue(missing.getMessage().contains("org.nd4j:nd4j-native"), missing::getMessage);
    }

    private static List<String> run(String task, Map<String, String> environment, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                String.join(File.separator, System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        command.addAll(List.of(FirstUse.class.getName(), task));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeAll(List.of("OPENBLAS_NUM_THREADS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.lines().toList();
    }
}
