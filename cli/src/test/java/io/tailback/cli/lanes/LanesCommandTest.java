package io.tailback.cli.lanes;

import static org.junit.jupiter.api.Assertions.assertEquals;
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

class LanesCommandTest {
    private static final String TURNS = "--left 160 --straight 480 --right 160 --capacities 500,1000,250";

    private static Cli lanes(String flags) {
        return Cli.run((Object[]) ("lanes " + flags).split(" ", -1));
    }

    private static JsonNode json(String flags) {
        return lanes(flags + " --format json").json();
    }

    @Test
    void theEquilibriumIsThatOfTable627() {
        JsonNode result = json("--demand 1440 --capacity 1800 --choice shortest");
        assertEquals(0.3, result.at("/lane/p0").asDouble(), 1e-3);
        assertEquals(4, result.at("/total/mean").asDouble(), 1e-12);
        String text = lanes("--demand 1440 --capacity 1800").text();
        assertTrue(text.contains("Each of the 2 lanes has a mean queue of 2 vehicles"), text);
    }

    @Test
    void aScenarioGivesAJointProbabilityAndPercentiles() {
        JsonNode result = Cli.solve(
                        "{'model':'lanes','lanes':2,'arrivalRate':0.8,'capacity':1,'jointAt':[1,2],'percentiles':[0.5]}")
                .json();
        assertEquals(0.0314, result.at("/joint").asDouble(), 1e-4); // Table 6.2.8
        assertEquals(1, result.at("/lane/percentiles/0").asInt());
    }

    @Test
    void anApproximationSaysSo() {
        JsonNode result = json("--lanes 4 --demand 900 --capacity 1000 --method effective-load");
        assertEquals(0.3077, result.at("/lane/p0").asDouble(), 1e-4); // Table 6.3.3
        assertTrue(result.at("/solver/accuracy").isNull());
    }

    @Test
    void aSimulationHasHalfWidths() {
        JsonNode result = json("--demand 500 --capacity 1000 --seed 4");
        assertEquals(
                0.5,
                result.at("/lane/mean").asDouble(),
                2 * result.at("/halfWidth/lane/mean").asDouble());
        assertTrue(result.at("/lane/halfWidth").isMissingNode());
        JsonNode slice = json("--demand 600 --capacity 0 --minutes 1 --initial 2 --simulate")
                .at("/slices/0");
        assertEquals(
                6,
                slice.at("/lane/mean").asDouble(),
                2 * slice.at("/halfWidth/lane/mean").asDouble());
        assertEquals(
                3.5,
                slice.at("/timeAverage").asDouble(),
                2 * slice.at("/halfWidth/timeAverage").asDouble());
    }

    @Test
    void countsGiveSlicesThatRestartAfterAPause(@TempDir Path folder) throws IOException {
        Path counts = folder.resolve("counts.csv");
        Files.writeString(counts, "time,NBL,NBT\n07:00,4,8\n07:15,2,6\n07:30,0,2\n16:00,1,1\n16:15,1,1\n");
        // With no capacity, whatever has arrived since the restart is in the queue.
        JsonNode shared = Cli.run("lanes", counts, "--demand", "NBL+NBT", "--capacity", 0, "--format", "json")
                .json();
        assertEquals("07:30", shared.at("/slices/2/label").asText());
        assertEquals(11, shared.at("/slices/2/lane/mean").asDouble(), 1e-9);
        assertEquals(1, shared.at("/slices/3/lane/mean").asDouble(), 1e-9);
        JsonNode turning = Cli.run(
                        "lanes",
                        counts,
                        "--left",
                        "NBL",
                        "--straight",
                        "NBT",
                        "--capacities",
                        "0,0,0",
                        "--format",
                        "json")
                .json();
        assertEquals(6, turning.at("/slices/2/left").asDouble(), 1e-9);
        assertEquals(2, turning.at("/slices/3/total").asDouble(), 1e-9);
    }

