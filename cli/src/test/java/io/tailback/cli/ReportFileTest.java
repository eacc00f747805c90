package io.tailback.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFileTest {
    @TempDir
    Path folder;

    @Test
    void isHeadedByTheInputsTitleOrElseItsName() throws IOException {
        Path page = folder.resolve("out.html");
        Cli.run("solve", Cli.example("peak.yaml"), "--report", page).text();
        assertTrue(Files.readString(page).contains("<h1>A lane closure in the morning peak</h1>"));
        Cli.run("peak", Cli.example("j2p4.csv"), "--report", page).text();
        assertTrue(Files.readString(page).contains("<h1>j2p4.csv</h1>"));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(page), files.toList());
        }
    }

    @Test
    void neverReplacesAnInputUnderAnyName() throws IOException {
        Path counts = Files.copy(Cli.example("j2p4.csv"), folder.resolve("counts.csv"));
        for (Path name : List.of(
                counts,
                folder.resolve("./counts.csv"),
                Files.createSymbolicLink(folder.resolve("soft"), counts),
                Files.createLink(folder.resolve("hard"), counts))) {
            Cli.run("peak", counts, "--report", name).assertRefused("input");
            Cli.run("solve", counts, "--report", name).assertRefused("input");
        }
        assertEquals(-1, Files.mismatch(counts, Cli.example("j2p4.csv")));
    }

    @Test
    void aFailureLeavesTheEarlierReport() throws IOException {
        Path page = Files.writeString(folder.resolve("out.html"), "earlier");
        Cli.withInput(SolveCommandTest.closedRoad(-1), "solve", "-", "--report", page)
                .assertRefused("arrivalRate");
        assertEquals("earlier", Files.readString(page));
    }

    @Test
    void aPathThatCannotBeWrittenIsRefusedBeforeSolving() {
        Cli run = Cli.run("peak", Cli.example("j2p4.csv"), "--report", folder.resolve("absent/out.html"));
        run.assertRefused("directory does not exist");
        assertEquals("", run.out());
        Cli.run("peak", Cli.example("j2p4.csv"), "--report", folder).assertRefused("is a directory");
    }

    @Test
    void aLongBatchSaysWhatItLeavesOut() throws IOException {
        Path page = folder.resolve("out.html");
        Cli.withInput(SolveCommandTest.closedRoad(1).repeat(103), "solve", "-", "--format", "json", "--report", page)
                .text();
        assertTrue(Files.readString(page).contains("the last 3 are left out"));
        assertFalse(Files.readString(page).contains("scenario 101"));
    }
}
