package io.tailback.cli.peak;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of Taylor's Figures C.3 and C.4, and of Table 2.5.1. A slash stands for a line's end. */
class QsimFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Grow9/0.9 1 10/0.9 1 30/",
                "Grow9/0.9 1 -10/0.9 1 -20",
                "Grow9/0.9 1 −10/0.9 1 30/\u001a",
                "0.9 1 10/0.9 1 30",
                "\ufeff2012 growth\r//rho\tmu\tt\r/ .9\t1.0\t1D1 # first\r//9e-1  +1  30.\r/",
                "Grow9,,/0.9,1,10/0.9, 1, 30,",
                "Grow9;;/0,9;1;10/0,9 1 30,0/;;"
            })
    void oneGrowthWrittenInAnyWayHasOneAnswer(String text) throws IOException {
        JsonNode slices = peak(text).json().path("slices");
        assertEquals(2, slices.size());
        assertEquals(30, slices.at("/1/end").asDouble());
        assertEquals(4.1934, slices.at("/1/mean").asDouble(), 0.0005);
        assertEquals(3.4692, slices.at("/1/timeAverage").asDouble(), 0.0005);
    }

    @Test
    void aNegativeRhoStartsAfresh() throws IOException {
        JsonNode slices = peak("C.3/0.9 1 0/-0.9 1 10/-0.9 1 30").json().path("slices");
        assertEquals(9, slices.at("/0/mean").asDouble(), 1e-9);
        assertEquals(2.5308, slices.at("/1/mean").asDouble(), 0.0005);
        assertEquals(4.1935, slices.at("/2/mean").asDouble(), 0.0005);
        assertEquals(2.8550, slices.at("/2/timeAverage").asDouble(), 0.0005);
    }

    @Test
    void aNegativeMuCountsTimeInRelaxationTimes() throws IOException {
        // At a load of 0.81 one relaxation time is 100 services.
        assertEquals(
                peak("T/0.81 1 50").json().at("/slices/0/mean").asDouble(),
                peak("T/0.81 -1 0.5").json().at("/slices/0/mean").asDouble(),
                1e-9);
    }

    @Test
    void aFirstRowAtZeroIsAnEquilibriumUnlessToldOtherwise() throws IOException {
        Path file =
                Files.writeString(folder.resolve("J2P4.txt"), "J2P4\n0.5717 15.906 0.00\n0.6472 15.492 9.00", UTF_16);
        JsonNode slices =
                Cli.run("peak", file, "--qsim", "--format", "json").json().path("slices");
        assertEquals(1.3348, slices.at("/0/mean").asDouble(), 0.0001);
        assertEquals(1.8343, slices.at("/1/mean").asDouble(), 0.0002);
        Cli fixed = Cli.run("peak", file, "--qsim", "--format", "json", "--initial", 4);
        assertEquals(4, fixed.json().at("/slices/0/mean").asDouble());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Title | no rows",
                "T/0.9 1 10/0.9 1 | line 3",
                "T/0.9 1 1O/0.9 1 30 | line 2",
                "0.9 1 1O/0.9 1 30 | line 1",
                "T/0.9 1 10/0.9 1 30 4 | line 3",
                "T/0.9 1 30/0.9 1 10 | line 3: t is 10",
                "T/0.9 1 1,000 | ambiguous",
                "T/0,9 1 1.000 | ambiguous",
                "T/1 -1 10 | relaxation",
                "T/0.9 1e999 10 | mu is",
                "T/NaN 1 10 | line 2"
            })
    void aBadRowIsRefusedByItsLine(String text, String message) throws IOException {
        peak(text).assertRefused("data.DAT", message);
    }

    @Test
    void flagsForCountFilesAreRefused() {
        Path file = Cli.example("growth.dat");
        Cli.run("peak", file, "--site", 4).assertRefused("--site is for count files");
        Cli.run("peak", file, "--end-stamped").assertRefused("--end-stamped is for count files");
    }

    private Cli peak(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("data.DAT"), text.replace('/', '\n'), UTF_8);
        return Cli.run("peak", file, "--format", "json");
    }
}
