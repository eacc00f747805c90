package io.tailback.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.Engine;
import io.tailback.peak.Peak;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import io.tailback.peak.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PeakCasesConformance {
    @TestFactory
    Stream<DynamicTest> referenceCases() {
        return Cases.tests("peak.jsonl", (engine, scenario) -> solve(engine, scenario, QueueType.mm1()));
    }

    static Object solve(Engine engine, JsonNode scenario, QueueType type) {
        List<Slice> slices = new ArrayList<>();
        for (JsonNode slice : scenario.path("slices")) {
            slices.add(Slice.of(
                    slice.path("duration").asDouble(),
                    slice.path("arrivalRate").asDouble(),
                    slice.path("capacity").asDouble()));
        }
        JsonNode initial = scenario.path("initial");
        Peak peak = Peak.of(slices)
                .withQueue(type)
                .withStart(initial.isTextual() ? Start.equilibrium() : Start.of(initial.asInt()));
        return Map.of(
                "slices",
                engine.solve(peak).slices().stream()
                        .map(PeakCasesConformance::keys)
                        .toList());
    }

    private static Map<String, Object> keys(SliceResult slice) {
        Map<String, Object> keys = Cases.summary(slice.queue());
        keys.put("end", slice.end());
        keys.put("timeAverage", slice.timeAverage());
        return keys;
    }
}
