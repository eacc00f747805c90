package io.tailback.cli.approximate;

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

class ApproximationsTest {
    private static final Path J2P4 = Cli.example("j2p4.csv");
    private static final String SLICES = "'slices': [{'duration': 50, 'arrivalRate': 0.8, 'capacity': 1}]";

    private static Cli peak(String keys) {
        return Cli.solve("{'model': 'peak', " + keys + "}");
    }

    @Test
    void shearedResultHasTheExactKeysAndSaysThatItIsApproximate() {
        JsonNode result = peak("'method': 'sheared', 'percentiles': [0.5], 'distribution': true, " + SLICES)
                .json();
        JsonNode exact = peak("'percentiles': [0.5], 'distribution': true, " + SLICES)
                .json()
                .at("/slices/0");
        exact.fieldNames()
                .forEachRemaining(key -> assertTrue(result.at("/slices/0").has(key), key));
        assertEquals(exact.get("mean").asDouble(), result.at("/slices/0/mean").asDouble(), 0.1);
        assertTrue(result.at("/solver/accuracy").isNull());
        assertEquals("sheared ckt-m", result.at("/solver/method").asText());
        assertTrue(Cli.run("peak", J2P4, "--sheared").text().contains("approximation"));
    }

    @Test
    void combinationAndShapeAreUsed() {
        JsonNode slice =
                peak("'method': 'sheared', 'combination': 's-s-s', 'shape': 'singly-nested', 'distribution': true, "
                                + SLICES)
                        .json()
                        .at("/slices/0");
        // Kimber and Hollis's formula.
        assertEquals((Math.sqrt(121 + 160) - 11) / 2, slice.get("mean").asDouble(), 1e-12);
        double ratio = 1 - (1 - slice.get("p0").asDouble()) / slice.get("mean").asDouble();
        assertEquals(
                ratio,
                slice.at("/distribution/2").asDouble()
                        / slice.at("/distribution/1").asDouble(),
                1e-12);
    }

    @Test
    void comparisonHasTheHcmsWorkedExample() {
        JsonNode slice = Cli.run("solve", Cli.example("hcm-stop-line.yaml"), "--format", "json")
                .json()
                .at("/slices/0");
        JsonNode hcm = slice.at("/compare/hcm");
        assertEquals(14.9, hcm.get("controlDelaySeconds").asDouble(), 0.05);
        assertEquals(1.3, hcm.get("p95").asDouble(), 0.05);
        assertEquals("B", hcm.get("levelOfService").asText());
        assertEquals(
                hcm.get("p95").asDouble() - slice.get("p95").asDouble(),
                hcm.get("p95Error").asDouble());
        assertEquals(
                slice.get("meanDelay").asDouble() * 3600 + 5,
                slice.at("/compare/exact/controlDelaySeconds").asDouble(),
                1e-9);
    }

    @Test
    void timedSignalIsComparedWithTheHcmsSignalDelay() {
        JsonNode compare =
                peak("'compare': true, 'timeUnit': 'seconds', 'queue': {'type': 'signal', 'cycle': 90, 'green': 45,"
                                + " 'saturation': 0.5}, 'slices': [{'duration': 900, 'arrivalRate': 0.25}]")
                        .json()
                        .at("/slices/0/compare");
        // At capacity the uniform delay is half the red, and the incremental one 900T sqrt(4/cT).
        assertEquals(
                22.5 + 225 * Math.sqrt(4 / 225.0),
                compare.at("/hcm/controlDelaySeconds").asDouble(),
                1e-9);
        assertEquals("D", compare.at("/hcm/levelOfService").asText());
        assertEquals(
                225 / 4.0 * Math.sqrt(12 * (0.33 - 22.5 / 600) / 225),
                compare.at("/akcelik/timeAverage").asDouble(),
                1e-9);
        assertFalse(compare.has("sheared"));
    }

    @Test
    void comparisonSurvivesClosuresEmptySlicesAndRestarts() {
        String scenario = "{'model': 'peak', 'compare': true, 'timeUnit': 'minutes', 'slices': ["
                + "{'duration': 5, 'arrivalRate': 2, 'capacity': 0}, {'duration': 0, 'arrivalRate': 0, 'capacity': 0},"
                + "{'duration': 0, 'arrivalRate': 0, 'capacity': 3, 'restart': true}]}";
        JsonNode slices = Cli.solve(scenario).json().get("slices");
        assertEquals(0, slices.at("/0/compare/sheared/meanError").asDouble(1), 1e-9);
        assertEquals("F", slices.at("/0/compare/exact/levelOfService").asText());
        assertEquals(0, slices.at("/2/compare/sheared/mean").asDouble(1));
        assertFalse(
                Cli.withInput(scenario.replace('\'', '"'), "solve", "-").text().contains("NaN"));
    }

    @Test
    void nextToNoCapacityIsComparedAsAClosure() {
        JsonNode compare = peak("'compare': true, 'slices': [{'duration': 5, 'arrivalRate': 2, 'capacity': 1e-200}]")
                .json()
                .at("/slices/0/compare");
        assertEquals(10, compare.at("/sheared/mean").asDouble(), 1e-12);
        assertFalse(compare.has("bpr"));
    }

    @Test
    void commandShowsTheComparisonInEachFormat(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("report.html");
        String text = Cli.run("peak", J2P4, "--compare", "--report", report).text();
        assertTrue(text.contains("(mean error)") && text.contains("(LOS)") && text.contains("approximations"), text);
        assertTrue(Files.readString(report).contains("exact and approximate"));
        assertTrue(Cli.run("peak", J2P4, "--compare", "--format", "csv").text().contains("HCM (p95 error)"));
    }

    @Test
    void equilibriumIsComparedWithTheSignalFormulas() {
        String[] command = "equilibrium --demand 720 --cycle 100 --green 50 --saturation 1800 --compare".split(" ", -1);
        assertTrue(Cli.run((Object[]) command).text().contains("Miller"));
        JsonNode result = Cli.solve("{'model': 'equilibrium', 'compare': true, 'arrivalRate': 0.8, 'capacity': 1,"
                        + " 'queue': {'type': 'signal', 'greenCapacity': 25}}")
                .json();
        assertEquals(2 * Math.exp(-1.5), result.at("/compare/cronjeNewell/mean").asDouble(), 1e-12);
        assertEquals(
                1.6 - result.get("mean").asDouble(),
                result.at("/compare/webster/meanError").asDouble(),
                1e-12);
    }

    @Test
    void keysThatCannotApplyAreRefused() {
        peak("'combination': 'ckt-m', " + SLICES).assertRefused("combination", "sheared");
        peak("'method': 'sheared', 'combination': 'xyz', " + SLICES).assertRefused("combination", "xyz");
        peak("'method': 'sheared', 'shape': 'gama', " + SLICES).assertRefused("shape", "gamma");
        peak("'method': 'sheared', 'queue': {'type': 'mmc', 'servers': 2}, " + SLICES)
                .assertRefused("queue", "mm1");
        peak("'method': 'simulation', 'compare': true, " + SLICES).assertRefused("compare", "simulation");
        Cli.run("peak", J2P4, "--compare", "--simulate").assertRefused("--simulate");
    }
}
