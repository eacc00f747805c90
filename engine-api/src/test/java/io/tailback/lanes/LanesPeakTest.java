package io.tailback.lanes;

import static io.tailback.lanes.LaneChoice.RANDOM;
import static io.tailback.lanes.LaneChoice.SHORTEST;
import static io.tailback.lanes.LanesTest.ENGINE;
import static io.tailback.lanes.LanesTest.assertCovers;
import static io.tailback.lanes.LanesTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Simulation;
import io.tailback.TailbackException.Kind;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LanesPeakTest {
    private static final List<Slice> PEAK =
            List.of(Slice.of(4, 2, 3), Slice.of(4, 4, 3), Slice.of(0, 9, 1), Slice.of(3, 1, 3));

    private static Distribution lastLane(LanesPeak peak) {
        return ENGINE.solve(peak).last().lane();
    }

    @ParameterizedTest
    @CsvSource({
        "2, RANDOM, 40, 3",
        "2, SHORTEST, 40, 3",
        "3, RANDOM, 17, 0.5",
        "3, SHORTEST, 12, 1",
        "4, SHORTEST, 8, 0.4"
    })
    void itMatchesTheUnsortedChain(int lanes, LaneChoice choice, int side, double time) {
        List<Slice> slices = List.of(
                Slice.of(0, 1, 1),
                Slice.of(time, 1.5, 1),
                Slice.of(time, 0.5, 0),
                Slice.of(time, 0, 0),
                Slice.of(time, 0, 2),
                Slice.of(time, 1, 1));
        UnsortedLanes oracle = new UnsortedLanes(lanes, choice, side);
        for (int vehicle = 0; vehicle < 5; vehicle++) {
            oracle.arrive();
        }
        LanesPeakResult<Distribution, Double> result =
                ENGINE.solve(LanesPeak.of(lanes, choice, slices).withStart(Start.of(5)));
        for (LanesSliceResult<Distribution, Double> slice : result.slices()) {
            oracle.advance(slice.slice());
            for (int length = 0; length < 6; length++) {
                assertEquals(oracle.lane(length), slice.lane().probability(length), 1e-12);
            }
        }
        assertTrue(result.solver().accuracy().orElseThrow() < 2e-15);
    }

    @ParameterizedTest
    @EnumSource(LaneChoice.class)
    void steppingAndSettlingBothEndAtTheEquilibrium(LaneChoice choice) {
        double variance = ENGINE.solve(Lanes.of(3, choice, 0.4, 1)).lane().variance();
        Slice rush = Slice.of(5, 2, 1);
        // Each of these is too short to be known to settle, and so is stepped.
        Slice part = Slice.of(150, 0.4, 1);
        assertEquals(
                variance, lastLane(LanesPeak.of(3, choice, rush, part, part)).variance(), 1e-12);
        assertEquals(
                variance,
                lastLane(LanesPeak.of(3, choice, rush, Slice.of(1e200, 0.4, 1))).variance(),
                1e-12);
        LanesPeak nudged = LanesPeak.of(3, choice, part, Slice.of(5, 0.4 + 1e-14, 1));
        assertEquals(variance, lastLane(nudged.withStart(Start.equilibrium())).variance(), 1e-12);
    }

    @Test
    void withNoServiceRandomChoiceGivesEachLaneAPoissonCount() {
        LanesSliceResult<Distribution, Double> end =
                ENGINE.solve(LanesPeak.of(3, RANDOM, Slice.of(6, 2, 0))).last();
        assertEquals(Math.exp(-4), end.lane().p0(), 1e-15);
        assertEquals(4, end.lane().variance(), 1e-11);
        assertEquals(2, end.timeAverage(), 1e-12);
    }

    @Test
    void aLongDrainWidensTheGapUntilItIsExact() {
        // Neither lane can empty, so each loses a Poisson count. The first guess at the gap is far too narrow.
        LanesPeak drain = LanesPeak.of(2, SHORTEST, Slice.of(400, 0, 1)).withStart(Start.of(720));
        assertEquals(200, lastLane(drain).variance(), 1e-9);
    }

    @Test
    void aLooseToleranceBoundsTheError() {
        LanesPeak peak = LanesPeak.of(3, RANDOM, PEAK);
        LanesPeakResult<Distribution, Double> loose = ENGINE.solve(peak.withTolerance(1e-4));
        Distribution exact = lastLane(peak);
        double bound = loose.solver().accuracy().orElseThrow();
        assertTrue(bound > 1e-7 && bound <= 1e-4, "bound " + bound);
        assertEquals(exact.p0(), loose.last().lane().p0(), bound);
        assertEquals(exact.mean(), loose.last().lane().mean(), 1e-3 * bound);
    }

    @Test
    void tinyAndEmptyPeaksAreAnswered() {
        assertEquals(1, lastLane(LanesPeak.of(4, SHORTEST, Slice.of(10, 0, 1))).p0());
        // The chain never leaves the empty state here, so the first vehicle is placed by the rule for totals past it.
        LanesPeak glimpse = LanesPeak.of(2, RANDOM, Slice.of(1e-12, 1, 0)).withTolerance(1e-9);
        assertEquals(0.5e-12, lastLane(glimpse).variance(), 0.5e-21);
        assertEquals(7, lastLane(LanesPeak.of(1, RANDOM, Slice.of(7, 1, 0))).variance(), 1e-12);
        Start uncertain = Start.of(Distribution.of(0.5, 0, 0, 0.5));
        Distribution lane =
                lastLane(LanesPeak.of(2, SHORTEST, Slice.of(0, 1, 1)).withStart(uncertain));
        assertEquals(0.25, lane.probability(2), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"3, RANDOM, true", "2, SHORTEST, true", "4, SHORTEST, false"})
    void simulationAgrees(int lanes, LaneChoice choice, boolean fromEquilibrium) {
        // The first slice has no length, so it shows the start itself.
        LanesPeak peak = LanesPeak.of(lanes, choice, Slice.of(0, 2, 3), Slice.of(4, 4, 3), Slice.of(3, 1, 3))
                .withStart(fromEquilibrium ? Start.equilibrium() : Start.of(6));
        LanesPeakResult<Distribution, Double> exact = ENGINE.solve(peak.withTolerance(1e-8));
        LanesPeakResult<QueueEstimate, Estimate> simulated = ENGINE.solve(peak.simulated(Simulation.seeded(2)));
        for (int i = fromEquilibrium ? 0 : 1; i < 3; i++) {
            assertCovers(
                    exact.slices().get(i).lane().p0(),
                    simulated.slices().get(i).lane().p0());
            assertCovers(
                    exact.slices().get(i).lane().variance(),
                    simulated.slices().get(i).lane().variance());
            assertCovers(
                    exact.slices().get(i).timeAverage(),
                    simulated.slices().get(i).timeAverage());
        }
    }

    @Test
    void hopelessPeaksAreRefused() {
        assertRefused(Kind.INVALID, "slices", () -> LanesPeak.of(2, RANDOM));
        assertRefused(Kind.LIMIT, "states", () -> ENGINE.solve(LanesPeak.of(4, RANDOM, Slice.of(1000, 2, 1))));
        assertRefused(
                Kind.LIMIT,
                "limit",
                () -> ENGINE.solve(LanesPeak.of(2, SHORTEST, PEAK).withStart(Start.of(1_000_000_000))));
        assertRefused(
                Kind.UNSTABLE,
                "capacity",
                () -> ENGINE.solve(LanesPeak.of(2, RANDOM, Slice.of(1, 2, 1)).withStart(Start.equilibrium())));
    }
}
