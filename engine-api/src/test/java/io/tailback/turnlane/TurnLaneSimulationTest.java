package io.tailback.turnlane;

import static io.tailback.turnlane.TurnLaneTest.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Estimate;
import io.tailback.Simulation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Vehicles in two lanes of S places against the chain of P = S + 1 leading vehicles. */
class TurnLaneSimulationTest {
    private static final Approach TRAFFIC = Approach.of(1, 0.4, 1, 2);

    private static void assertCovers(double exact, Estimate estimate) {
        assertEquals(exact, estimate.value(), 2 * estimate.halfWidth());
        assertTrue(estimate.halfWidth() < 0.15 * exact, estimate + " is too wide to test anything");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void theSteadyStateAgrees(int storage) {
        TurnLane lane = TurnLane.ofStorage(TRAFFIC, storage);
        TurnLaneResult exact = ENGINE.solve(lane);
        TurnLaneEstimate simulated =
                ENGINE.solve(lane.simulated(Simulation.seeded(5).withPrecision(0.02)));
        assertCovers(exact.queue().mean(), simulated.queue().mean());
        assertCovers(exact.meanDelay(), simulated.meanDelay());
        assertCovers(exact.blockage(), simulated.blockage());
        assertCovers(exact.adjustedQueue().tail(1), simulated.adjustedTail(1));
        assertCovers(exact.adjustedQueue().tail(4), simulated.adjustedTail(4));
    }

    @Test
    void aPeakAgreesFromEitherKindOfStart() {
        TurnLanePeak peak = TurnLanePeak.ofStorage(
                List.of(TurnLaneSlice.of(0.5, TRAFFIC), TurnLaneSlice.of(4, Approach.of(4, 0.4, 1, 2))), 1);
        for (TurnLanePeak started : List.of(peak.withInitialEquilibrium(), peak.withInitial(5))) {
            var exact = ENGINE.solve(started).slices();
            var simulated = ENGINE.solve(started.simulated(Simulation.seeded(3).withPrecision(0.006)))
                    .slices();
            for (int i = 0; i < 2; i++) {
                assertCovers(
                        exact.get(i).queue().mean(), simulated.get(i).queue().mean());
                assertCovers(exact.get(i).timeAverage(), simulated.get(i).timeAverage());
                assertCovers(exact.get(i).blockage(), simulated.get(i).blockage());
            }
        }
    }

    @Test
    void theSeedDecidesTheResult() {
        assertEquals(blockage(1), blockage(1));
        assertNotEquals(blockage(1), blockage(2));
    }

    private static Estimate blockage(long seed) {
        return ENGINE.solve(TurnLane.ofStorage(TRAFFIC, 1)
                        .simulated(Simulation.seeded(seed).withMaxEvents(20_000)))
                .blockage();
    }
}
