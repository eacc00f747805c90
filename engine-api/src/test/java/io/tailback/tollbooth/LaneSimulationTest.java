package io.tailback.tollbooth;

import static io.tailback.tollbooth.Plazas.ENGINE;
import static io.tailback.tollbooth.Plazas.EXAMPLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Simulation;
import org.junit.jupiter.api.Test;

class LaneSimulationTest {
    /** Some fifty measures are compared, so each gets two 95% half-widths: a chance of 3e-4 of missing by luck. */
    private static final double HALF_WIDTHS = 2;

    @Test
    void theRulesOfTheLaneGiveTheExactAnswer() {
        TollboothResult exact = ENGINE.solve(EXAMPLE.withMethod(Method.CLEARING_TIME));
        TollboothEstimate seen =
                ENGINE.solve(EXAMPLE.simulated(Simulation.seeded(1).withPrecision(0.02)));
        assertTrue(seen.sojournTime().mean().halfWidth()
                <= 0.02 * seen.sojournTime().mean().value());
        for (Moment moment : Moment.values()) {
            assertCovers(exact.queues(moment).waiting(), seen.queues(moment).waiting());
            assertCovers(exact.queues(moment).atServers(), seen.queues(moment).atServers());
            assertCovers(exact.queues(moment).total(), seen.queues(moment).total());
        }
        assertCovers(exact.batchesWaitedFor(), seen.batchesWaitedFor());
        assertCovers(exact.waitingTime(), seen.waitingTime());
        assertCovers(exact.sojournTime(), seen.sojournTime());
        assertCovers(exact.departureDelay(), seen.departureDelay());
        for (int booth = 0; booth < 3; booth++) {
            assertCovers(exact.serverShares()[booth], seen.serverShares().get(booth));
            assertCovers(exact.utilisations()[booth], seen.utilisations().get(booth));
        }
    }

    @Test
    void aSeedRepeatsItsRunAndASpentBudgetIsReported() {
        Simulation settings = Simulation.seeded(7).withMaxEvents(5000);
        TollboothEstimate seen = ENGINE.solve(EXAMPLE.simulated(settings));
        assertEquals(
                seen.waitingTime().mean(),
                ENGINE.solve(EXAMPLE.simulated(settings)).waitingTime().mean());
        assertTrue(seen.solver().warnings().get(0).contains("budget"));
    }

    private static void assertCovers(Distribution exact, QueueEstimate seen) {
        assertCovers(exact.p0(), seen.p0());
        assertCovers(exact.mean(), seen.mean());
        assertCovers(exact.variance(), seen.variance());
    }

    private static void assertCovers(TimeDistribution exact, TimeEstimate seen) {
        assertCovers(exact.p0(), seen.p0());
        assertCovers(exact.mean(), seen.mean());
        assertCovers(exact.tail(1), seen.tail(1));
        assertCovers(exact.percentile(0.95), seen.percentile(0.95));
        assertCovers(exact.percentile(0.99), seen.percentile(0.99));
    }

    private static void assertCovers(double exact, Estimate seen) {
        assertEquals(exact, seen.value(), HALF_WIDTHS * seen.halfWidth());
    }
}
