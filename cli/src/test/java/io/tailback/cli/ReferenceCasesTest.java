package io.tailback.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The conformance suite's cases, through the command, which holds the scenario and result keys to them. */
class ReferenceCasesTest {
    static List<Path> files() throws IOException {
        try (Stream<Path> files =
                Files.list(Cli.ROOT.resolve("conformance/src/main/resources/io/tailback/conformance/cases"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void solves(Path file) throws IOException {
        List<JsonNode> cases = Files.readAllLines(file).stream().map(Cli::parse).toList();
        String scenarios =
                cases.stream().map(one -> one.path("scenario") + "\n").collect(Collectors.joining());
        List<JsonNode> results =
                Cli.withInput(scenarios, "solve", "-", "--format", "json").lines();
        assertEquals(cases.size(), results.size());
        for (int i = 0; i < cases.size(); i++) {
            JsonNode one = cases.get(i);
            JsonNode error = results.get(i).path("error");
            String name = one.path("name").asText() + " " + error;
            assertEquals(one.at("/refusal/kind").asText(), error.path("kind").asText(), name);
            if (one.has("refusal")) {
                assertTrue(
                        error.path("message")
                                .asText()
                                .toLowerCase(Locale.ROOT)
                                .contains(one.at("/refusal/mentions").asText().toLowerCase(Locale.ROOT)),
                        name);
            } else {
                compare(one, results.get(i), "");
            }
        }
    }

    private static void compare(JsonNode one, JsonNode result, String pointer) {
        JsonNode expected = one.required("expect").at(pointer);
        if (expected.isNumber()) {
            double tolerance = one.path("relative").asDouble() * Math.abs(expected.asDouble())
                    + one.path("absolute").asDouble();
            assertEquals(
                    expected.asDouble(),
                    result.at(pointer).asDouble(Double.NaN),
                    tolerance,
                    one.path("name") + pointer);
        }
        expected.fieldNames().forEachRemaining(key -> compare(one, result, pointer + "/" + key));
        for (int i = 0; expected.isArray() && i < expected.size(); i++) {
            compare(one, result, pointer + "/" + i);
        }
    }
}
