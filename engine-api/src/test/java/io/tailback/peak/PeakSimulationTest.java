package io.tailback.peak;

import static io.tailback.peak.Expect.ENGINE;
import static io.tailback.peak.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Simulation;
import io.tailback.TailbackException.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeakSimulationTest {
    private static final Simulation SETTINGS = Simulation.seeded(5).withPrecision(0.02);

    static Stream<QueueType> types() {
        return Stream.concat(
                QueueTypesTest.types().stream(), Stream.of(QueueType.mm1(), QueueType.timedSignal(4.5, 2, 2.25)));
    }

    @ParameterizedTest
    @MethodSource("types")
    void aContinuedPeakAgreesWithStepping(QueueType type) {
        Peak peak = ENGINE.solve(Peak.of(Slice.of(3, 0.6, 1)).withQueue(type).withStart(Start.equilibrium()))
                .continuedBy(Slice.of(0, 0.6, 1), Slice.of(11, 1.4, 1), Slice.of(2, 1, 0), Slice.of(14, 0.5, 1));
        List<SliceResult> exact = ENGINE.solve(peak).slices();
        List<SliceEstimate> simulated = ENGINE.solve(peak.simulated(SETTINGS)).slices();
        for (int i = 0; i < exact.size(); i++) {
            SliceResult expected = exact.get(i);
            SliceEstimate actual = simulated.get(i);
            assertEquals(expected.end(), actual.end());
            covers(expected.queue(), actual.queue());
            covers(expected.timeAverage(), actual.timeAverage());
            covers(
                    expected.signal()
                            .map(SignalResult::endOfRed)
                            .orElse(expected.queue())
                            .tail(2),
                    actual.spillback(2));
            if (expected.slice().duration() > 0) {
                assertEquals(
                        expected.meanDelay().isPresent(), actual.meanDelay().isPresent());
                expected.meanDelay()
                        .ifPresent(delay -> covers(delay, actual.meanDelay().orElseThrow()));
            }
            expected.signal().ifPresent(signal -> covers(signal, actual.signal().orElseThrow()));
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void anEquilibriumAgreesWithTheExactOne(QueueType type) {
        Equilibrium problem = Equilibrium.of(0.6, 1).withQueue(type);
        EquilibriumResult exact = ENGINE.solve(problem);
        EquilibriumEstimate simulated = ENGINE.solve(problem.simulated(SETTINGS));
        covers(exact.queue(), simulated.queue());
        covers(exact.signal().map(SignalResult::endOfRed).orElse(exact.queue()).tail(2), simulated.spillback(2));
        if (exact.signal().isEmpty()) {
            assertEquals(
                    simulated.queue().p0().halfWidth(), simulated.spillback(0).halfWidth(), 1e-12);
        }
        covers(exact.meanDelay().orElseThrow(), simulated.meanDelay().orElseThrow());
        exact.signal().ifPresent(signal -> covers(signal, simulated.signal().orElseThrow()));
        Estimate main = simulated
                .signal()
                .map(SignalEstimate::endOfRed)
                .orElse(simulated.queue())
                .mean();
        assertTrue(main.halfWidth() <= 0.02 * main.value());
        assertEquals(List.of(), simulated.solver().warnings());
    }

    @Test
    void theSeedDecidesTheResult() {
        Peak peak = Peak.of(Slice.of(5, 2, 1));
        assertEquals(mean(peak, 1), mean(peak, 1));
        assertNotEquals(mean(peak, 1), mean(peak, 2));
    }

    @Test
    void aBudgetTooSmallToSettleSaysSo() {
        Simulation brief = SETTINGS.withMaxEvents(50_000);
        List<String> warnings =
                ENGINE.solve(Equilibrium.of(0.999, 1).simulated(brief)).solver().warnings();
        assertTrue(warnings.stream().anyMatch(warning -> warning.contains("settles too slowly")), warnings::toString);
    }

    @Test
    void whatCannotBeSimulatedIsRefused() {
        refused(
                Kind.UNSTABLE,
                "capacity",
                () -> ENGINE.solve(Equilibrium.of(1, 1).simulated(SETTINGS)));
        refused(
                Kind.LIMIT,
                "maxEvents",
                () -> ENGINE.solve(Peak.of(Slice.of(1e12, 1, 2)).simulated(SETTINGS)));
    }

    private static Estimate mean(Peak peak, long seed) {
        return ENGINE.solve(peak.simulated(Simulation.seeded(seed)))
                .slices()
                .get(0)
                .queue()
                .mean();
    }

    private static void covers(SignalResult exact, SignalEstimate simulated) {
        covers(exact.endOfRed(), simulated.endOfRed());
        covers(exact.cycleFailure(), simulated.cycleFailure());
        covers(exact.cycleAverage(), simulated.cycleAverage());
    }

    private static void covers(Distribution exact, QueueEstimate simulated) {
        covers(exact.p0(), simulated.p0());
        covers(exact.mean(), simulated.mean());
        covers(exact.variance(), simulated.variance());
    }

    /** Two half-widths are four standard errors, which a few hundred comparisons should all keep within. */
    private static void covers(double exact, Estimate simulated) {
        assertEquals(exact, simulated.value(), 2 * simulated.halfWidth());
    }
}
