package io.tailback.cli.corridor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorridorCommandTest {
    private static final String PAPER = "corridor --length 8 --width 2.5 ";

    private static Cli run(String line) {
        return Cli.run((Object[]) line.split(" ", -1));
    }

    private static JsonNode json(String line) {
        return run(line + " --format json").json();
    }

    @Test
    void aCriticalCorridorHasItsMeasuresAndAWarning() {
        JsonNode result = json(PAPER + "--arrival-rate 2.7");
        assertEquals(2.6608059096744174, result.path("throughput").asDouble(), 1e-9);
        assertEquals(2.698314812331341, result.path("bestArrivalRate").asDouble(), 1e-9);
        assertTrue(result.path("bimodal").asBoolean());
        Cli table = run(PAPER + "--arrival-rate 2.7");
        assertTrue(table.text().contains("2.661 people a second"), table.out());
        assertTrue((table.out() + table.err()).contains("two modes"));
    }

    @Test
    void aTableThatIsAStraightLineIsTheLinearModel() {
        JsonNode result = json(PAPER + "--rate 3.2 --speed-table 0:1.5,5:0");
        assertEquals(0.08847652455715244, result.path("blocking").asDouble(), 1e-10);
    }

    @Test
    void theLeastWidthMeetsTheLimitAndTheNextBelowDoesNot() {
        JsonNode sized = json("corridor --length 8 --rate 4 --max-blocking 0.001 --width-step 0.5");
        double width = sized.path("width").asDouble();
        assertTrue(sized.path("blocking").asDouble() <= 0.001);
        assertTrue(json("corridor --length 8 --rate 4 --width " + (width - 0.5))
                        .path("blocking")
                        .asDouble()
                > 0.001);
    }

    @Test
    void theCurveIsGivenAtTheRatesAskedFor() {
        JsonNode result = Cli.solve("{'model':'corridor','length':8,'width':2.5,'arrivalRate':1,'curve':[3,6]}")
                .json();
        assertEquals(2.0070585964630685, result.at("/curve/0/throughput").asDouble(), 1e-9);
        assertEquals(1.94534497940179, result.at("/curve/1/throughput").asDouble(), 1e-9);
    }

    @Test
    void theRoadExampleAgreesWithAFortyDigitSum() {
        JsonNode result =
                Cli.run("solve", Cli.example("road.yaml"), "--format", "json").json();
        assertEquals(40.6383480060587, result.path("mean").asDouble(), 1e-8);
    }

    @Test
    void aPeakStatesItsAssumption() {
        assertTrue(run(PAPER + "--slices 60:1.5,120:4").text().contains("exponential service"));
        assertEquals(
                29.204844748804813,
                json(PAPER + "--slices 9:2.7 --initial equilibrium")
                        .at("/slices/0/mean")
                        .asDouble(),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'model':'corridor','length':2,'width':1,'arrivalRate':1 | /halfWidth/mean",
                "'model':'corridor','length':2,'width':1,'slices':[{'duration':9,'arrivalRate':1}] | /slices/0/halfWidth/mean",
                "'model':'network','links':[{'id':1,'length':2,'width':1,'arrivalRate':1}] | /links/0/halfWidth/mean"
            })
    void everyFormCanBeSimulated(String keys, String halfWidth) {
        JsonNode simulated = Cli.solve("{" + keys + ",'method':'simulation','seed':3,'maxEvents':100000}")
                .json();
        String measure = halfWidth.replace("/halfWidth", "");
        assertEquals(
                Cli.solve("{" + keys + "}").json().at(measure).asDouble(),
                simulated.at(measure).asDouble(),
                2 * simulated.at(halfWidth).asDouble());
    }

    @Test
    void theStationsBottleneckIsItsStairsUntilTheyAreWidened() {
        Path station = Cli.example("station.yaml");
        JsonNode result = Cli.run("network", station, "--format", "json").json();
        assertEquals("stairs", result.path("bottleneck").asText());
        assertEquals(
                3, result.path("throughput").asDouble() + result.path("lost").asDouble(), 1e-9);
        assertTrue(result.at("/solver/accuracy").isNull());
        String sweep = Cli.run("network", station, "--sweep", "links.stairs.width=2.5:5:2.5")
                .text();
        assertTrue(sweep.contains("to 3."), sweep);
    }

    @Test
    void reportsHoldTheirCharts(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("page.html");
        assertFalse(Cli.run("network", Cli.example("station.yaml"), "--report", page)
                .text()
                .isEmpty());
        assertTrue(Files.readString(page).contains("with its bottleneck marked"));
        assertEquals(
                0,
                Cli.run("corridor", "--length", 8, "--width", 2, "--rate", 9, "--report", page)
                        .status());
        assertTrue(Files.readString(page).contains("working point"));
        assertEquals(
                0,
                Cli.run("solve", Cli.example("corridor-surge.yaml"), "--report", page)
                        .status());
        assertTrue(Files.readString(page).contains("95th percentile"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--length 8 --rate 1 | --width",
                "--length 8 --width 2 | --arrival-rate",
                "--length 1 --lanes 2 --rate 9 | freeSpeed",
                "--length 500m --lanes 2 --rate 9 | plain number",
                "--length 8 --width 2 --rate 1 --speed linear --speed-a 1 | speedA",
                "--length 8 --width 2 --slices 60 | --slices",
                "--length 8 --width 2 --slices 60:1 --initial 81 | from 0 to 80",
                "--length 8 --width 2 --rate 1 --initial 3 | only with slices",
                "--length 8 --rate 1 --max-blocking 1 | maxBlocking"
            })
    void mistakesAreNamed(String flags, String mentions) {
        run("corridor " + flags).assertRefused(mentions);
    }

    @Test
    void aLinkTooSmallIsRefusedByItsId() {
        Cli.solve("{'model':'network','links':[{'id':'hatch','length':1,'width':0.4}]}")
                .assertRefused("hatch", "too small");
    }
}
