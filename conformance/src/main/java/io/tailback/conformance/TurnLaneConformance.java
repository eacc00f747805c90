package io.tailback.conformance;

import static io.tailback.conformance.Close.assertClose;
import static io.tailback.conformance.Close.assertSameQueue;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tailback.Engine;
import io.tailback.SolveOptions;
import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import io.tailback.turnlane.Approach;
import io.tailback.turnlane.TurnLane;
import io.tailback.turnlane.TurnLanePeak;
import io.tailback.turnlane.TurnLaneResult;
import io.tailback.turnlane.TurnLaneSlice;
import io.tailback.turnlane.TurnLaneSliceResult;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;

/** Whole turn-lane solves against independent methods. */
class TurnLaneConformance {
    /** A lane's traffic: the ratio of the service rates, the odds of turning, and the load as a share of capacity. */
    record Traffic(double ratio, double odds, double load) {
        TurnLane lane(int leading) {
            double share = odds / (1 + odds);
            double capacity =
                    TurnLane.ofLeading(Approach.of(0, share, 1, ratio), leading).capacity();
            return TurnLane.ofLeading(Approach.of(load * capacity, share, 1, ratio), leading);
        }
    }

    @Provide
    Arbitrary<Traffic> anyTraffic() {
        return traffic(6);
    }

    @Provide
    Arbitrary<Traffic> mildTraffic() {
        return traffic(2);
    }

    private static Arbitrary<Traffic> traffic(int decades) {
        Arbitrary<Double> spread = evenly(-100 * decades, 100 * decades).map(i -> Math.pow(10, i / 100.0));
        Arbitrary<Double> load = Arbitraries.oneOf(evenly(1, 999).map(i -> i / 1000.0), Arbitraries.of(0.001, 0.999));
        // Half the lanes have equal loads on their two exits, where the eigenvalues crowd most.
        return Combinators.combine(spread, spread, Arbitraries.of(true, false), load)
                .as((ratio, odds, balanced, share) -> new Traffic(ratio, balanced ? 1 / ratio : odds, share));
    }

    private static Arbitrary<Integer> evenly(int least, int most) {
        return Arbitraries.integers().between(least, most).withDistribution(RandomDistribution.uniform());
    }

    @Property(tries = 50, seed = "2013")
    void agreesWithTheMatrixGeometricMethodInThirtyTwoDigits(
            @ForAll("anyTraffic") Traffic traffic, @ForAll @IntRange(min = 1, max = 9) int leading) {
        TurnLane lane = traffic.lane(leading);
        TurnLaneOracle oracle = new TurnLaneOracle(lane.approach(), leading);
        for (Engine engine : Subjects.engines()) {
            TurnLaneResult result = engine.solve(lane);
            String what = lane + " on " + engine.backend();
            assertClose(oracle.mean(), result.queue().mean(), what + ": mean");
            assertClose(oracle.variance(), result.queue().variance(), what + ": variance");
            assertClose(oracle.blockage(), result.blockage(), what + ": blockage");
            for (int n = 0; n <= leading + 2; n++) {
                assertClose(oracle.probability(n), result.queue().probability(n), what + ": the chance of " + n);
            }
            for (int m = 0; m <= leading; m++) {
                assertClose(oracle.probability(leading + 2, m), result.probability(leading + 2, m), what + ": " + m);
            }
            assertClose(oracle.probability(50), result.queue().probability(50), what + ": the far tail");
        }
    }

    @Property(tries = 8, seed = "1975")
    void longLanesAgreeWithTheReference(
            @ForAll("mildTraffic") Traffic traffic, @ForAll @IntRange(min = 30, max = 80) int leading) {
        TurnLane lane = traffic.lane(leading).withDetail();
        TurnLaneResult expected = Subjects.REFERENCE.solve(lane);
        for (Engine engine : Subjects.engines()) {
            TurnLaneResult result = engine.solve(lane);
            String what = lane + " on " + engine.backend();
            assertClose(expected.queue().mean(), result.queue().mean(), what + ": mean");
            assertClose(expected.queue().variance(), result.queue().variance(), what + ": variance");
            assertClose(expected.blockage(), result.blockage(), what + ": blockage");
            assertClose(expected.adjustedQueue().mean(), result.adjustedQueue().mean(), what + ": adjusted mean");
        }
    }

    @OnEveryBackend
    void threadsDoNotChangeTheResult(Engine engine) {
        TurnLane lane = TurnLane.ofLeading(Approach.of(1.9, 0.4, 1, 1.2), 200);
        assertEquals(
                engine.solve(lane).queue(),
                engine.solve(lane, SolveOptions.defaults().withThreads(2)).queue());
    }

    @OnEveryBackend
    void aPeakThatNeverFillsTheLaneIsTwoSeparateQueues(Engine engine) {
        TurnLaneSliceResult both = engine.solve(
                        TurnLanePeak.ofLeading(List.of(TurnLaneSlice.of(2, Approach.of(4, 0.25, 0.5, 4))), 50))
                .slices()
                .get(0);
        var turning = engine.solve(Peak.of(Slice.of(2, 1, 0.5))).last();
        var ahead = engine.solve(Peak.of(Slice.of(2, 3, 4))).last();
        assertClose(turning.queue().mean() + ahead.queue().mean(), both.queue().mean(), "mean");
        assertClose(
                turning.queue().variance() + ahead.queue().variance(),
                both.queue().variance(),
                "variance");
        assertClose(turning.timeAverage() + ahead.timeAverage(), both.timeAverage(), "time average");
    }

    @OnEveryBackend
    void steppingSettlesIntoTheEquilibrium(Engine engine) {
        for (int leading : new int[] {1, 2, 6}) {
            // This slice is too short for the stepper to consult the equilibrium, so the two are independent.
            Approach approach = Approach.of(0.4, 0.3, 1, 1.5);
            TurnLaneResult steady = engine.solve(TurnLane.ofLeading(approach, leading));
            TurnLaneSliceResult stepped = engine.solve(
                            TurnLanePeak.ofLeading(List.of(TurnLaneSlice.of(200, approach)), leading)
                                    .withInitial(3))
                    .slices()
                    .get(0);
            assertSameQueue(steady.queue(), stepped.queue(), "P = " + leading);
            assertClose(steady.blockage(), stepped.blockage(), "blockage at P = " + leading);
        }
    }
}
