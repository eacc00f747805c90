package io.tailback.lanes;

import static io.tailback.lanes.LanesTest.ENGINE;
import static io.tailback.lanes.LanesTest.assertCovers;
import static io.tailback.lanes.LanesTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.TailbackException.Kind;
import io.tailback.peak.Slice;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurningTest {
    private static final Movements CAPACITIES = Movements.of(500, 1000, 250);
    private static final Movements NONE = Movements.of(0, 0, 0);
    private static final Simulation QUICK = Simulation.seeded(3).withPrecision(0.03);

    /**
     * Table 6.5.1. Its columns rest on nine runs, whose queues have a spread of about 30% (section 6.5.4), and on the
     * rates that those runs turned out to have. Two standard errors of their mean are 20%.
     */
    @ParameterizedTest
    @CsvSource({
        "800, 0, 0, 19.571, 0.5, 2, 0.05",
        "800, 0.2, 0.2, 19.561, 0.853, 3.2, 0.05",
        "800, 0.35, 0.15, 19.543, 0.395, 3.4, 0.05",
        "950, 0, 0, 18.506, 0.5, 9.2, 0.1",
        "950, 0.2, 0.2, 18.49, 0.856, 9.9, 0.1",
        "950, 0.35, 0.15, 18.49, 0.396, 13.2, 0.1",
        "990, 0, 0, 18.174, 0.5, 38, 0.22",
        "990, 0.2, 0.2, 18.164, 0.865, 18, 0.22",
        "990, 0.35, 0.15, 18.203, 0.381, 28.2, 0.22",
        "1100, 0, 0, 1.726, 0.5, 40, 0.22",
        "1100, 0.2, 0.2, 1.732, 0.827, 34.2, 0.22",
        "1100, 0.35, 0.15, 1.69, 0.371, 48.3, 0.22"
    })
    void theMethodIsThatOfTable651(
            double demand, double left, double right, double hours, double split, double lane, double allowance) {
        TurningSliceResult<Double> method =
                ENGINE.solve(tableCase(demand, left, right, hours)).last();
        assertEquals(split, method.split(), 0.025);
        assertEquals(lane, method.timeAverage().leftLane(), allowance * lane);
        assertEquals(method.timeAverage().leftLane(), method.timeAverage().rightLane(), 1e-9);
    }

    /** One long case at each demand, and the three short ones. */
    @ParameterizedTest
    @CsvSource({
        "800, 0.2, 0.2, 19.561, 0.708, 2, 3.4",
        "950, 0.35, 0.15, 18.49, 0.437, 7.8, 6.9",
        "990, 0.2, 0.2, 18.164, 0.788, 9, 13.8",
        "1100, 0, 0, 1.726, 0.504, 44.4, 44.5",
        "1100, 0.2, 0.2, 1.732, 0.803, 27.3, 34.1",
        "1100, 0.35, 0.15, 1.69, 0.395, 37.4, 35.2"
    })
    void theSimulationIsThatOfTable651(
            double demand, double left, double right, double hours, double split, double leftLane, double rightLane) {
        TurningSliceResult<Estimate> simulated = ENGINE.solve(
                        tableCase(demand, left, right, hours).simulated(QUICK.withMaxEvents(3_000_000)))
                .last();
        assertEquals(split, simulated.split().value(), 0.03);
        assertNear(leftLane, simulated.timeAverage().leftLane());
        assertNear(rightLane, simulated.timeAverage().rightLane());
    }

    private static TurningPeak tableCase(double demand, double left, double right, double hours) {
        Movements rates = Movements.of(left, 1 - left - right, right).times(demand);
        return TurningPeak.of(TurningSlice.of(hours, rates, CAPACITIES));
    }

    private static void assertNear(double printed, Estimate ours) {
        assertEquals(printed, ours.value(), Math.hypot(0.2 * printed, ours.halfWidth()));
    }

    @Test
    void theEquilibriumIsThatOfTheEffectiveCapacities() {
        TurningQueues<Double> queues = ENGINE.solve(
                        TurningLanes.of(Movements.of(100, 500, 80), CAPACITIES).withSplit(0.7))
                .queues();
        // Equations 6.4.20 to 6.4.25, with u = 0.2, 0.7, 0.3 and 0.32 from left to right.
        assertEquals(100 / (500 * (2 - 0.7 - 0.3) / (2 - 0.3) - 100), queues.left(), 1e-13);
        assertEquals(350 / (500 * (1 - 0.2) * (2 - 0.3) - 350), queues.straightInLeftLane(), 1e-13);
        assertEquals(150 / (500 * (1 - 0.32) * (2 - 0.7) - 150), queues.straightInRightLane(), 1e-13);
        assertEquals(80 / (250 * (2 - 0.7 - 0.3) / (2 - 0.7) - 80), queues.right(), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 700", "1, 0.6, 500", "0.5, 0.8, 500", "0, 0.5, 500"})
    void aLongSliceEndsAtTheEquilibriumEvenWhenALaneBorrows(double sharing, double split, double straight) {
        Movements rates = Movements.of(100, straight, 40);
        TurningQueues<Double> steady = ENGINE.solve(
                        TurningLanes.of(rates, CAPACITIES).withSharing(sharing).withSplit(split))
                .queues();
        TurningPeak peak = TurningPeak.of(TurningSlice.of(1e12, rates, CAPACITIES));
        TurningQueues<Double> end =
                ENGINE.solve(peak.withSharing(sharing).withSplit(split)).last().queues();
        assertEquals(steady.left(), end.left(), 1e-9);
        assertEquals(steady.straightInLeftLane(), end.straightInLeftLane(), 1e-9);
        assertEquals(steady.rightLane(), end.rightLane(), 1e-9);
    }

    @Test
    void straightDriversAllAvoidALaneThatIsWorseWithoutThem() {
        assertEquals(
                0,
                ENGINE.solve(TurningLanes.of(Movements.of(450, 50, 0), CAPACITIES))
                        .split());
        assertEquals(
                1,
                ENGINE.solve(TurningLanes.of(Movements.of(0, 50, 200), CAPACITIES))
                        .split());
    }

    @Test
    void simulatedStraightTrafficIsTheExactChain() {
        Movements rates = Movements.of(0, 600, 0);
        TurningQueues<Estimate> steady = ENGINE.solve(
                        TurningLanes.of(rates, CAPACITIES).simulated(QUICK))
                .queues();
        assertCovers(0.75, steady.leftLane());
        TurningSliceResult<Estimate> simulated = ENGINE.solve(
                        TurningPeak.of(TurningSlice.of(0.01, rates, CAPACITIES)).simulated(QUICK))
                .last();
        LanesPeak exact = LanesPeak.of(2, LaneChoice.SHORTEST, Slice.of(0.01, 600, 1000));
        assertCovers(
                ENGINE.solve(exact).last().lane().mean(), simulated.queues().rightLane());
        assertCovers(
                ENGINE.solve(exact).last().timeAverage(),
                simulated.timeAverage().leftLane());
    }

    @Test
    void simulatedLanesThatShareNothingArePollaczekKhinchinQueues() {
        TurningResult<Estimate> result = ENGINE.solve(TurningLanes.of(Movements.of(100, 400, 100), CAPACITIES)
                .withSharing(0)
                .withSplit(0.75)
                .simulated(QUICK));
        assertCovers(0.75, result.split());
        assertCovers(0.8 / 0.2, result.queues().leftLane());
        double secondMoments = 100 * 2 / (250.0 * 250) + 100 * 2 / (500.0 * 500);
        assertCovers(0.6 + 200 * secondMoments / (2 * 0.4), result.queues().rightLane());
    }

    @Test
    void queuesCarryOverAndAnyRateMayBeZero() {
        TurningPeak peak = TurningPeak.of(
                TurningSlice.of(1, Movements.of(10, 40, 20), NONE),
                TurningSlice.of(0, NONE, CAPACITIES),
                TurningSlice.of(5, NONE, NONE));
        TurningSliceResult<Double> last = ENGINE.solve(peak).last();
        assertEquals(70, last.queues().total(), 1e-10);
        assertEquals(35, last.queues().leftLane(), 1e-10);
        assertEquals(6, last.end());
        assertCovers(
                70, ENGINE.solve(peak.simulated(QUICK)).last().timeAverage().total());
        assertEquals(0, ENGINE.solve(TurningLanes.of(NONE, NONE)).queues().total());
        assertEquals(
                new Estimate(0, 0),
                ENGINE.solve(TurningLanes.of(NONE, NONE).simulated(QUICK))
                        .queues()
                        .total());
    }

    @Test
    void theMethodNeverLosesOrInventsVehiclesOnWildRates() {
        Random random = new Random(6);
        for (int trial = 0; trial < 500; trial++) {
            TurningSlice first = TurningSlice.of(wild(random), wildRates(random), wildRates(random));
            TurningSlice second = TurningSlice.of(wild(random), wildRates(random), wildRates(random));
            double sharing = random.nextInt(3) / 2.0;
            double queue = 0;
            int i = 0;
            for (TurningSliceResult<Double> result : ENGINE.solve(
                            TurningPeak.of(first, second).withSharing(sharing))
                    .slices()) {
                TurningSlice slice = i++ == 0 ? first : second;
                double most = queue + slice.arrivalRates().total() * slice.duration();
                double least = Math.max(0, most - slice.capacities().total() * slice.duration());
                queue = result.queues().total();
                assertTrue(queue <= most * (1 + 1e-9) && queue >= least - 1e-9 * most, first + " " + second);
            }
        }
    }

    private static double wild(Random random) {
        return random.nextInt(4) == 0 ? 0 : Math.pow(10, 10 * random.nextDouble() - 6);
    }

    private static Movements wildRates(Random random) {
        return Movements.of(wild(random), wild(random), wild(random));
    }

    @Test
    void overloadAndBadInputAreRefused() {
        TurningLanes straight = TurningLanes.of(Movements.of(0, 1200, 0), CAPACITIES);
        assertRefused(Kind.UNSTABLE, "capacity of 1000", () -> ENGINE.solve(straight));
        assertRefused(Kind.UNSTABLE, "capacity of 1000", () -> ENGINE.solve(straight.simulated(QUICK)));
        assertRefused(Kind.UNSTABLE, "capacity of 0", () -> ENGINE.solve(TurningLanes.of(CAPACITIES, NONE)));
        // Each movement would fit alone, but not all together.
        TurningLanes crowded = TurningLanes.of(Movements.of(450, 900, 225), CAPACITIES);
        assertRefused(Kind.UNSTABLE, "1575", () -> ENGINE.solve(crowded));
        assertRefused(Kind.UNSTABLE, "did not clear", () -> ENGINE.solve(crowded.simulated(QUICK)));
        assertRefused(Kind.INVALID, "sharing is 2", () -> straight.withSharing(2));
        assertRefused(Kind.INVALID, "split is NaN", () -> straight.withSplit(Double.NaN));
        assertRefused(Kind.INVALID, "right is -1", () -> Movements.of(1, 1, -1));
        assertRefused(Kind.INVALID, "slices", TurningPeak::of);
        assertRefused(
                Kind.LIMIT, "limit", () -> ENGINE.solve(TurningPeak.of(TurningSlice.of(1e300, CAPACITIES, NONE))));
    }
}
