package io.tailback.cli.peak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.cli.Cli;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueueCommandsTest {
    private static final String SIGNAL = "--cycle 90 --green 40 --saturation 1800";

    /** The means are the state-by-state solutions of the reference cases. */
    @ParameterizedTest
    @CsvSource({
        "--queue mm1, 4",
        "--servers 4, 5.585729887149617",
        "--queue erlang-service --stages 4, 2.8",
        "--queue erlang-arrivals --stages 4, 2.613906888255488",
        "--queue bulk-arrivals --batch 4, 10",
        "--queue bulk-service --batch 4, 10.455627553021957",
        "--green-capacity 1 --stepping relaxed, 1.6"
    })
    void eachTypeHasItsFlags(String flags, double mean) {
        JsonNode result = run("equilibrium --demand 640 --capacity 800 --format json " + flags)
                .json();
        assertEquals(mean, result.path("mean").asDouble(), 1e-9);
    }

    @Test
    void aSignalIsStatedInSecondsAndVehiclesPerHour() {
        // G is 10 and the load 0.9, as in a reference case; 6 vehicles arrive in the 40 s of red.
        JsonNode result = run("equilibrium --demand 540 --cycle 60 --green 20 --saturation 1800 --format json")
                .json();
        assertEquals(3.1012384534171353, result.path("mean").asDouble(), 1e-9);
        assertEquals(6 + 3.1012384534171353, result.at("/endOfRed/mean").asDouble(), 1e-9);
        assertEquals(1 - 0.44649959514091775, result.path("cycleFailure").asDouble(), 1e-9);
    }

    @Test
    void aSignalsTableLeadsWithTheEndOfRed() {
        Cli run = run("peak FILE --storage 150m " + SIGNAL);
        for (String part : List.of("queue at the end of red", "cycle failure", "spillback", "storage of 19 vehicles")) {
            assertTrue(run.text().contains(part), run.text());
        }
        assertTrue(run.err().contains("file's own is not used"), run.err());
    }

    @Test
    void spillbackIsTheTailPastTheVehiclesThatFit() {
        // 60 m holds 7, and the first interval is an M/M/1 equilibrium at 0.5717.
        JsonNode first = run("peak FILE --initial equilibrium --storage 60m --format json")
                .json()
                .at("/slices/0");
        assertEquals(Math.pow(0.5717, 8), first.path("spillback").asDouble(), 1e-12);
    }

    @Test
    void aSimulatedSpillbackHasAHalfWidth() {
        JsonNode result = run("equilibrium --demand 400 --capacity 800 --storage 2 --simulate --format json")
                .json();
        assertEquals(
                0.125,
                result.path("spillback").asDouble(),
                2 * result.at("/halfWidth/spillback").asDouble());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "7 | 7 | 0",
                "{'mean': 6, 'sd': 3} | 6 | 9",
                "[0.5, 0, 0.5] | 1 | 1",
                "{'distribution': [0.7, 0.2, 0.1]} | 0.4 | 0.44"
            })
    void aScenarioStartsFromAnyKindOfQueue(String initial, double mean, double variance) {
        JsonNode slice = Cli.solve("{'model': 'peak', 'queue': {'type': 'erlang-service', 'stages': 3}, 'initial': "
                        + initial + ", 'slices': [{'duration': 0, 'arrivalRate': 1, 'capacity': 2}]}")
                .json()
                .at("/slices/0");
        assertEquals(mean, slice.path("mean").asDouble(), 1e-9);
        assertEquals(variance, slice.path("variance").asDouble(), 1e-9);
    }

    @Test
    void theInitialFlagTakesTheSameKinds() {
        assertEquals(
                run("peak FILE --initial 2 --format csv").text(),
                run("peak FILE --initial normal:2,0 --format csv").text());
        assertEquals(
                run("peak FILE --initial 2 --format csv").text(),
                run("peak FILE --initial distribution:0,0,1 --format csv").text());
    }

    @Test
    void aSimulationHasTheSameKeysAndTheirHalfWidths() {
        String scenario = "{'model': 'peak', 'storage': 3, 'queue': {'type': 'signal', 'cycle': 6, 'green': 3,"
                + " 'saturation': 1.5}, 'slices': [{'duration': 20, 'arrivalRate': 0.7}]";
        JsonNode exact = Cli.solve(scenario + "}").json().at("/slices/0");
        JsonNode simulated = Cli.solve(scenario + ", 'method': 'simulation', 'seed': 3}")
                .json()
                .at("/slices/0");
        for (String key :
                List.of("p0", "mean", "timeAverage", "meanDelay", "cycleFailure", "cycleAverage", "spillback")) {
            double halfWidth = simulated.path("halfWidth").required(key).asDouble();
            assertEquals(exact.required(key).asDouble(), simulated.required(key).asDouble(), 2 * halfWidth, key);
        }
        assertTrue(run("equilibrium --demand 400 --seed 2 " + SIGNAL).text().contains("half-width"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--spacing 6m | only with --storage",
                "--queue mmc | needs --servers",
                "--stages 3 | erlang-service or erlang-arrivals",
                "--queue mm2 | --queue is 'mm2'",
                "--cycle 90 --green 40 | --saturation",
                "--cycle 90 --green 95 --saturation 1800 | --green is 95",
                "--queue mmc --servers 2 --cycle 90 | only with --queue signal",
                "--capacity 800 " + SIGNAL + " | --capacity cannot go",
                "--stepping relaxed " + SIGNAL + " | no red or green",
                "--storage 3.5 | --storage",
                "--initial normal:3 | --initial",
                "--initial distribution:0.5,0.4 | initial sums to 0.9"
            })
    void flagsThatDoNotFitAreRefusedByName(String flags, String message) {
        run("peak FILE " + flags).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'servers': 2} | queue.type is missing",
                "{'type': 'mmc'} | queue.servers is missing",
                "{'type': 'mmc', 'servers': 0} | queue.servers is 0",
                "{'type': 'mmc', 'servers': 2.5} | queue.servers is 2.5",
                "{'type': 'mm1', 'batch': 2} | unknown key 'queue.batch'",
                "{'type': 'signal', 'greenCapacity': -1} | queue.greenCapacity is -1",
                "{'type': 'signal', 'greenCapacity': 2, 'stepping': 'fast'} | queue.stepping",
                "{'type': 'signal', 'cycle': 90, 'green': 40, 'saturation': 1} | capacity is 2"
            })
    void keysThatDoNotFitAreRefusedByName(String queue, String message) {
        Cli.solve("{'model': 'equilibrium', 'arrivalRate': 0.1, 'capacity': 2, 'queue': " + queue + "}")
                .assertRefused("invalid", message);
    }

    private static Cli run(String line) {
        List<Object> words = new ArrayList<>(List.of(line.split(" ", -1)));
        words.replaceAll(word -> word.equals("FILE") ? Cli.example("j2p4.csv") : word);
        return Cli.run(words.toArray());
    }
}
