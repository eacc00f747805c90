package io.tailback.lanes;

import static io.tailback.lanes.LaneChoice.RANDOM;
import static io.tailback.lanes.LaneChoice.SHORTEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.SolveOptions;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.internal.Computation;
import io.tailback.internal.Controls;
import io.tailback.internal.Scratch;
import io.tailback.spi.Kernels;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LanesTest {
    static final Engine ENGINE = Engine.of("reference");

    static void assertRefused(Kind kind, String mention, Executable action) {
        TailbackException refusal = assertThrows(TailbackException.class, action);
        assertEquals(kind, refusal.kind(), refusal.getMessage());
        assertTrue(refusal.getMessage().contains(mention), refusal.getMessage());
    }

    /** Twice a 95% half-width is four standard errors. */
    static void assertCovers(double exact, Estimate estimate) {
        assertEquals(exact, estimate.value(), 2 * estimate.halfWidth());
    }

    static Computation computation() {
        return new Computation(Kernels.reference(), Controls.NONE, new Scratch());
    }

    @Property(tries = 25, seed = "6")
    void randomChoiceBalancesTheFlowAcrossEachLengthOfALane(
            @ForAll @DoubleRange(min = 0.01, max = 0.85) double load, @ForAll @IntRange(max = 8) int length) {
        // Equation 6.2.13, with the joint probability of an empty lane beside a queue.
        LanesResult result = ENGINE.solve(Lanes.of(2, RANDOM, load, 1));
        assertEquals(
                load * result.lane().probability(length) - result.probability(0, length + 1),
                result.lane().probability(length + 1),
                1e-14);
    }

    @Property(tries = 25, seed = "6")
    void theJointProbabilitiesOfEachTotalAreThoseOfOneQueue(
            @ForAll LaneChoice choice,
            @ForAll @DoubleRange(min = 0.01, max = 0.6) double load,
            @ForAll @IntRange(max = 7) int total) {
        LanesResult result = ENGINE.solve(Lanes.of(3, choice, load, 1));
        double sum = 0;
        for (int first = 0; first <= total; first++) {
            for (int second = 0; first + second <= total; second++) {
                sum += result.probability(first, second, total - first - second);
            }
        }
        assertEquals((1 - load) * Math.pow(load, total), sum, 1e-14);
    }

    @Property(tries = 40, seed = "6")
    void theCountOfStatesIsThatOfThoseListed(
            @ForAll @IntRange(min = 2, max = 5) int lanes, @ForAll @IntRange(min = 1, max = 9) int gap) {
        int top = 8;
        int sorted = 0;
        for (int code = 0; code < Math.pow(top + 1, lanes); code++) {
            int sum = 0;
            int last = 0;
            boolean rising = true;
            for (int lane = 0, rest = code; lane < lanes; lane++, rest /= top + 1) {
                rising &= rest % (top + 1) >= last;
                last = rest % (top + 1);
                sum += last;
            }
            sorted += rising && sum <= top && last - code % (top + 1) <= gap ? 1 : 0;
        }
        assertEquals(sorted, LaneStates.count(lanes, top, gap));
        LaneStates states = new LaneStates(lanes, top, gap);
        int[] list = states.list(top);
        for (int place = 0; place < states.size(top); place++) {
            int[] state = Arrays.copyOfRange(list, place * lanes, (place + 1) * lanes);
            assertEquals(top, Arrays.stream(state).sum());
            assertEquals(place, states.find(list, state, gap));
        }
    }

    @Test
    void aStepThatDivergesFallsBackToGaussSeidel() {
        LaneStates states = new LaneStates(3, (int) Balance.top(0.6, 1e-15), 30);
        Computation computation = computation();
        Balance balance = new Balance(new LaneMoves(states, SHORTEST, computation), 0.6, 1e-15, computation);
        double[] probabilities = balance.solve(0.99).probabilities();
        LanesResult usual = ENGINE.solve(Lanes.of(3, SHORTEST, 0.6, 1));
        assertEquals(3 * usual.probability(2, 0, 0), probabilities[states.start(2)], 1e-14);
    }

    @Test
    void aLooseToleranceKeepsTheMeanAndNearlyTheRest() {
        LanesResult result = ENGINE.solve(Lanes.of(2, RANDOM, 0.8, 1).withTolerance(1e-6));
        assertEquals(2, result.lane().mean(), 1e-13);
        // The values are those of a state-by-state solution.
        assertEquals(0.3684747374840459, result.lane().p0(), 1e-6);
        assertEquals(7.374281890213953, result.lane().variance(), 1e-4);
        assertTrue(result.solver().accuracy().orElseThrow() < 1e-6);
    }

    @Test
    void fourLanesAtALoadOfNineTenthsFitWithALooserDefaultThatIsReported() {
        Layout layout = Layout.of(4, RANDOM);
        Truncation cut = Truncation.choose(layout, new Truncation.Need(t -> Balance.top(0.9, t), 0.9, 0), 1);
        assertEquals(1e-9, cut.tolerance());
        assertTrue(cut.warnings(layout).get(0).contains("1E-9"));
    }

    @ParameterizedTest
    @EnumSource(LaneChoice.class)
    void extremeRatesKeepTheirRelativeAccuracy(LaneChoice choice) {
        assertEquals(1, ENGINE.solve(Lanes.of(3, choice, 0, 5)).lane().p0());
        assertTrue(ENGINE.solve(Lanes.of(3, choice, 0, 5)).correlation().isEmpty());
        assertEquals(
                0.25e-200,
                ENGINE.solve(Lanes.of(4, choice, 1e-100, 1e100)).lane().variance(),
                1e-212);
        double usual = ENGINE.solve(Lanes.of(2, choice, 1, 2)).lane().variance();
        assertEquals(
                usual,
                ENGINE.solve(Lanes.of(2, choice, 0.8e308, 1.6e308)).lane().variance(),
                1e-14);
        assertEquals(
                usual, ENGINE.solve(Lanes.of(2, choice, 1e-310, 2e-310)).lane().variance(), 1e-12);
    }

    @Test
    void oneLaneIsTheWholeQueueAtAnyLoad() {
        LanesResult result = ENGINE.solve(Lanes.of(1, SHORTEST, 9_999_999, 10_000_000));
        assertEquals(9_999_999, result.lane().mean(), 1e-6);
        assertEquals(1e-7, result.probability(0), 1e-20);
        assertTrue(result.correlation().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"2, RANDOM", "4, SHORTEST", "12, RANDOM"})
    void simulationAgrees(int count, LaneChoice choice) {
        Lanes lanes = Lanes.of(count, choice, 0.55, 1);
        LanesResult exact = ENGINE.solve(lanes.withTolerance(1e-7));
        SimulatedLanesResult simulated = ENGINE.solve(lanes.simulated(Simulation.seeded(1)));
        assertCovers(exact.lane().p0(), simulated.lane().p0());
        assertCovers(exact.lane().mean(), simulated.lane().mean());
        assertCovers(exact.lane().variance(), simulated.lane().variance());
        assertCovers(exact.total().mean(), simulated.total().mean());
        assertTrue(simulated.lane().mean().halfWidth()
                <= 0.01 * simulated.lane().mean().value());
    }

    @Test
    void simulationIsRepeatableAndTakesNoTraffic() {
        Simulation settings = Simulation.seeded(7).withPrecision(0.1);
        Lanes lanes = Lanes.of(3, SHORTEST, 1, 2);
        assertEquals(
                ENGINE.solve(lanes.simulated(settings)).lane(),
                ENGINE.solve(lanes.simulated(settings)).lane());
        assertEquals(
                new Estimate(0, 0),
                ENGINE.solve(Lanes.of(3, RANDOM, 0, 1).simulated(settings))
                        .lane()
                        .mean());
    }

    @ParameterizedTest
    @CsvSource({"0.1", "0.8", "0.95"})
    void theTwoLaneEstimateFollowsItsEquations(double load) {
        ApproximateLanesResult result =
                ENGINE.solve(Lanes.of(2, RANDOM, load, 1).approximated(LaneApproximation.TWO_LANE));
        Distribution lane = result.lane();
        double ratio = 1 - Math.sqrt(1 - load);
        double expected = 1 - load + load * Math.sqrt(1 - load) / 2; // 6.2.24
        for (int length = 0; length < 20; length++) {
            assertEquals(expected, lane.probability(length), 1e-14);
            assertEquals(lane.tail(length - 1) - lane.tail(length), lane.probability(length), 1e-14);
            expected = load * expected - load * (1 - load) / 2 * Math.pow(ratio, length); // 6.2.13, 6.2.21
        }
        double total = load / (1 - load);
        double shadow = load * (1 + ratio) / 2 / Math.pow(1 - ratio, 3) - total * total / 4; // 6.2.27, 6.2.15
        assertEquals(total / 2, lane.mean(), 1e-12);
        assertEquals(total * (1 + total) - total * total / 2 - shadow, lane.variance(), 1e-10); // 6.2.17
        assertTrue(result.solver().approximate());
        assertFalse(result.solver().warnings().isEmpty());
    }

    @Test
    void theEffectiveLoadTakesAnyNumberOfLanes() {
        Lanes lanes = Lanes.of(1_000_000, SHORTEST, 0.9, 1);
        assertEquals(
                9e-6,
                ENGINE.solve(lanes.approximated(LaneApproximation.EFFECTIVE_LOAD))
                        .lane()
                        .mean(),
                1e-18);
        assertRefused(Kind.LIMIT, "lanes is 1000000", () -> ENGINE.solve(lanes));
        assertRefused(Kind.LIMIT, "lanes is 1000000", () -> ENGINE.solve(lanes.simulated(Simulation.seeded(1))));
    }

    @Test
    void badQuestionsAreRefusedByName() {
        Lanes three = Lanes.of(3, RANDOM, 0.5, 1);
        assertRefused(Kind.INVALID, "lanes is 0", () -> Lanes.of(0, RANDOM, 1, 2));
        assertRefused(Kind.INVALID, "arrivalRate is NaN", () -> Lanes.of(2, RANDOM, Double.NaN, 2));
        assertRefused(Kind.INVALID, "capacity is -1", () -> Lanes.of(2, RANDOM, 1, -1));
        assertRefused(Kind.INVALID, "tolerance is NaN", () -> three.withTolerance(Double.NaN));
        assertRefused(Kind.INVALID, "must be 2", () -> three.approximated(LaneApproximation.TWO_LANE));
        assertRefused(
                Kind.INVALID, "choice", () -> Lanes.of(2, SHORTEST, 1, 2).approximated(LaneApproximation.TWO_LANE));
        assertRefused(
                Kind.INVALID,
                "lanes is 80",
                () -> ENGINE.solve(Lanes.of(80, RANDOM, 1, 2).approximated(LaneApproximation.ADJUSTED_LOAD)));
        assertRefused(Kind.INVALID, "lengths", () -> ENGINE.solve(three).probability(1, 2));
        assertRefused(Kind.UNSTABLE, "capacity of 2", () -> ENGINE.solve(Lanes.of(2, RANDOM, 2, 2)));
        assertRefused(Kind.UNSTABLE, "capacity of 0", () -> ENGINE.solve(Lanes.of(2, RANDOM, 0, 0)));
        assertRefused(Kind.LIMIT, "states", () -> ENGINE.solve(Lanes.of(4, RANDOM, 0.95, 1)));
        assertRefused(Kind.LIMIT, "states", () -> ENGINE.solve(Lanes.of(32, RANDOM, 0.99, 1)));
        assertRefused(Kind.LIMIT, "limit", () -> ENGINE.solve(Lanes.of(2, SHORTEST, Math.nextDown(1.0), 1)));
    }

    @Test
    void aLargeSolveCanBeCancelledWhileItsMovesAreWorkedOut() {
        AtomicInteger looks = new AtomicInteger();
        SolveOptions options = SolveOptions.defaults().withCancellation(() -> looks.incrementAndGet() > 3);
        assertRefused(Kind.CANCELLED, "cancelled", () -> ENGINE.solve(Lanes.of(4, RANDOM, 0.9, 1), options));
    }
}
