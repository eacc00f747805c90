package io.tailback;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.TailbackException.Kind;
import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
    private static final Peak CLOSED_ROAD = Peak.of(Slice.of(10, 300, 0), Slice.of(10, 100, 0));

    private final Engine engine = Engine.create();

    @Test
    void aBackEndThatIsNotThereIsAnErrorAndAutoFallsBack() {
        assertEquals("reference", engine.backend());
        assertFails(Kind.UNAVAILABLE, "'vector'", () -> Engine.of("vector"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1e-300})
    void badRatesAreRefusedByName(double bad) {
        assertFails(Kind.INVALID, "duration", () -> Slice.of(bad, 1, 1));
        assertFails(Kind.INVALID, "arrivalRate", () -> Slice.of(1, bad, 1));
        assertFails(Kind.INVALID, "capacity", () -> Slice.of(1, 1, bad));
    }

    @Test
    void aCancelledSolveLeavesItsWorkspaceFitForUse() {
        Workspace workspace = engine.newWorkspace();
        AtomicInteger looks = new AtomicInteger();
        SolveOptions midway = SolveOptions.defaults().withCancellation(() -> looks.incrementAndGet() > 3);
        assertFails(Kind.CANCELLED, "cancelled", () -> workspace.solve(CLOSED_ROAD, midway));
        assertEquals(4000, workspace.solve(CLOSED_ROAD).last().queue().variance(), 4000e-9);
    }

    @Test
    void aDeadlineOrAnInterruptEndsASolve() {
        assertFails(
                Kind.CANCELLED,
                "deadline",
                () -> engine.solve(CLOSED_ROAD, SolveOptions.defaults().withTimeout(Duration.ZERO)));
        Thread.currentThread().interrupt();
        assertFails(Kind.CANCELLED, "interrupted", () -> engine.solve(CLOSED_ROAD));
        assertTrue(Thread.interrupted());
    }

    @Test
    void progressRisesToOne() {
        List<Double> fractions = new ArrayList<>();
        engine.solve(CLOSED_ROAD, SolveOptions.defaults().withProgress(fractions::add));
        assertTrue(fractions.size() > 10);
        assertEquals(fractions.stream().sorted().distinct().toList(), fractions);
        assertEquals(1, fractions.get(fractions.size() - 1));
    }

    @Test
    void aPercentileIsTheLeastLengthThatReachesItsLevel() {
        Distribution queue = Distribution.of(0.7, 0.2, 0.05, 0.05);
        assertEquals(
                List.of(0, 0, 1, 2, 3),
                List.of(
                        queue.percentile(0.1),
                        queue.percentile(0.7),
                        queue.percentile(0.9),
                        queue.percentile(0.95),
                        queue.percentile(0.951)));
        assertEquals(0.1, queue.tail(1), 1e-15);
        assertFails(Kind.INVALID, "percentile", () -> queue.percentile(1));
        assertFails(Kind.INVALID, "sum", () -> Distribution.of(0.7, 0.2));
    }

    private static void assertFails(Kind kind, String mentions, Executable call) {
        TailbackException failure = assertThrows(TailbackException.class, call);
        assertEquals(kind, failure.kind());
        assertTrue(failure.getMessage().contains(mentions), failure.getMessage());
    }
}
