package io.tailback.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.Engine;
import io.tailback.clustered.ClusteredQueue;
import io.tailback.clustered.ClusteredResult;
import io.tailback.clustered.SlotArrivals;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ClusteredConformance {
    @TestFactory
    Stream<DynamicTest> referenceCases() {
        return Cases.tests("clustered.jsonl", ClusteredConformance::solve);
    }

    private static Object solve(Engine engine, JsonNode scenario) {
        JsonNode given = scenario.path("arrivals");
        SlotArrivals arrivals = switch (given.path("type").asText()) {
            case "geometric" -> SlotArrivals.geometric(given.path("mean").asDouble());
            case "poisson" -> SlotArrivals.poisson(given.path("mean").asDouble());
            default ->
                SlotArrivals.of(given.path("pmf")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray());
        };
        ClusteredResult result = engine.solve(
                ClusteredQueue.of(arrivals, scenario.path("cluster").asDouble()));
        Map<String, Object> keys = Cases.summary(result.queue());
        keys.put("meanDelay", result.meanDelay());
        if (scenario.has("loss")) {
            keys.put("buffer", result.buffer(scenario.path("loss").asDouble()));
        }
        return keys;
    }
}
