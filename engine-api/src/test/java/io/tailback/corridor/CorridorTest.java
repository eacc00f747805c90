package io.tailback.corridor;

import static io.tailback.TailbackException.Kind.CANCELLED;
import static io.tailback.TailbackException.Kind.INVALID;
import static io.tailback.TailbackException.Kind.LIMIT;
import static io.tailback.corridor.Fixtures.ENGINE;
import static io.tailback.corridor.Fixtures.LEVEL;
import static io.tailback.corridor.Fixtures.PAPER;
import static io.tailback.corridor.Fixtures.assertClose;
import static io.tailback.corridor.Fixtures.assertRefused;
import static io.tailback.corridor.Fixtures.series;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.SolveOptions;
import io.tailback.corridor.SpeedCurve.Point;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorridorTest {
    private static final SpeedCurve ROAD = SpeedCurve.exponential(90, 120, new Point(20, 70), new Point(100, 15));

    @ParameterizedTest
    @CsvSource({"1, 3", "2000, 9900", "200000, 999000"})
    void aLevelCurveGivesErlangsLossFormula(double width, double load) {
        Link link = Link.corridor(1, width, LEVEL);
        double blocking = 1;
        for (int n = 1; n <= link.capacity(); n++) {
            blocking = load * blocking / (n + load * blocking);
        }
        CorridorResult result = ENGINE.solve(Corridor.of(link, load));
        assertClose(blocking, result.blocking());
        assertClose(load * (1 - blocking), result.mean());
        assertClose(1, result.meanTime());
    }

    @Test
    void aRoadAgreesWithAFortyDigitSum() {
        CorridorResult result = ENGINE.solve(Corridor.of(Link.road(1, 2, ROAD), 2800));
        assertEquals(240, result.link().capacity());
        assertClose(1.853748873844604e-20, result.blocking());
        assertClose(40.6383480060587, result.mean());
    }

    @Test
    void theCurvesPassThroughTheirPoints() {
        assertClose(1.5, PAPER.speed(1));
        assertClose(0.64, PAPER.speed(40));
        assertClose(0.25, PAPER.speed(80));
        Link linear = Link.corridor(8, 2.5, SpeedCurve.linear());
        Link table =
                Link.corridor(8, 2.5, SpeedCurve.table(List.of(new Point(0, 1.5), new Point(2, 0.9), new Point(5, 0))));
        for (int n = 1; n <= 100; n++) {
            assertClose(1.5 * (101 - n) / 100, linear.speed(n));
            assertClose(linear.speed(n), table.speed(n));
        }
    }

    @Test
    void extremeRatesHaveTheirLimits() {
        for (double rate : new double[] {0, Double.MIN_VALUE, 1e-300, 1e-30}) {
            CorridorResult result = ENGINE.solve(Corridor.of(PAPER, rate));
            assertEquals(rate, result.throughput());
            assertClose(8 / 1.5, result.meanTime());
        }
        for (double rate : new double[] {1e20, Double.MAX_VALUE}) {
            CorridorResult result = ENGINE.solve(Corridor.of(PAPER, rate));
            assertClose(100 * PAPER.speed(100) / 8, result.throughput());
            assertClose(100, result.mean());
        }
    }

    @Test
    void twoModesAreReported() {
        CorridorResult critical = ENGINE.solve(Corridor.of(PAPER, 2.7));
        assertTrue(critical.bimodal());
        assertEquals(
                List.of(22, 100), critical.modes().stream().map(Mode::occupancy).toList());
        assertClose(0.05866081787842611, critical.modes().get(1).share());
        assertTrue(critical.solver().warnings().get(0).contains("two modes"));
        for (double rate : new double[] {1, 2.2, 6}) {
            assertEquals(
                    List.of(), ENGINE.solve(Corridor.of(PAPER, rate)).solver().warnings());
        }
    }

    @Test
    void aJamBeyondATroughThatUnderflowsIsFound() {
        CorridorResult result = ENGINE.solve(Corridor.of(Link.corridor(1000, 200), 230));
        assertEquals(2, result.modes().size());
        assertTrue(result.mean() > 999_990, "the mean is " + result.mean());
    }

    @Test
    void theBestRateAgreesWithAFortyDigitSearch() {
        ThroughputCurveResult curve = ENGINE.solve(ThroughputCurve.of(PAPER));
        assertClose(2.698314812331341, curve.bestArrivalRate().orElseThrow());
        assertClose(2.660841261192614, curve.maxThroughput());
        assertTrue(curve.points().stream().allMatch(point -> point.throughput() <= curve.maxThroughput()));
        assertTrue(ENGINE.solve(ThroughputCurve.of(Link.corridor(2, 2, LEVEL)))
                .bestArrivalRate()
                .isEmpty());
    }

    @Test
    void theBestRateOfALargeLinkIsAtTheEdgeOfItsCliff() {
        Link hall = Link.corridor(200, 20);
        ThroughputCurveResult curve = ENGINE.solve(ThroughputCurve.of(hall).withArrivalRates());
        double best = curve.bestArrivalRate().orElseThrow();
        for (double factor : new double[] {0.9, 1 - 1e-7, 1 + 1e-7, 1.1}) {
            assertTrue(ENGINE.solve(Corridor.of(hall, factor * best)).throughput() < curve.maxThroughput());
        }
    }

    @Test
    void theBestRateOfTwoHumpsIsOnTheHigher() {
        Link link = Link.corridor(
                4,
                2,
                SpeedCurve.table(List.of(new Point(0, 2), new Point(1, 0.5), new Point(4, 0.5), new Point(5, 0.3))));
        double most = ENGINE.solve(ThroughputCurve.of(link)).maxThroughput();
        double seen = 0;
        for (int i = 1; i < 2000; i++) {
            seen = Math.max(seen, ENGINE.solve(Corridor.of(link, i / 100.0)).throughput());
        }
        assertEquals(seen, most, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"8, 2.7, 0.01", "2, 1.3, 0.05", "1, 2, 0.3", "3, 0.01, 0.5", "0.5, 3, 0.001", "20, 0, 0.1"})
    void theLeastWidthIsTheFirstThatAScanFinds(double length, double rate, double limit) {
        for (SpeedCurve curve : List.of(SpeedCurve.exponential(), SpeedCurve.linear())) {
            int steps = 1;
            while (!meets(length, steps / 100.0, curve, rate, limit)) {
                steps++;
            }
            assertEquals(
                    steps / 100.0,
                    ENGINE.solve(LeastWidth.ofCorridor(length, curve, rate, limit))
                            .link()
                            .width());
        }
    }

    private static boolean meets(double length, double width, SpeedCurve curve, double rate, double limit) {
        return Link.places(length, width, curve) >= 1
                && curve.fits(length * width)
                && ENGINE.solve(Corridor.of(Link.corridor(length, width, curve), rate))
                                .blocking()
                        <= limit;
    }

    @Test
    void aRoadIsSizedInLanes() {
        int lanes = (int)
                ENGINE.solve(LeastWidth.ofRoad(1, ROAD, 5000, 0.01)).link().width();
        assertTrue(ENGINE.solve(Corridor.of(Link.road(1, lanes, ROAD), 5000)).blocking() <= 0.01);
        assertTrue(ENGINE.solve(Corridor.of(Link.road(1, lanes - 1, ROAD), 5000))
                        .blocking()
                > 0.01);
    }

    @Test
    void badLinksAreRefusedByName() {
        assertRefused(INVALID, "length", () -> Link.corridor(Double.NaN, 1));
        assertRefused(INVALID, "too small to take the exponential", () -> Link.corridor(1, 0.5));
        assertRefused(INVALID, "too small to hold", () -> Link.corridor(1, 0.1, SpeedCurve.linear()));
        assertRefused(LIMIT, "places", () -> Link.corridor(1e200, 1e200));
        assertRefused(INVALID, "lanes", () -> Link.road(1, 0, ROAD));
        assertRefused(INVALID, "speedA", () -> SpeedCurve.exponential(1, 5, new Point(2, 1), new Point(4, 0.2)));
        assertRefused(INVALID, "densityB", () -> SpeedCurve.exponential(2, 5, new Point(2, 1), new Point(2, 0.2)));
        assertRefused(
                INVALID, "speedTable[0].speed", () -> SpeedCurve.table(List.of(new Point(0, 0), new Point(1, 0))));
        SpeedCurve cliff = SpeedCurve.exponential(1.5, 5, new Point(2, 1.4), new Point(2.1, 0.1));
        assertRefused(INVALID, "speed is 0", () -> Link.corridor(8, 2, cliff));
        assertRefused(LIMIT, "maxBlocking", () -> ENGINE.solve(LeastWidth.ofCorridor(8, LEVEL, 1e12, 0.1)));
    }

    @Test
    void aPeakConservesPeople() {
        CorridorPeak peak = CorridorPeak.of(
                        PAPER, CrowdSlice.of(0, 2), CrowdSlice.of(100, 5), CrowdSlice.of(1, 1e4), CrowdSlice.of(1e9, 0))
                .withInitial(7);
        double before = 7;
        for (CrowdSliceResult result : ENGINE.solve(peak).slices()) {
            CrowdSlice slice = result.slice();
            double change = (slice.arrivalRate() - result.throughput()) * slice.duration() - result.turnedAway();
            assertEquals(before + change, result.occupancy().mean(), 1e-7);
            before = result.occupancy().mean();
        }
        assertEquals(0, before, 1e-15);
    }

    @Test
    void aPeakThatStartsInEquilibriumStaysThere() {
        CrowdSliceResult slice = ENGINE.solve(
                        CorridorPeak.of(PAPER, CrowdSlice.of(300, 2.7)).withInitialEquilibrium())
                .last();
        assertClose(29.204844748804813, slice.timeAverage());
        assertClose(0.01451632975021569, slice.blocking());
    }

    @Test
    void aSliceThatWouldNeverSettleIsRefused() {
        CorridorPeak peak = CorridorPeak.of(Link.corridor(100, 10), CrowdSlice.of(1e12, 11));
        assertRefused(LIMIT, "multiply-adds", () -> ENGINE.solve(peak));
    }

    @Test
    void longSolvesCanBeCancelled() {
        Link large = Link.corridor(1000, 200);
        for (Problem<?> problem : List.<Problem<?>>of(
                Corridor.of(large, 100),
                ThroughputCurve.of(large),
                CorridorPeak.of(PAPER, CrowdSlice.of(1e7, 2.7)),
                series(2, 2.5, 1.5).simulated(Simulation.seeded(1)))) {
            AtomicInteger looks = new AtomicInteger();
            SolveOptions options = SolveOptions.defaults().withCancellation(() -> looks.incrementAndGet() > 3);
            assertRefused(CANCELLED, "cancelled", () -> ENGINE.solve(problem, options));
        }
    }
}
