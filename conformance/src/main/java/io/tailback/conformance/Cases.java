package io.tailback.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.TailbackException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Reference cases: one JSON object a line, with a {@code name}, its {@code source}, a {@code scenario}, and either the
 * values to {@code expect} within {@code relative} and {@code absolute} tolerances, or a {@code refusal}.
 */
final class Cases {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Cases() {}

    /** Returns a test for each case and subject. The solver maps a scenario to its result keys, as maps and lists. */
    static Stream<DynamicTest> tests(String file, BiFunction<Engine, JsonNode, Object> solver) {
        return tests(file, (engine, scenario) -> true, solver);
    }

    /** Does the same for those scenarios that are within a subject's reach. */
    static Stream<DynamicTest> tests(
            String file, BiPredicate<Engine, JsonNode> inReach, BiFunction<Engine, JsonNode, Object> solver) {
        List<DynamicTest> tests = new ArrayList<>();
        for (JsonNode one : read(file)) {
            for (Engine engine : Subjects.engines()) {
                if (inReach.test(engine, one.path("scenario"))) {
                    String name = one.path("name").asText() + " on " + engine.backend();
                    tests.add(DynamicTest.dynamicTest(name, () -> check(name, one, engine, solver)));
                }
            }
        }
        assertFalse(tests.isEmpty(), file + " has no cases");
        return tests.stream();
    }

    /** Returns the summary keys of a queue, in a map to which more may be added. */
    static Map<String, Object> summary(Distribution queue) {
        return new LinkedHashMap<>(Map.of(
                "p0", queue.p0(), "mean", queue.mean(), "variance", queue.variance(), "p95", queue.percentile(0.95)));
    }

    private static List<JsonNode> read(String file) {
        try (InputStream in = Objects.requireNonNull(Cases.class.getResourceAsStream("cases/" + file), file)) {
            List<JsonNode> cases = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                cases.add(JSON.readTree(line));
            }
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void check(String name, JsonNode one, Engine engine, BiFunction<Engine, JsonNode, Object> solver) {
        JsonNode scenario = one.path("scenario");
        if (one.has("refusal")) {
            TailbackException refusal = assertThrows(
                    TailbackException.class,
                    () -> {
                        Object unused = solver.apply(engine, scenario);
                    },
                    name);
            String message = String.valueOf(refusal.getMessage()).toLowerCase(Locale.ROOT);
            assertEquals(
                    one.at("/refusal/kind").asText(),
                    refusal.kind().name().toLowerCase(Locale.ROOT),
                    name + ": " + message);
            assertTrue(
                    message.contains(one.at("/refusal/mentions").asText().toLowerCase(Locale.ROOT)),
                    name + ": " + message);
        } else {
            compare(one.required("expect"), JSON.valueToTree(solver.apply(engine, scenario)), one, name);
        }
    }

    private static void compare(JsonNode expected, JsonNode actual, JsonNode one, String path) {
        if (expected.isObject()) {
            for (Map.Entry<String, JsonNode> entry : expected.properties()) {
                compare(entry.getValue(), actual.path(entry.getKey()), one, path + "." + entry.getKey());
            }
        } else if (expected.isArray()) {
            assertEquals(expected.size(), actual.size(), path + " has the wrong length");
            for (int i = 0; i < expected.size(); i++) {
                compare(expected.path(i), actual.path(i), one, path + "[" + i + "]");
            }
        } else {
            assertTrue(actual.isNumber(), path + " is not a number");
            double tolerance = one.path("relative").asDouble() * Math.abs(expected.asDouble())
                    + one.path("absolute").asDouble();
            assertEquals(expected.asDouble(), actual.asDouble(), tolerance, path);
        }
    }
}
