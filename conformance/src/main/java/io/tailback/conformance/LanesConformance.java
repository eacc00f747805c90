package io.tailback.conformance;

import static io.tailback.conformance.Close.assertClose;
import static io.tailback.conformance.Close.assertSameQueue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.lanes.LaneChoice;
import io.tailback.lanes.Lanes;
import io.tailback.lanes.LanesPeak;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class LanesConformance {
    private static final Engine REFERENCE = Engine.of("reference");

    @TestFactory
    Stream<DynamicTest> referenceCases() {
        return Cases.tests("lanes.jsonl", LanesConformance::solve);
    }

    private static Object solve(Engine engine, JsonNode scenario) {
        Lanes lanes = Lanes.of(
                scenario.path("lanes").asInt(),
                LaneChoice.valueOf(scenario.path("choice").asText().toUpperCase(Locale.ROOT)),
                scenario.path("arrivalRate").asDouble(),
                scenario.path("capacity").asDouble());
        return Map.of("lane", Cases.summary(engine.solve(lanes).lane()));
    }

    @OnEveryBackend
    void fourLanesAtEquilibriumMatchTheReference(Engine engine) {
        for (LaneChoice choice : LaneChoice.values()) {
            Lanes lanes = Lanes.of(4, choice, 0.45, 1);
            assertSameQueue(REFERENCE.solve(lanes).lane(), engine.solve(lanes).lane(), choice.name());
        }
    }

    @OnEveryBackend
    void aPeakMatchesTheReference(Engine engine) {
        for (LaneChoice choice : LaneChoice.values()) {
            LanesPeak peak = LanesPeak.of(3, choice, Slice.of(2, 1, 3), Slice.of(3, 4, 3), Slice.of(3, 1, 3))
                    .withStart(Start.equilibrium());
            assertSameQueue(
                    REFERENCE.solve(peak).last().lane(),
                    engine.solve(peak).last().lane(),
                    choice.name());
        }
    }

    @OnEveryBackend
    void lanesThatCannotEmptyAreIndependentWalks(Engine engine) {
        // Each starts with a binomial half of the 240, and then gains Poisson(3) and loses Poisson(2).
        LanesPeak peak = LanesPeak.of(2, LaneChoice.RANDOM, Slice.of(2, 3, 2)).withStart(Start.of(240));
        Distribution lane = engine.solve(peak).last().lane();
        assertClose(121, lane.mean(), "mean");
        assertClose(60 + 3 + 2, lane.variance(), "variance");
    }
}
