package io.tailback.corridor;

import static io.tailback.corridor.Fixtures.ENGINE;
import static io.tailback.corridor.Fixtures.LEVEL;
import static io.tailback.corridor.Fixtures.PAPER;
import static io.tailback.corridor.Fixtures.assertCovers;
import static io.tailback.corridor.Fixtures.series;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Simulation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final Simulation SHORT = Simulation.seeded(1).withMaxEvents(400_000);

    @Test
    void steadyWalkersHaveTheProductForm() {
        Corridor corridor = Corridor.of(Link.corridor(2, 1.5), 1.5);
        CorridorResult exact = ENGINE.solve(corridor);
        CorridorEstimate estimate = ENGINE.solve(corridor.simulated(SHORT));
        assertCovers(exact.blocking(), estimate.blocking());
        assertCovers(exact.throughput(), estimate.throughput());
        assertCovers(exact.mean(), estimate.mean());
        assertCovers(exact.meanTime(), estimate.meanTime());
        assertCovers(exact.occupancy().variance(), estimate.occupancy().variance());
    }

    @Test
    void whoeverIsHeldKeepsTheirPlace() {
        // One place that takes 1, then one that takes 2. Entries to the second are max(2, X + 1) apart, where X is the
        // wait for the next arrival, so 2 + exp(-1) on average; the first is empty only during X.
        Network network = Network.builder()
                .entrance("a", Link.corridor(1, 0.2, LEVEL), 1)
                .link("b", Link.corridor(2, 0.1, LEVEL))
                .route("a", "b", 1)
                .build();
        NetworkEstimate estimate = ENGINE.solve(network.simulated(SHORT));
        double cycle = 2 + Math.exp(-1);
        assertCovers(1 / cycle, estimate.throughput());
        assertCovers(1 - 1 / cycle, estimate.lost());
        assertCovers(cycle - 1, estimate.links().get(0).meanTime());
        assertCovers(2 / cycle, estimate.links().get(1).blocking());
    }

    @Test
    void theSeedSettlesTheResult() {
        Network network = series(1, 2.5, 1.5);
        Simulation brief = SHORT.withMaxEvents(20_000);
        assertEquals(
                ENGINE.solve(network.simulated(brief)).throughput(),
                ENGINE.solve(network.simulated(brief)).throughput());
        assertNotEquals(
                ENGINE.solve(network.simulated(brief)).throughput(),
                ENGINE.solve(network.simulated(Simulation.seeded(2).withMaxEvents(20_000)))
                        .throughput());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-40, 1e40})
    void extremeRatesNeitherHangNorLoseTheWalk(double rate) {
        CorridorEstimate estimate = ENGINE.solve(Corridor.of(PAPER, rate).simulated(SHORT.withMaxEvents(100_000)));
        double expected = 8 / PAPER.speed(rate > 1 ? 100 : 1);
        assertEquals(expected, estimate.meanTime().value(), 0.005 * expected);
    }

    @Test
    void aResultThatDependsOnTheStartSaysSo() {
        assertTrue(ENGINE.solve(series(2.2, 4, 2.5).simulated(SHORT))
                .solver()
                .warnings()
                .toString()
                .contains("start"));
        assertEquals(
                List.of(),
                ENGINE.solve(series(1, 4, 2.5).simulated(SHORT)).solver().warnings());
    }

    @Test
    void aSimulatedPeakAgreesWithStepping() {
        CorridorPeak peak = CorridorPeak.of(Link.corridor(4, 1.5), CrowdSlice.of(40, 3), CrowdSlice.of(15, 0.5));
        CorridorPeakResult exact = ENGINE.solve(peak);
        CorridorPeakEstimate estimate = ENGINE.solve(peak.simulated(Simulation.seeded(1)));
        for (int i = 0; i < 2; i++) {
            assertCovers(
                    exact.slices().get(i).occupancy().mean(),
                    estimate.slices().get(i).occupancy().mean());
            assertCovers(
                    exact.slices().get(i).timeAverage(),
                    estimate.slices().get(i).timeAverage());
            assertCovers(
                    exact.slices().get(i).throughput(), estimate.slices().get(i).throughput());
        }
        assertCovers(
                exact.slices().get(0).turnedAway(), estimate.slices().get(0).turnedAway());
    }
}
