package io.tailback.conformance;

import static io.tailback.conformance.Close.assertClose;
import static io.tailback.conformance.Close.assertSameQueue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.tollbooth.Arrivals;
import io.tailback.tollbooth.Measure;
import io.tailback.tollbooth.Method;
import io.tailback.tollbooth.Moment;
import io.tailback.tollbooth.PhaseType;
import io.tailback.tollbooth.Queues;
import io.tailback.tollbooth.TollboothResult;
import io.tailback.tollbooth.Tollbooths;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TollboothConformance {
    @TestFactory
    Stream<DynamicTest> referenceCases() {
        return Cases.tests("tollbooth.jsonl", TollboothConformance::solve);
    }

    /** R has order 142 here, which is large enough to be inverted in blocks. */
    @OnEveryBackend
    void thePapersChainAgreesWithClearingTimes(Engine engine) {
        Arrivals bursts = Arrivals.markovian(new double[][] {{-5, 1}, {0, -1}}, new double[][] {{4, 0}, {0.1, 0.9}});
        Tollbooths booths =
                Tollbooths.of(bursts, PhaseType.fitted(0.5, 2), PhaseType.erlang(5, 0.4), PhaseType.fitted(0.6, 0.6));
        TollboothResult chain = engine.solve(booths.withMethod(Method.MATRIX_GEOMETRIC));
        TollboothResult clearing = engine.solve(booths.withMethod(Method.CLEARING_TIME));
        for (Moment moment : Moment.values()) {
            assertSameQueue(
                    chain.queues(moment).total(), clearing.queues(moment).total(), "the total at " + moment);
        }
        assertClose(chain.waitingTime().tail(1), clearing.waitingTime().tail(1), "the wait's tail");
        assertClose(chain.sojournTime().variance(), clearing.sojournTime().variance(), "the sojourn's variance");
        assertClose(chain.departureDelay().tail(1), clearing.departureDelay().tail(1), "the delay's tail");
    }

    private static Object solve(Engine engine, JsonNode scenario) {
        JsonNode stream = scenario.path("arrivals");
        Arrivals arrivals = stream.has("rate")
                ? Arrivals.poisson(stream.path("rate").asDouble())
                : Arrivals.markovian(matrix(stream.path("D0")), matrix(stream.path("D1")));
        List<PhaseType> servers = scenario.path("servers")
                .valueStream()
                .map(server -> server.has("rate")
                        ? PhaseType.exponential(server.path("rate").asDouble())
                        : PhaseType.of(numbers(server.path("alpha")), matrix(server.path("T"))))
                .toList();
        Tollbooths booths = Tollbooths.of(arrivals, servers);
        for (Measure measure : Measure.values()) {
            if (measure.toString().equals(scenario.path("minimise").asText())) {
                List<Integer> order = engine.solve(booths.minimising(measure)).order();
                return Map.of("order", order.stream().map(k -> k + 1).toList());
            }
        }
        return keys(engine.solve(booths), numbers(scenario.path("tailAt")));
    }

    private static Map<String, Object> keys(TollboothResult result, double[] tailAt) {
        Queues<Distribution> queues = result.queues();
        Map<String, Object> keys = new HashMap<>();
        keys.put("meanWaiting", queues.waiting().mean());
        keys.put("varianceWaiting", queues.waiting().variance());
        keys.put("meanAtServers", queues.atServers().mean());
        keys.put("meanTotal", queues.total().mean());
        keys.put("meanWait", result.waitingTime().mean());
        keys.put("meanSojourn", result.sojournTime().mean());
        keys.put("meanDepartureDelay", result.departureDelay().mean());
        keys.put("serverShares", result.serverShares());
        keys.put(
                "waitTail",
                Arrays.stream(tailAt).map(result.waitingTime()::tail).toArray());
        keys.put(
                "sojournTail",
                Arrays.stream(tailAt).map(result.sojournTime()::tail).toArray());
        return keys;
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static double[][] matrix(JsonNode rows) {
        return rows.valueStream().map(TollboothConformance::numbers).toArray(double[][]::new);
    }
}
