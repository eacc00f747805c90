package io.tailback.conformance;

import static io.tailback.conformance.Close.assertClose;
import static io.tailback.conformance.Close.assertSameQueue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.TailbackException;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakResult;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import io.tailback.peak.Start;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** M/M/1 stepping against the reference, against closed forms, and against identities that any exact method obeys. */
class PeakConformance {
    private static final Peak RUSH =
            Peak.of(Slice.of(9, 10, 15), Slice.of(9, 16, 13), Slice.of(9, 13, 13), Slice.of(9, 9, 16));

    @Provide
    Arbitrary<Peak> peaks() {
        Arbitrary<Double> loads = Arbitraries.oneOf(
                Arbitraries.of(1e-14, 1e-9, 1e-3, 1 - 1e-6, 1 - 1e-13, 1.0, 1 + 1e-13, 1 + 1e-6, 1.001, 40.0, 1e9),
                Arbitraries.integers().between(1, 200).map(percent -> percent / 100.0));
        Arbitrary<Double> events = Arbitraries.of(0.0, 1e-12, 1e-5, 0.3, 1.99, 2.0, 3.0, 7.0, 31.0, 140.0, 777.0);
        Arbitrary<Slice> slices =
                Combinators.combine(loads, events).as((load, count) -> Slice.of(count / (1 + load), load, 1));
        return Combinators.combine(
                        slices.list().ofMinSize(1).ofMaxSize(4), Arbitraries.of(0, 0, 1, 5, 63, 400, 1_000_000))
                .as((list, start) -> Peak.of(list).withStart(Start.of(start)));
    }

    @Property(tries = 150, seed = "20140601")
    void agreesWithTheReference(@ForAll("peaks") Peak peak) {
        List<SliceResult> expected = Subjects.REFERENCE.solve(peak).slices();
        for (Engine engine : Subjects.engines()) {
            PeakResult result = engine.solve(peak);
            for (int i = 0; i < expected.size(); i++) {
                // Once a queue has all but drained, what is left of it is only right to the probability discarded.
                if (expected.get(i).queue().mean() > 1e-4
                        || expected.get(0).queue().mean() < 1e-8) {
                    assertSame(
                            expected.get(i),
                            result.slices().get(i),
                            engine.backend() + " on " + peak.slices() + " at " + i);
                } else {
                    assertEquals(
                            expected.get(i).queue().mean(),
                            result.slices().get(i).queue().mean(),
                            1e-14);
                }
            }
            assertEquals(1, Arrays.stream(result.last().queue().probabilities()).sum(), 1e-13);
            assertTrue(result.solver().accuracy().orElseThrow() <= 1e-16);
        }
    }

    @OnEveryBackend
    void splittingASliceChangesNothing(Engine engine) {
        for (double arrivalRate : new double[] {6, 10, 14}) {
            SliceResult whole = engine.solve(
                            Peak.of(Slice.of(20, arrivalRate, 10)).withStart(Start.of(7)))
                    .last();
            List<SliceResult> parts = engine.solve(
                            Peak.of(Slice.of(0.05, arrivalRate, 10), Slice.of(19.95, arrivalRate, 10))
                                    .withStart(Start.of(7)))
                    .slices();
            assertSameQueue(whole.queue(), parts.get(1).queue(), "the end");
            assertClose(
                    20 * whole.timeAverage(),
                    0.05 * parts.get(0).timeAverage() + 19.95 * parts.get(1).timeAverage(),
                    "the integral");
        }
    }

    @OnEveryBackend
    void rescalingTimeChangesNothing(Engine engine) {
        for (double unit : new double[] {60, 1e-300, 1e300}) {
            Peak rescaled = Peak.of(RUSH.slices().stream()
                    .map(s -> Slice.of(s.duration() / unit, s.arrivalRate() * unit, s.capacity() * unit))
                    .toList());
            assertSame(engine.solve(RUSH).last(), engine.solve(rescaled).last(), "in units of " + unit);
        }
    }

