package io.tailback.cli.turnlane;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurnLaneCommandTest {
    /** The paper's Figure 12 in veh/h: P = 5 keeps blockage within 0.05, and P = 4 the tail at 40 within 1e-5. */
    private static final String FIGURE_12 = "--demand 1000 --share 0.4 --capacities 700,1400 ";

    private static final String TRAFFIC = "'model':'turn-lane','arrivalRate':1,'share':0.4,'serviceRates':[1,2],";

    @TempDir
    Path folder;

    private static Cli run(String flags, Object... more) {
        return Cli.run(Stream.concat(Stream.of(("turn-lane " + flags).split(" +")), Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "--max-blockage 0.05, 4, 30.4",
        "--spacing 6m, 4, 24",
        "--tail-at 304m --max-tail 1e-5, 3, 22.8",
        "--storage 45m, 5, 38",
        "--storage 150ft --spacing 25ft, 6, 45.72"
    })
    void theStorageIsSizedOrGiven(String flags, int storage, double metres) {
        JsonNode result = run(FIGURE_12 + flags + " --format json").json();
        assertEquals(storage, result.path("storage").asInt());
        assertEquals(storage + 1, result.path("leading").asInt());
        assertEquals(metres, result.path("length").asDouble());
    }

    @Test
    void aScenarioTakesLengthsAsTheFlagsDo() {
        String lane = "'share':0.2,'serviceRates':[1,2],'storage':'150ft','spacing':'25ft'";
        assertEquals(
                6,
                Cli.solve("{'model':'turn-lane','arrivalRate':1," + lane + "}")
                        .json()
                        .path("storage")
                        .asInt());
        String peak = "{'model':'turn-lane-peak','slices':[{'duration':1,'arrivalRate':1}]," + lane + "}";
        assertEquals(6, Cli.solve(peak).json().path("storage").asInt());
    }

    @Test
    void theTableShowsTheNeighboursAndTheReportItsCharts() throws IOException {
        Path report = folder.resolve("lane.html");
        String text = run(FIGURE_12 + "--report", report).text().replaceAll("\\s+", " ");
        for (String part : new String[] {"4 vehicles (30.4 m)", "3 22.8 75 6.24%", "4 30.4 100 3.34%", "no signal"}) {
            assertTrue(text.contains(part), part + " is not in " + text);
        }
        assertTrue(Files.readString(report).contains("Blockage against storage"));
    }

    @Test
    void aNeighbourWithNoEquilibriumStillShowsItsCapacity() {
        String text = run("--demand 1200 --share 0.4 --capacities 700,1400 --storage 1")
                .text();
        assertTrue(text.replaceAll("\\s+", " ").contains("0 0.0 0 - - 1000 - -"), text);
    }

    @Test
    void theWorstIntervalNeedsTheLongestLaneAndNeedNotBeTheBusiest() throws IOException {
        Path counts = Files.writeString(
                folder.resolve("counts.csv"), "time,NBL,NBT,NBR\n07:00,0,0,0\n07:15,100,140,10\n07:30,1,250,9\n");
        String flags = "--turn NBL --ahead NBT+NBR --format json --capacities ";
        JsonNode result = run(flags + "700,1400", counts).json();
        assertEquals("07:15", result.path("interval").asText());
        assertEquals(4, result.path("storage").asInt());

        run(flags + "390,1400", counts).assertRefused("07:15", "--peak");
        JsonNode peak = run(flags + "390,1400 --storage 4 --peak", counts).json();
        assertEquals(0.75, peak.at("/slices/2/end").asDouble());
        assertTrue(peak.at("/solver/accuracy").isNull(), "a changing share is an approximation");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--demand 9 --share 22 --capacities 7,14 | --share",
                "--demand 9 --capacities 7,14 | --share",
                "--demand 9 --share 0.2 --capacities 7 | --capacities",
                "--demand 9 --share 0.2 --capacities 7,14 --storage 3 --max-blockage 0.1 | either",
                "--demand 9 --share 0.2 --capacities 7,14 --max-blockage 0 | --max-blockage",
                "--demand 9 --share 0.2 --capacities 7,14 --max-tail 0.1 | --tail-at",
                "--demand 9 --share 0.2 --capacities 7,14 --peak --storage 3 | count file",
                "--demand 99 --share 0.2 --capacities 7,14 | no length"
            })
    void badFlagsAreNamed(String flags, String mention) {
        run(flags).assertRefused(mention);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'leading':2,'storage':1 | exactly one",
                "'size':{} | maxBlockage",
                "'size':{'maxTail':0.1} | size.tailAt",
                "'size':{'maxBlockage':2} | size.maxBlockage",
                "'leading':2,'tailAt':[1,-1] | tailAt[1]",
                "'leading':2.5 | leading"
            })
    void badKeysAreNamed(String keys, String mention) {
        Cli.solve("{" + TRAFFIC + keys + "}").assertRefused(mention, "invalid");
    }

    @Test
    void theFurtherMeasuresOfNoLaneAreThoseOfOneSharedServer() {
        JsonNode result = Cli.solve("{" + TRAFFIC + "'storage':0,'moments':2,'joint':true,'distribution':true}")
                .json();
        assertEquals(1, result.path("largestLoad").asDouble(), 1e-12);
        assertEquals(0.7, result.path("largestTurnLoad").asDouble(), 1e-12);
        assertEquals(0.6, result.path("largestAheadLoad").asDouble(), 1e-12);
        assertEquals(38 / 15.0, result.at("/moments/0").asDouble(), 1e-12);
        assertEquals(0.3, result.at("/joint/0/0").asDouble(), 1e-12);
        assertEquals(
                result.at("/distribution/3").asDouble(),
                result.at("/adjustedDistribution/3").asDouble(),
                1e-12);
    }

    @Test
    void aSimulationHasTheSameKeysAndTheirHalfWidths() {
        JsonNode result = Cli.solve("{" + TRAFFIC + "'leading':1,'tailAt':[0],'method':'simulation','precision':0.05}")
                .json();
        assertEquals(
                0.7,
                result.at("/adjustedTail/0").asDouble(),
                2 * result.at("/halfWidth/adjustedTail/0").asDouble());
        assertEquals(
                38 / 15.0,
                result.path("mean").asDouble(),
                2 * result.at("/halfWidth/mean").asDouble());
    }

    @Test
    void aRestartReturnsToTheInitialQueue() {
        String slice = "{'duration':2,'arrivalRate':3,'restart':true}";
        JsonNode result = Cli.solve("{'model':'turn-lane-peak','share':0.5,'serviceRates':[0,0],'storage':2,'slices':["
                        + slice + "," + slice + "],'initial':{'mean':50,'sd':2}}")
                .json();
        assertEquals(56, result.at("/slices/1/mean").asDouble(), 1e-9);
        assertEquals(4, result.at("/slices/1/end").asDouble());
    }
}
