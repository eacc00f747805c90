package io.tailback.tollbooth;

import static io.tailback.tollbooth.Plazas.BURSTS;
import static io.tailback.tollbooth.Plazas.ENGINE;
import static io.tailback.tollbooth.Plazas.EXAMPLE;
import static io.tailback.tollbooth.Plazas.SECOND;
import static io.tailback.tollbooth.Plazas.THIRD;
import static io.tailback.tollbooth.Plazas.alike;
import static io.tailback.tollbooth.Plazas.assertRelative;
import static io.tailback.tollbooth.Plazas.rate;
import static io.tailback.tollbooth.Plazas.switching;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Named.named;

import io.tailback.Distribution;
import io.tailback.internal.analytic.Algebra;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's chain and the clearing-time equations share no formula for any measure, so each checks the other. */
class MethodsAgreeTest {
    static Stream<Named<Tollbooths>> systems() {
        Arrivals alternating =
                Arrivals.markovian(new double[][] {{-5, 0}, {0, -0.6}}, new double[][] {{0, 5}, {0.6, 0}});
        PhaseType rarelySlow = PhaseType.hyperexponential(new double[] {1e-7, 1 - 1e-7}, new double[] {1e-6, 1});
        return Stream.of(
                named("Example 9.2", EXAMPLE),
                named("booths a million apart", Tollbooths.of(BURSTS, rate(1), rate(1e6), rate(2))),
                named("phases a million apart", Tollbooths.of(Arrivals.poisson(1), rarelySlow, rate(2))),
                named("long overloads", Tollbooths.of(switching(3, 0.1, 1e-4, 5e-5), rate(1), rate(2), rate(1))),
                named("gaps that alternate", Tollbooths.of(alternating, rate(1), rate(1))),
                named("light traffic", Tollbooths.of(Arrivals.poisson(1e-4), THIRD, SECOND, rate(1))),
                named("tiny rates", Tollbooths.of(Arrivals.poisson(1e-90), rate(1e-90), rate(2e-90))),
                named("huge rates", Tollbooths.of(Arrivals.poisson(1e90), rate(1e90), rate(2e90))));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void onEveryMeasure(Tollbooths system) {
        assertAgree(system, Method.MATRIX_GEOMETRIC);
    }

    @Property(seed = "4", tries = 10)
    void forAnyBoothsAndBursts(
            @ForAll @Size(2) List<@DoubleRange(min = 0.1, max = 10) Double> means,
            @ForAll @DoubleRange(min = 0.5, max = 5) double cv,
            @ForAll @DoubleRange(min = 0.05, max = 0.95) double load,
            @ForAll @DoubleRange(min = 0.01, max = 10) double switches) {
        List<PhaseType> booths = List.of(PhaseType.fitted(means.get(0), cv), PhaseType.erlang(2, means.get(1)));
        double flow = load * Tollbooths.of(BURSTS, booths).capacity();
        assertAgree(
                Tollbooths.of(switching(1.8 * flow, 0.2 * flow, switches, switches), booths), Method.MATRIX_GEOMETRIC);
    }

    @Test
    void withTheSmallerChainForIdenticalBooths() {
        assertAgree(Tollbooths.of(BURSTS, SECOND, SECOND, SECOND), Method.IDENTICAL_BOOTHS);
        assertEquals(2 + 4 + 8, new BoothStates(List.of(SECOND, SECOND, SECOND), true).size(3));
        assertEquals(2 + 4 + 8, BoothStates.count(List.of(SECOND, SECOND, SECOND), true));
        assertEquals(3 * 3 * 3 - 1, BoothStates.count(List.of(SECOND, SECOND, SECOND), false));
    }

    @Test
    void theChoiceFollowsSizeAndConditioning() {
        assertEquals("matrix-geometric", ENGINE.solve(EXAMPLE).solver().method());
        assertEquals("identical-booths", ENGINE.solve(alike(2, 10)).solver().method());
        assertEquals("clearing-time", ENGINE.solve(alike(0.999, 1)).solver().method());
    }

    @Test
    void thePapersIdentitiesHoldForBoth() {
        Services services = Services.of(EXAMPLE.servers(), Services.FAR, Algebra.PLAIN);
        double[] stationary = {1.0 / 11, 10.0 / 11};
        assertArrayEquals(
                stationary, Solver.resolved(BURSTS, services, Algebra.PLAIN).phaseShares().entries, 1e-12);
        MatrixGeometric chain =
                new MatrixGeometric(BURSTS, new BoothStates(EXAMPLE.servers(), false), 3, Algebra.PLAIN);
        assertArrayEquals(stationary, chain.phaseShares().entries, 1e-12);
        for (Method method : List.of(Method.MATRIX_GEOMETRIC, Method.CLEARING_TIME)) {
            TollboothResult result = ENGINE.solve(EXAMPLE.withMethod(method));
            double wait = result.waitingTime().mean();
            double sojourn = result.sojournTime().mean();
            double[] shares = result.serverShares();
            assertRelative(14.0 / 11 * wait, result.queues().waiting().mean(), 1e-11);
            assertRelative(14.0 / 11 * sojourn, result.queues().total().mean(), 1e-11);
            assertRelative(1, Arrays.stream(shares).sum(), 1e-12);
            double service = shares[0] / 3 + shares[1] / 1.75 + shares[2] * 1.2;
            assertRelative(sojourn, wait + service + result.departureDelay().mean(), 1e-11);
            assertEquals(0.6304, result.load(), 5e-5);
        }
    }

    @Test
    void tablesMomentsAndDecayRatesTellOneStory() {
        TollboothResult result = ENGINE.solve(EXAMPLE);
        double[] table = result.queues().total().probabilities();
        double mean =
                IntStream.range(0, table.length).mapToDouble(n -> n * table[n]).sum();
        assertRelative(result.queues().total().mean(), mean, 1e-11);
        assertRelative(result.queueDecay(), table[61] / table[60], 1e-6);
        TimeDistribution wait = result.waitingTime();
        assertRelative(result.waitDecayRate(), Math.log(wait.tail(200) / wait.tail(201)), 1e-9);
        assertRelative(
                1 - wait.p0(),
                Arrays.stream(wait.phaseType().orElseThrow().alpha()).sum(),
                1e-12);
    }

    private static void assertAgree(Tollbooths system, Method method) {
        TollboothResult chain = ENGINE.solve(system.withMethod(method));
        TollboothResult clearing = ENGINE.solve(system.withMethod(Method.CLEARING_TIME));
        for (Moment moment : Moment.values()) {
            assertAgree(chain.queues(moment).waiting(), clearing.queues(moment).waiting());
            assertAgree(
                    chain.queues(moment).atServers(), clearing.queues(moment).atServers());
            assertAgree(chain.queues(moment).total(), clearing.queues(moment).total());
        }
        assertAgree(chain.batchesWaitedFor(), clearing.batchesWaitedFor());
        assertAgree(chain.waitingTime(), clearing.waitingTime());
        assertAgree(chain.sojournTime(), clearing.sojournTime());
        assertAgree(chain.departureDelay(), clearing.departureDelay());
        assertAgree(chain.departureDelay(1), clearing.departureDelay(1));
        assertArrayEquals(chain.serverShares(), clearing.serverShares(), 1e-9);
    }

    private static void assertAgree(Distribution one, Distribution other) {
        assertRelative(one.mean(), other.mean(), 1e-9);
        assertRelative(one.variance(), other.variance(), 2e-9);
        for (int n : new int[] {0, 1, 2, 3, 7, 40}) {
            assertEquals(one.probability(n), other.probability(n), 1e-9 * one.probability(n) + 1e-19);
        }
    }

    private static void assertAgree(TimeDistribution one, TimeDistribution other) {
        assertRelative(one.mean(), other.mean(), 1e-9);
        assertRelative(one.variance(), other.variance(), 2e-9);
        assertEquals(one.p0(), other.p0(), 1e-9);
        double time = one.percentile(1 - (1 - one.p0()) / 100);
        assertRelative(one.tail(time), other.tail(time), 1e-8);
    }
}