    /** Taylor's exact variance, with the time average D taken from the reference's step-by-step sum. */
    @OnEveryBackend
    void obeysTheVarianceFormula(Engine engine) {
        Peak peak = Peak.of(Slice.of(12, 9, 10)).withStart(Start.of(20));
        Distribution queue = engine.solve(peak).last().queue();
        double average = Subjects.REFERENCE.solve(peak).last().timeAverage();
        double expected = 20 * 21 + 2 * (1 - 0.9) * (9 - average) * 10 * 12 - queue.mean() * (queue.mean() + 1);
        assertClose(expected, queue.variance(), "the variance");
    }

    @OnEveryBackend
    void aContinuedForecastIsTheSameForecast(Engine engine) {
        PeakResult result = engine.solve(Peak.of(RUSH.slices().get(0)));
        for (Slice next : RUSH.slices().subList(1, 4)) {
            result = engine.solve(result.continuedBy(next));
        }
        assertSame(engine.solve(RUSH).last(), result.last(), "continued");
        assertEquals(36, result.last().end());
        assertClose(
                engine.solve(RUSH).solver().accuracy().orElseThrow(),
                result.solver().accuracy().orElseThrow(),
                "the bound");
    }

    @OnEveryBackend
    void aClosedRoadGathersAPoissonCount(Engine engine) {
        SliceResult closed = engine.solve(Peak.of(Slice.of(10, 30, 0)).withStart(Start.of(4)))
                .last();
        assertClose(304, closed.queue().mean(), "the mean");
        assertClose(300, closed.queue().variance(), "the variance");
        assertClose(154, closed.timeAverage(), "the average");
    }

    @OnEveryBackend
    void oneVehicleLeavesAtTheServiceRate(Engine engine) {
        for (double time : new double[] {1e-9, 0.5, 3, 80}) {
            SliceResult drained = engine.solve(Peak.of(Slice.of(time, 0, 1)).withStart(Start.of(1)))
                    .last();
            assertClose(Math.exp(-time), drained.queue().mean(), "the mean at " + time);
            assertClose(-Math.expm1(-time) / time, drained.timeAverage(), "the average at " + time);
        }
    }

    @OnEveryBackend
    void aVeryLongSliceEndsAtEquilibrium(Engine engine) {
        for (double duration : new double[] {1e5, 1e15, Double.MAX_VALUE}) {
            SliceResult settled = engine.solve(
                            Peak.of(Slice.of(duration, 9, 10)).withStart(Start.of(500)))
                    .last();
            assertClose(9, settled.queue().mean(), "the mean");
            assertClose(90, settled.queue().variance(), "the variance");
            assertClose(Math.pow(0.9, 31), settled.queue().tail(30), "the tail");
            // The area above the equilibrium is (n(n + 1) − E[N(N + 1)]) / 2(μ − λ).
            assertClose(9 + (500 * 501 - 180) / 2.0 / duration, settled.timeAverage(), "the average");
        }
    }

    @OnEveryBackend
    void refusesWorkPastALimit(Engine engine) {
        for (Slice slice : List.of(
                Slice.of(1e12, 2, 1),
                Slice.of(1e15, 1, 1),
                Slice.of(1e300, 1e300, 1e300),
                Slice.of(1e30, 1 - 1e-9, 1))) {
            TailbackException refusal =
                    assertThrows(TailbackException.class, () -> engine.solve(Peak.of(Slice.of(5, 1, 2), slice)));
            assertEquals(TailbackException.Kind.LIMIT, refusal.kind(), slice.toString());
        }
    }

    private static void assertSame(SliceResult expected, SliceResult actual, String what) {
        assertSameQueue(expected.queue(), actual.queue(), what);
        assertClose(expected.timeAverage(), actual.timeAverage(), what + ": time average");
    }
}
