package io.tailback.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.Engine;
import io.tailback.turnlane.Approach;
import io.tailback.turnlane.TurnLane;
import io.tailback.turnlane.TurnLanePeak;
import io.tailback.turnlane.TurnLaneResult;
import io.tailback.turnlane.TurnLaneSizing;
import io.tailback.turnlane.TurnLaneSlice;
import io.tailback.turnlane.TurnLaneSliceResult;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TurnLaneCasesConformance {
    /** These take seconds over P = 1,000, and so stop at P = 400. */
    private static final Set<String> SLOW = Set.of("reference", "nd4j");

    @TestFactory
    Stream<DynamicTest> referenceCases() {
        return Cases.tests(
                "turn-lane.jsonl",
                (engine, scenario) -> scenario.path("leading").asInt() != 1000 || !SLOW.contains(engine.backend()),
                (engine, scenario) -> scenario.has("slices") ? peak(engine, scenario) : steady(engine, scenario));
    }

    private static Object steady(Engine engine, JsonNode scenario) {
        Approach approach = approach(scenario, scenario);
        JsonNode size = scenario.path("size");
        TurnLaneResult result = engine.solve(
                size.isMissingNode()
                        ? TurnLane.ofLeading(approach, scenario.path("leading").asInt())
                        : TurnLaneSizing.forBlockage(
                                        approach, size.path("maxBlockage").asDouble(1))
                                .withMaxSpillBack(
                                        size.path("tailAt").asInt(),
                                        size.path("maxTail").asDouble(1)));
        Map<String, Object> keys = Cases.summary(result.queue());
        keys.put("leading", result.lane().leading());
        keys.put("storage", result.lane().storage());
        keys.put("capacity", result.lane().capacity());
        keys.put("meanDelay", result.meanDelay());
        keys.put("blockage", result.blockage());
        keys.put(
                "adjustedTail",
                scenario.path("tailAt")
                        .valueStream()
                        .map(at -> result.adjustedQueue().tail(at.asInt()))
                        .toList());
        return keys;
    }

    private static Object peak(Engine engine, JsonNode scenario) {
        List<TurnLaneSlice> slices = scenario.path("slices")
                .valueStream()
                .map(slice -> TurnLaneSlice.of(slice.path("duration").asDouble(), approach(slice, scenario)))
                .toList();
        TurnLanePeak peak =
                TurnLanePeak.ofLeading(slices, scenario.path("leading").asInt());
        JsonNode initial = scenario.path("initial");
        return Map.of(
                "slices",
                engine
                        .solve(initial.isTextual() ? peak.withInitialEquilibrium() : peak.withInitial(initial.asInt()))
                        .slices()
                        .stream()
                        .map(TurnLaneCasesConformance::keys)
                        .toList());
    }

    private static Approach approach(JsonNode rates, JsonNode scenario) {
        return Approach.of(
                rates.path("arrivalRate").asDouble(),
                scenario.path("share").asDouble(),
                rates.at("/serviceRates/0").asDouble(),
                rates.at("/serviceRates/1").asDouble());
    }

    private static Map<String, Object> keys(TurnLaneSliceResult slice) {
        Map<String, Object> keys = Cases.summary(slice.queue());
        keys.put("end", slice.end());
        keys.put("timeAverage", slice.timeAverage());
        keys.put("blockage", slice.blockage());
        return keys;
    }
}