    @Test
    void turningMovementsAreCase80BOfTable651() {
        JsonNode steady = json(TURNS);
        assertEquals(3.2, steady.at("/leftLane").asDouble(), 0.05);
        assertEquals(0.853, steady.at("/split").asDouble(), 0.005);
    }

    @Test
    void simulatedTurnersQueueUpWhenTheirMovementIsClosed() {
        JsonNode slice = json("--left 600 --capacities 0,1000,250 --minutes 1 --simulate")
                .at("/slices/0");
        assertEquals(
                10,
                slice.at("/leftLane").asDouble(),
                2 * slice.at("/halfWidth/leftLane").asDouble());
        assertEquals(
                5,
                slice.at("/timeAverage/left").asDouble(),
                2 * slice.at("/halfWidth/timeAverage/left").asDouble());
    }

    @Test
    void aPeakMayStartFromADistribution() {
        JsonNode result = Cli.solve(
                        "{'model':'lanes','lanes':2,'initial':[0,0,1],'slices':[{'duration':0,'arrivalRate':1,'capacity':1}]}")
                .json();
        assertEquals(0.25, result.at("/slices/0/lane/p0").asDouble(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--demand 500 --capacity 1000 --simulate | each lane, 95% half-width",
                "--demand 500 --capacity 1000 --method two-lane | approximation",
                "--demand 500 --capacity 400 --minutes 2 | lane p95",
                "--demand 500 --capacity 400 --minutes 2 --simulate | half-width",
                TURNS + " | of the straight traffic takes the left lane",
                "--straight 300 --capacities 1,1000,1 --simulate | half-width",
                TURNS + " --minutes 2 --split 0.6 --sharing 0.5 | 60%",
                TURNS + " --minutes 2 --simulate | half-width"
            })
    void everyKindOfAnswerHasATable(String flags, String part) {
        Cli run = lanes(flags);
        assertTrue(run.text().replaceAll("\\s+", " ").contains(part), run.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--capacity 900 | --demand is missing",
                "--demand 900 | --capacity is missing",
                "--demand NBT --capacity 900 | --demand has 'NBT'",
                "--demand 900 --capacity 900 | capacity of 900",
                "--demand 1 --capacity 2 --lanes 0 | --lanes is 0",
                "--demand 1 --capacity 2 --choice shortst | did you mean 'shortest'",
                "--demand 1 --capacity 2 --initial 3 | --initial needs",
                "--demand 1 --capacity 2 --split 0.5 | --split is for turning",
                "--demand 1 --capacity 2 --method two-lane --simulate | --method two-lane",
                "--demand 1 --capacity 2 --method two-lane --minutes 5 | exact, simulation",
                "--demand 95 --capacity 100 --lanes 4 | a tolerance of 0.000001 or looser",
                "--left 5 | --capacities is missing",
                "--left 5 --capacities 1,2 | three numbers",
                TURNS + " --lanes 3 | must be 2",
                TURNS + " --demand 3 | --demand cannot"
            })
    void badFlagsAreNamed(String flags, String part) {
        lanes(flags).assertRefused(part);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'lanes','lanes':2.5,'arrivalRate':1,'capacity':2 | lanes is 2.5",
                "'lanes','lanes':2,'capacity':2 | arrivalRate",
                "'lanes','lanes':2,'arrivalRate':1,'capacity':2,'jointAt':[1] | jointAt",
                "'lanes','lanes':2,'arrivalRate':1,'capacity':2,'initial':1 | initial",
                "'lanes','lanes':2,'slices':[] | slices is empty",
                "'lanes','lanes':2,'slices':[{'duration':1,'arrivalRate':-1,'capacity':1}] | slices[0].arrivalRate is -1",
                "'turning-lanes','arrivalRates':{'left':-1,'straight':1,'right':1} | arrivalRates.left is -1",
                "'turning-lanes','slices':[{'duration':1,'arrivalRates':{'left':1}}] | slices[0].arrivalRates.straight"
            })
    void badKeysAreNamed(String keys, String part) {
        Cli.solve("{'model':" + keys + "}").assertRefused("invalid", part);
    }
}
