package io.tailback.tollbooth;

import static io.tailback.tollbooth.Plazas.ENGINE;
import static io.tailback.tollbooth.Plazas.alike;
import static io.tailback.tollbooth.Plazas.assertRelative;
import static io.tailback.tollbooth.Plazas.rate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.TailbackException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormTest {
    @ParameterizedTest
    @EnumSource(Method.class)
    void oneExponentialBoothIsMm1(Method method) {
        TollboothResult result = ENGINE.solve(alike(0.8, 1).withMethod(method));
        for (Moment moment : Moment.values()) {
            Distribution total = result.queues(moment).total();
            assertRelative(0.2, total.p0(), 1e-12);
            assertRelative(20, total.variance(), 1e-11);
            assertRelative(Math.pow(0.8, 1001), total.tail(1000), 1e-9);
        }
        assertRelative(3.2, result.batchesWaitedFor().mean(), 1e-11);
        assertRelative(18.56, result.batchesWaitedFor().variance(), 1e-11);
        for (double time : new double[] {0, 1e-300, 1e-9, 5, 100, 1000}) {
            assertRelative(0.8 * Math.exp(-0.2 * time), result.waitingTime().tail(time), 1e-9);
            assertRelative(Math.exp(-0.2 * time), result.sojournTime().tail(time), 1e-9);
        }
        assertEquals(0, result.waitingTime().tail(Double.MAX_VALUE));
        assertEquals(0, result.waitingTime().percentile(0.1));
        assertRelative(5 * Math.log(16), result.waitingTime().percentile(0.95), 1e-10);
        assertRelative(25, result.sojournTime().variance(), 1e-11);
        assertEquals(1, result.departureDelay().p0());
        assertRelative(0.8, result.utilisations()[0], 1e-12);
        assertRelative(0.8, result.queueDecay(), 1e-12);
        assertRelative(0.2, result.waitDecayRate(), 1e-12);
    }

    @Test
    void withNoArrivalsTheTimesAreALoneVehiclesAtTheFirstBooth() {
        Tollbooths idle = Tollbooths.of(Arrivals.poisson(0), rate(0.5), rate(2));
        TollboothResult result = ENGINE.solve(idle);
        assertEquals(1, result.queues(Moment.AFTER_SERVICE).total().p0());
        assertEquals(0, result.waitingTime().percentile(0.99));
        assertRelative(Math.exp(-1.5), result.sojournTime().tail(3), 1e-12);
        assertRelative(0.5, result.waitDecayRate(), 1e-12);
        assertRelative(2 / (2 + 0.5 - 0.4), result.capacity(), 1e-12);
        assertEquals(1, result.serverShares()[0]);
        assertEquals(
                List.of(1, 0),
                ENGINE.solve(idle.minimising(Measure.MEAN_SOJOURN)).order());
        assertEquals(
                List.of(0),
                ENGINE.solve(idle.fewestFor(WaitTarget.meanAtMost(1e-9))).order());
        Estimate sojourn =
                ENGINE.solve(idle.simulated(Simulation.seeded(1))).sojournTime().mean();
        assertEquals(2, sojourn.value(), 2 * sojourn.halfWidth());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.6, 1, 3, 1000})
    void oneFittedBoothObeysPollaczekAndKhinchine(double cv) {
        TollboothResult result = ENGINE.solve(Tollbooths.of(Arrivals.poisson(0.35), PhaseType.fitted(2, cv)));
        assertRelative(0.35 * 4 * (1 + cv * cv) / 0.6, result.waitingTime().mean(), 1e-10);
    }

    @Test
    void aLoadNearOneKeepsItsDigitsAndItsPercentiles() {
        double load = 1 - 1.0 / (1 << 16);
        TollboothResult result = ENGINE.solve(alike(load, 1));
        assertRelative(load / (1 - load), result.queues().total().mean(), 1e-9);
        assertEquals(
                (int) (Math.log(0.05) / Math.log(load)), result.queues().total().percentile(0.95));
    }

    @ParameterizedTest
    @EnumSource(names = {"MATRIX_GEOMETRIC", "CLEARING_TIME"})
    void aLoadNearOneKeepsItsDigitsWithVariableService(Method method) {
        double load = 0.9999;
        Tollbooths booth = Tollbooths.of(Arrivals.poisson(load), PhaseType.fitted(1, 5));
        TollboothResult result = ENGINE.solve(booth.withMethod(method));
        assertRelative(load * load * 13 / (1 - load), result.queues().waiting().mean(), 1e-10);
    }

    @Test
    void capacityIsTheBoothsOverTheHarmonicNumber() {
        assertRelative(5 / (137.0 / 60), ENGINE.solve(alike(1, 5)).capacity(), 1e-13);
    }

    /** A vehicle that meets another finds it with an exponential time left, and is held for most of that. */
    @Test
    void inLightTrafficTheSecondBoothSeesOnlyOverlaps() {
        TollboothResult result = ENGINE.solve(Tollbooths.of(Arrivals.poisson(1e-12), rate(1), rate(1e6)));
        assertRelative(1e-12, result.serverShares()[1], 1e-9);
        assertRelative(1e6 / (1e6 + 1), result.departureDelay(1).mean(), 1e-9);
        assertRelative(Math.exp(-3) * 1e6 / (1e6 + 1), result.departureDelay(1).tail(3), 1e-9);
        assertRelative(1 / (1e6 + 1), result.departureDelay(1).p0(), 1e-6);
    }

    @Test
    void aQueueOfMillionsGivesExactMomentsAndSaysWhereItsTableStops() {
        double[] chances = {1e-8, 1e-7, 1 - 1.1e-7};
        double[] rates = {1e-7, 1e-6, 2};
        TollboothResult result =
                ENGINE.solve(Tollbooths.of(Arrivals.poisson(1), PhaseType.hyperexponential(chances, rates)));
        double load = 0.2 + chances[2] / 2;
        assertRelative(
                (1e6 + 1e5 + chances[2] / 4) / (1 - load), result.waitingTime().mean(), 1e-10);
        assertRelative(1 - load, result.queues().total().p0(), 1e-10);
        assertTrue(result.solver().warnings().get(0).contains("stop at"));
        TailbackException refusal = assertThrows(
                TailbackException.class, () -> result.queues().total().percentile(0.95));
        assertEquals(TailbackException.Kind.LIMIT, refusal.kind());
        assertFalse(result.waitingTime().phaseType().isPresent());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 0.5, 0.7071067811865476, 0.9, 1, 1.0000001, 4, 1e4})
    void aFitHasTheMeanAndVariationAskedFor(double cv) {
        PhaseType time = PhaseType.fitted(7, cv);
        assertRelative(7, time.mean(), 1e-12);
        assertRelative(49 * cv * cv, time.variance(), 1e-10);
    }
}
