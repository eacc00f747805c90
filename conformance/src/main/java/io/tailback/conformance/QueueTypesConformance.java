package io.tailback.conformance;

import static io.tailback.conformance.Close.assertClose;
import static io.tailback.conformance.Close.assertSameQueue;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailback.Engine;
import io.tailback.peak.Equilibrium;
import io.tailback.peak.EquilibriumResult;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakResult;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import io.tailback.peak.Start;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every chain of the peak model but M/M/1's, on every back end. */
class QueueTypesConformance {
    private static final List<QueueType> TYPES = List.of(
            QueueType.mmc(5),
            QueueType.erlangService(2),
            QueueType.erlangArrivals(3),
            QueueType.bulkArrivals(2),
            QueueType.bulkService(3),
            QueueType.relaxedSignal(2.5),
            QueueType.signal(7.25),
            QueueType.timedSignal(10.5, 4.2, 2.5));

    private static final Map<QueueType, SliceResult> SETTLED = new ConcurrentHashMap<>();

    @TestFactory
    Stream<DynamicTest> referenceCases() {
        return Cases.tests("queues.jsonl", QueueTypesConformance::solve);
    }

    @OnEveryBackend
    void aPeakCutIntoPiecesAndRescaledEndsAsTheReferenceDoes(Engine engine) {
        for (QueueType type : TYPES) {
            Peak whole = Peak.of(Slice.of(30, 1.2, 1), Slice.of(5, 0.5, 0), Slice.of(25, 0.4, 1))
                    .withQueue(type)
                    .withStart(Start.of(3));
            SliceResult expected = Subjects.REFERENCE.solve(whole).last();

            PeakResult first =
                    engine.solve(Peak.of(Slice.of(11, 1.2, 1)).withQueue(type).withStart(Start.of(3)));
            PeakResult rest = engine.solve(first.continuedBy(
                    Slice.of(1, 1.2, 1), Slice.of(18, 1.2, 1), Slice.of(0.005, 500, 0), Slice.of(25, 0.4, 1)));

            assertSameQueue(expected.queue(), rest.last().queue(), type.toString());
            assertClose(expected.timeAverage(), rest.last().timeAverage(), type + ": time average");
            assertTrue(rest.solver().accuracy().orElseThrow() < 1e-15, type + ": discarded");
        }
    }

    @OnEveryBackend
    void anEquilibriumStaysPutAndKeepsLittlesLaw(Engine engine) {
        for (QueueType type : TYPES) {
            EquilibriumResult settled = engine.solve(Equilibrium.of(0.7, 1).withQueue(type));
            SliceResult stepped = engine.solve(
                            Peak.of(Slice.of(21, 0.7, 1)).withQueue(type).withStart(Start.equilibrium()))
                    .last();

            assertSameQueue(settled.queue(), stepped.queue(), type.toString());
            if (!type.equals(QueueType.signal(7.25))) {
                // That signal's slice is not a whole number of cycles, so its arrivals are not typical.
                assertClose(
                        settled.meanDelay().orElseThrow(), stepped.meanDelay().orElseThrow(), type + ": delay");
            }
        }
    }

    @OnEveryBackend
    void anEndlessSliceEndsAtEquilibrium(Engine engine) {
        for (QueueType type : TYPES) {
            EquilibriumResult settled =
                    Subjects.REFERENCE.solve(Equilibrium.of(0.3, 1).withQueue(type));
            SliceResult stepped = engine.solve(
                            Peak.of(Slice.of(1e15, 0.3, 1)).withQueue(type).withStart(Start.of(9)))
                    .last();

            assertSameQueue(settled.queue(), stepped.queue(), type.toString());
            assertClose(settled.queue().mean(), stepped.timeAverage(), type + ": time average");
        }
    }

    @OnEveryBackend
    void aSliceThatSettlesAveragesAsTheReferenceStepsIt(Engine engine) {
        for (QueueType type : List.of(QueueType.mmc(5), QueueType.erlangArrivals(3), QueueType.signal(0.5))) {
            Peak peak = Peak.of(Slice.of(40_000, 0.7, 1)).withQueue(type).withStart(Start.of(150));
            SliceResult expected = SETTLED.computeIfAbsent(
                    type, unused -> Subjects.REFERENCE.solve(peak).last());
            SliceResult actual = engine.backend().equals("reference")
                    ? expected
                    : engine.solve(peak).last();

            assertSameQueue(
                    engine.solve(Equilibrium.of(0.7, 1).withQueue(type)).queue(), actual.queue(), type.toString());
            assertClose(expected.timeAverage(), actual.timeAverage(), type + ": time average");
            assertClose(expected.meanDelay().orElseThrow(), actual.meanDelay().orElseThrow(), type + ": delay");
        }
    }

    private static Object solve(Engine engine, JsonNode scenario) {
        QueueType type = type(scenario.path("queue"));
        if (scenario.path("model").asText().equals("equilibrium")) {
            Equilibrium rates = Equilibrium.of(
                    scenario.path("arrivalRate").asDouble(),
                    scenario.path("capacity").asDouble());
            return Cases.summary(engine.solve(rates.withQueue(type)).queue());
        }
        return PeakCasesConformance.solve(engine, scenario, type);
    }

    private static QueueType type(JsonNode queue) {
        double greenCapacity = queue.path("greenCapacity").asDouble();
        return switch (queue.path("type").asText()) {
            case "mm1" -> QueueType.mm1();
            case "mmc" -> QueueType.mmc(queue.path("servers").asInt());
            case "erlang-service" ->
                QueueType.erlangService(queue.path("stages").asInt());
            case "erlang-arrivals" ->
                QueueType.erlangArrivals(queue.path("stages").asInt());
            case "bulk-arrivals" -> QueueType.bulkArrivals(queue.path("batch").asInt());
            case "bulk-service" -> QueueType.bulkService(queue.path("batch").asInt());
            case "signal" ->
                queue.has("stepping") ? QueueType.relaxedSignal(greenCapacity) : QueueType.signal(greenCapacity);
            default -> throw new IllegalArgumentException(queue.toString());
        };
    }
}
