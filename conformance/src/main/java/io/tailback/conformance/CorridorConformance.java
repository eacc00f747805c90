package io.tailback.conformance;

import static io.tailback.conformance.Close.assertClose;
import static io.tailback.conformance.Close.assertSameQueue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.Engine;
import io.tailback.corridor.Corridor;
import io.tailback.corridor.CorridorPeak;
import io.tailback.corridor.CorridorResult;
import io.tailback.corridor.CrowdSlice;
import io.tailback.corridor.CrowdSliceResult;
import io.tailback.corridor.Link;
import io.tailback.corridor.LinkResult;
import io.tailback.corridor.Network;
import io.tailback.corridor.NetworkResult;
import io.tailback.corridor.SpeedCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CorridorConformance {
    @TestFactory
    Stream<DynamicTest> referenceCases() {
        return Cases.tests("corridor.jsonl", CorridorConformance::solve);
    }

    @OnEveryBackend
    void aLinkThatNeverSlowsFillsAsAPoissonCount(Engine engine) {
        SpeedCurve level = SpeedCurve.table(List.of(new SpeedCurve.Point(0, 2), new SpeedCurve.Point(5, 2)));
        CorridorPeak peak = CorridorPeak.of(Link.corridor(10, 20, level), CrowdSlice.of(7, 60));
        CrowdSliceResult slice = engine.solve(peak).last();
        double mean = 60 * 5 * -Math.expm1(-7 / 5.0);
        assertClose(mean, slice.occupancy().mean(), "mean");
        assertClose(mean, slice.occupancy().variance(), "variance");
        assertClose(60 - mean / 7, slice.throughput(), "throughput");
    }

    @OnEveryBackend
    void aLongSliceEndsInTheEquilibrium(Engine engine) {
        Link link = Link.corridor(8, 2.5);
        for (double rate : new double[] {1, 6}) {
            CorridorPeak peak = CorridorPeak.of(link, CrowdSlice.of(1e7, rate)).withInitial(50);
            assertSameQueue(
                    engine.solve(Corridor.of(link, rate)).occupancy(),
                    engine.solve(peak).last().occupancy(),
                    "at " + rate);
        }
    }

    private static Object solve(Engine engine, JsonNode scenario) {
        if (scenario.has("links")) {
            return network(engine, scenario);
        }
        if (scenario.has("slices")) {
            return peak(engine, scenario);
        }
        CorridorResult result = engine.solve(
                Corridor.of(link(scenario), scenario.path("arrivalRate").asDouble()));
        return keys(result.link(), result.blocking(), result.throughput(), result.mean(), result.meanTime());
    }

    private static Object peak(Engine engine, JsonNode scenario) {
        List<CrowdSlice> slices = new ArrayList<>();
        for (JsonNode slice : scenario.path("slices")) {
            slices.add(CrowdSlice.of(
                    slice.path("duration").asDouble(), slice.path("arrivalRate").asDouble()));
        }
        CorridorPeak peak = CorridorPeak.of(link(scenario), slices)
                .withInitial(scenario.path("initial").asInt());
        List<Object> results = new ArrayList<>();
        for (CrowdSliceResult slice : engine.solve(peak).slices()) {
            Map<String, Object> keys = Cases.summary(slice.occupancy());
            keys.put("timeAverage", slice.timeAverage());
            keys.put("blocking", slice.blocking());
            keys.put("throughput", slice.throughput());
            results.add(keys);
        }
        return Map.of("slices", results);
    }

    private static Object network(Engine engine, JsonNode scenario) {
        Network.Builder network = Network.builder();
        for (JsonNode link : scenario.path("links")) {
            network.entrance(
                    link.path("id").asText(),
                    link(link),
                    link.path("arrivalRate").asDouble());
        }
        for (JsonNode route : scenario.path("routes")) {
            network.route(
                    route.path("from").asText(),
                    route.path("to").asText(),
                    route.path("share").asDouble());
        }
        NetworkResult result = engine.solve(network.build());
        List<Object> links = new ArrayList<>();
        for (LinkResult link : result.links()) {
            links.add(keys(link.link(), link.blocking(), link.throughput(), link.mean(), link.meanTime()));
        }
        return Map.of("throughput", result.throughput(), "links", links);
    }

    private static Link link(JsonNode keys) {
        SpeedCurve curve =
                keys.path("speed").asText().equals("linear") ? SpeedCurve.linear() : SpeedCurve.exponential();
        return Link.corridor(keys.path("length").asDouble(), keys.path("width").asDouble(), curve);
    }

    private static Object keys(Link link, double blocking, double throughput, double mean, double meanTime) {
        return Map.of(
                "capacity",
                link.capacity(),
                "blocking",
                blocking,
                "throughput",
                throughput,
                "mean",
                mean,
                "meanTime",
                meanTime);
    }
}
