package io.tailback.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final String QUEUE = "{\"model\":\"equilibrium\",\"arrivalRate\":0.5,\"capacity\":1}";
    private static final String CLOSED =
            "{\"model\":\"peak\",\"slices\":[{\"duration\":1,\"arrivalRate\":5,\"capacity\":0},{\"duration\":1,\"arrivalRate\":7,\"capacity\":0}]}";

    private static Cli sweep(String scenario, String sweep, String format) {
        return Cli.withInput(scenario, "solve", "-", "--sweep", sweep, "--format", format);
    }

    @Test
    void stepsInDecimalsUpToTheEnd() {
        List<JsonNode> lines = sweep(QUEUE, "arrivalRate=0.1:0.3:0.1", "json").lines();
        assertEquals(
                List.of(0.1, 0.2, 0.3),
                lines.stream().map(line -> line.at("/sweep/value").asDouble()).toList());
        assertEquals(0.3 / 0.7, lines.get(2).path("mean").asDouble(), 1e-12);
    }

    @Test
    void findsAKeyInEverySliceOrInOne() {
        assertEquals(
                4,
                sweep(CLOSED, "arrivalRate=2:2:1", "json")
                        .json()
                        .at("/slices/1/mean")
                        .asDouble(),
                1e-9);
        assertEquals(
                7,
                sweep(CLOSED, "slices[1].arrivalRate=2:2:1", "json")
                        .json()
                        .at("/slices/1/mean")
                        .asDouble(),
                1e-9);
        assertEquals(
                22,
                sweep(CLOSED, "initial=10:10:1", "json")
                        .json()
                        .at("/slices/1/mean")
                        .asDouble(),
                1e-9);
    }

    @Test
    void aSweptFlagGivesWhatTheFlagGives() {
        Object counts = Cli.example("j2p4.csv");
        List<JsonNode> swept = Cli.run("peak", counts, "--sweep", "capacity=900:800:-100", "--format", "json")
                .lines();
        assertEquals(
                Cli.run("peak", counts, "--capacity", 800, "--format", "json")
                        .json()
                        .path("slices"),
                swept.get(1).path("slices"));
    }

    @Test
    void aKeyNamesTheFlagOfTheSameWords() {
        JsonNode light = Cli.run(
                        "corridor",
                        "--length",
                        8,
                        "--width",
                        2.5,
                        "--sweep",
                        "arrivalRate=0.5:0.5:1",
                        "--format",
                        "json")
                .json();
        assertEquals(0.5, light.path("throughput").asDouble(), 1e-9);
    }

    @Test
    void aValueWithNoAnswerKeepsItsRow() {
        Cli run = sweep(QUEUE, "arrivalRate=0.5:1.5:0.5", "csv");
        assertEquals(1, run.status());
        List<String> rows = run.out().lines().toList();
        assertEquals(4, rows.size());
        assertTrue(rows.get(3).startsWith("1.5,,") && rows.get(3).endsWith("unstable"), rows.get(3));
    }

    @Test
    void refusesWhatCannotBeSwept() {
        sweep(QUEUE, "arivalRate=0.1:0.3:0.1", "table").assertRefused("did you mean 'arrivalRate'");
        sweep(QUEUE, "arrivalRate=1:2", "table").assertRefused("KEY=FROM:TO:STEP");
        sweep(QUEUE, "arrivalRate=1:2:0", "table").assertRefused("step");
        sweep(QUEUE, "arrivalRate=2:1:1", "table").assertRefused("step");
        sweep(QUEUE, "arrivalRate=0:1:1e-9", "table").assertRefused("limit");
        sweep(CLOSED, "slices[2].duration=1:2:1", "table").assertRefused("0 to 1");
        sweep(CLOSED, "slices=1:2:1", "table").assertRefused("needs a number");
    }
}
