package io.tailback.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked where a user might put it. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path home;
    private static Path link;

    @BeforeAll
    static void unpack() throws IOException {
        Path tools = folder.resolve("my tools");
        try (ZipFile zip = ZipFile.builder()
                .setPath(Path.of("target", "tailback-" + Shell.VERSION + ".zip"))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = tools.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                    assertTrue(file.toFile().setExecutable((entry.getUnixMode() & 1) != 0));
                }
            }
        }
        home = tools.resolve("tailback-" + Shell.VERSION);
        link = Files.createSymbolicLink(folder.resolve("tailback"), home.resolve("bin/tailback"));
    }

    @Test
    void runsThroughALinkOnTheVectorBackEndWithNoWarning() throws Exception {
        Cli run = Shell.run(
                folder,
                link,
                "peak",
                home.resolve("examples/j2p4.csv"),
                "--backend",
                "vector",
                "--format",
                "json",
                "--report",
                "out.html");
        assertEquals(65.1355, run.json().at("/slices/7/mean").asDouble(), 6e-4, "Taylor, Table 2.5.1");
        assertEquals("", run.err());
        assertTrue(Files.readString(folder.resolve("out.html")).contains("uPlot"));
        assertEquals(
                "tailback " + Shell.VERSION + "\n",
                Shell.run(folder, link, "--version").text());
    }

    @Test
    void runsNetlibAndLeavesOutNd4j() throws Exception {
        Cli run = Shell.run(
                folder, link, "solve", home.resolve("examples/peak.yaml"), "--backend", "netlib", "--format", "json");
        assertEquals("netlib", run.json().at("/solver/backend").asText());
        assertEquals("", run.err());
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            assertFalse(jars.anyMatch(jar -> jar.getFileName().toString().contains("nd4j")));
        }
    }

    @Test
    void completesCommandsAndHasAScriptForWindows() throws Exception {
        String script =
                "source \"$0\"; COMP_WORDS=(tailback tur); COMP_CWORD=1; COMP_LINE='tailback tur'; _complete_tailback; echo \"${COMPREPLY[@]}\"";
        assertEquals(
                "turn-lane\n",
                Shell.run(folder, "bash", "-c", script, home.resolve("completion/tailback.bash"))
                        .text());
        assertTrue(Files.readString(home.resolve("bin/tailback.cmd")).contains("tailback.jar\" %*\r\n"));
    }
}
