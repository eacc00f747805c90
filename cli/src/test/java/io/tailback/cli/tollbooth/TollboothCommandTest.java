package io.tailback.cli.tollbooth;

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

class TollboothCommandTest {
    private static Cli run(String flags) {
        return Cli.run((Object[]) ("tollbooth " + flags).split(" ", -1));
    }

    private static Cli solve(String keys) {
        return Cli.solve("{'model': 'tollbooth', 'arrivals': {'rate': 0.25}, " + keys + "}");
    }

    @Test
    void aDemandIsInVehiclesAnHourAndTimesAreThenInSeconds() {
        String text = run("--demand 240 --service-time 12").text();
        assertTrue(text.contains("300 veh/h") && text.contains("48 s"), text);
        assertEquals(
                48,
                run("--demand 240 --service-rate 300 --format json")
                        .json()
                        .path("meanWait")
                        .asDouble(),
                1e-9);
        run("--demand 500 --service-time 12 --booths 2").assertRefused("400 veh/h");
    }

    /** Pollaczek and Khinchine: the mean wait is λ·E[V²] / (2(1 − ρ)), and each service here has a mean of 2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'mean': 2} | 8",
                "{'rate': 0.5, 'cv': 0.6} | 5.44",
                "{'mean': 2, 'cv': 2} | 20",
                "{'erlang': {'stages': 4, 'mean': 2}} | 5",
                "{'hyperexponential': {'probabilities': [0.75, 0.25], 'rates': [1, 0.2]}} | 14",
                "{'alpha': [1, 0], 'T': [[-1, 1], [0, -1]]} | 6"
            })
    void everyFormOfServiceIsRead(String server, double meanSquare) {
        assertEquals(
                meanSquare / 4,
                solve("'servers': [" + server + "]").json().path("meanWait").asDouble(),
                1e-10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[{'rate': 1}, {'alpha': [1], 'T': [[2]]}] | servers[1].T row 1, column 1 is 2",
                "[{'rate': 1, 'mean': 1}] | exactly one of",
                "[{'rate': 1, 'T': [[-1]]}] | servers[0].T",
                "[{'erlang': {'stages': 0, 'mean': 1}}] | servers[0].erlang.stages is 0",
                "[{'rate': 1, 'count': 2000000000}] | limit of 200",
                "[{'rate': 1}], 'tailAt': [1, -1] | tailAt[1] is -1",
                "[{'rate': 1}], 'minimise': 'meanWiat' | did you mean 'meanWait'",
                "[{'rate': 1}], 'size': {'maxTail': 0.1} | size.tailAt is missing"
            })
    void aMistakeIsNamed(String servers, String message) {
        solve("'servers': " + servers).assertRefused(message);
    }

    @Test
    void flagsThatDisagreeAreNamed() {
        run("--service-time 1").assertRefused("--demand", "--arrival-rate");
        run("--arrival-rate 1 --service-time 1,2 --booths 3").assertRefused("--service-time lists 2");
    }

    /** He and Chao's Example 9.1, and their observation that of two booths the faster goes downstream. */
    @Test
    void designQuestionsAreAnswered() {
        assertEquals(
                6,
                run("--arrival-rate 2 --service-rate 1 --max-wait 3 --format json")
                        .json()
                        .path("booths")
                        .asInt());
        JsonNode best = run("--arrival-rate 1 --service-rate 1,3 --minimise meanWait --format json")
                .json();
        assertEquals("[2,1]", best.path("order").toString());
        assertEquals("exhaustive", best.path("search").asText());
    }

    @Test
    void aSweepMayStartFromNoDemand() {
        String text =
                run("--service-rate 1 --booths 5 --sweep arrival-rate=0:2:2").text();
        assertTrue(text.contains("5.4937"), text);
    }

    @Test
    void phaseTypesAreGivenOrLeftOutWithTheReason() {
        JsonNode form =
                solve("'servers': [{'rate': 1}], 'phaseTypes': true").json().at("/phaseTypes/wait");
        assertEquals(0.25, form.at("/alpha/0").asDouble(), 1e-12);
        assertEquals(-0.75, form.at("/T/0/0").asDouble(), 1e-12);
        JsonNode large = solve("'servers': [{'mean': 1, 'cv': 2, 'count': 9}], 'phaseTypes': true")
                .json();
        assertFalse(large.has("phaseTypes"));
        assertTrue(large.at("/omitted/phaseTypes").asText().contains("exponentially"));
    }

    @Test
    void aPercentileOutOfReachIsLeftOutWithTheReason() {
        JsonNode result = solve("'servers': [{'hyperexponential': {'probabilities': [1e-7, 1e-6, 0.9999989],"
                        + " 'rates': [1e-7, 1e-6, 1]}}]")
                .json();
        assertTrue(result.at("/anyTime/total/mean").isNumber());
        assertFalse(result.at("/anyTime/total").has("p95"));
        assertTrue(result.path("omitted").path("anyTime.total.p95").asText().contains("limit on work"));
    }

    @Test
    void aSimulationHasTheSameKeysWithHalfWidths() {
        JsonNode result = solve("'servers': [{'rate': 1}], 'tailAt': [1], 'method': 'simulation', 'seed': 3")
                .json();
        assertEquals(
                1.0 / 3,
                result.path("meanWait").asDouble(),
                2 * result.at("/halfWidth/meanWait").asDouble());
        assertEquals(
                0.25 * Math.exp(-0.75),
                result.at("/waitTail/0").asDouble(),
                2 * result.at("/halfWidth/waitTail/0").asDouble());
        assertEquals(result.required("halfWidth").required("meanTotal"), result.at("/halfWidth/anyTime/total/mean"));
    }

    @Test
    void theReportShowsTheTailAndTheShares(@TempDir Path directory) throws IOException {
        Path report = directory.resolve("plaza.html");
        assertEquals(
                0,
                Cli.run("tollbooth", "--demand", 300, "--service-time", "9,14", "--report", report)
                        .status());
        String page = Files.readString(report);
        assertTrue(page.contains("The chance of a longer wait") && page.contains("share of the vehicles"));
    }
}
