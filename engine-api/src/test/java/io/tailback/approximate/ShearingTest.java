package io.tailback.approximate;

import static io.tailback.approximate.QueueProcess.MD1_RELAXED;
import static io.tailback.approximate.QueueProcess.MM1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Engine;
import io.tailback.SolveOptions;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakResult;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import io.tailback.peak.Start;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShearingTest {
    private static final Engine ENGINE = Engine.of("reference");

    /** Returns an M/M/1 queue, started in the equilibrium with this mean, after one slice at a capacity of 1. */
    private static ShearedQueue after(char method, double mean, double load, double duration) {
        ShearedQueue queue = ShearedQueue.equilibrium(MM1, mean / (mean + 1));
        Shearing.advance(queue, Combination.of(String.valueOf(method).repeat(5)), duration, load, 1);
        return queue;
    }

    /** Kimber and Hollis's own form for M/M/1, which solves for the queue where the engine solves for the idle share. */
    private static double kimberHollis(double initial, double load, double time) {
        double a = (1 - load) * time + 1 - initial;
        return (Math.sqrt(a * a + 4 * (initial + load * time)) - a) / 2;
    }

    @ParameterizedTest
    @CsvSource({"0, 0.8, 50", "3, 1, 20", "10, 1.2, 100", "30, 0.5, 40"})
    void basicMethodIsKimberAndHollissFormula(double initial, double load, double time) {
        ShearedQueue queue = after('s', initial, load, time);
        assertEquals(kimberHollis(initial, load, time), queue.mean(), 1e-11);
        assertEquals(kimberHollis(initial, load, time / 2), queue.timeAverage(), 1e-11);
    }

    @Test
    void md1MeanIsBothTheFluidAndTheEquilibriumQueueAtOneUtilisation() {
        ShearedQueue queue = ShearedQueue.empty(MD1_RELAXED);
        Shearing.advance(queue, Combination.of("s-s-s"), 30, 0.9, 1);
        double x = 0.9 - queue.mean() / 30;
        assertEquals(x * x / (2 * (1 - x)), queue.mean(), 1e-12);
    }

    @Test
    void shiftedMethodCarriesOnTheGrowthFromEmpty() {
        assertEquals(
                kimberHollis(0, 1.1, 100),
                after('t', kimberHollis(0, 1.1, 30), 1.1, 70).mean(),
                1e-11);
    }

    @Test
    void shiftedMethodDecaysInALineAndThenAsTheMirrorOfGrowth() {
        // The equilibrium is 1, and a queue of 9 falls at 0.9 - 0.5, so it reaches 2 after 17.5.
        assertEquals(5, after('t', 9, 0.5, 10).mean(), 1e-12);
        assertEquals(2 - kimberHollis(0, 0.5, 12.5), after('t', 9, 0.5, 30).mean(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"d, 2, 0.9", "z, 2, 0.9", "c, 0, 0.9", "k, 0, 0.9", "c, 5, 1.2", "k, 5, 1.05", "z, 9, 0.8"})
    void derivedMethodsKeepTheMeanAndP0ConsistentWithTheTimeAverage(char method, double initial, double load) {
        double step = 1e-3;
        ShearedQueue before = after(method, initial, load, 60 - step);
        ShearedQueue now = after(method, initial, load, 60);
        ShearedQueue later = after(method, initial, load, 60 + step);
        double area = (60 + step) * later.timeAverage() - (60 - step) * before.timeAverage();
        assertEquals(area / (2 * step), now.mean(), 1e-7);
        assertEquals((later.mean() - before.mean()) / (2 * step) + 1 - load, now.p0(), 1e-7);
    }

    @Test
    void exponentialMethodFollowsItsPrintedFormula() {
        // Table 4.5.1: from the equilibrium at 0.95 to a load of 0.8, the two characteristic times are 100 and 120.
        double time = 120 - 20 * Math.exp(-0.5);
        ShearedQueue queue = after('m', 19, 0.8, 50);
        assertEquals(4 + 15 * Math.exp(-50 / time), queue.mean(), 1e-11);
        assertEquals(4 + time / 50 * (19 - queue.mean()), queue.timeAverage(), 1e-11);
    }

    @ParameterizedTest
    @CsvSource({"c-c-c, 2", "k-k-k, 2", "ckt-m, 0", "ckt-m, 40"})
    void correctedMethodsEndAtTheExactEquilibrium(String label, int initial) {
        for (QueueType type : List.of(QueueType.mm1(), QueueType.relaxedSignal(1), QueueType.signal(1))) {
            Peak peak =
                    Peak.of(Slice.of(1e9, 0.9, 1)).withStart(Start.of(initial)).withQueue(type);
            ShearedSlice end = ENGINE.solve(Sheared.of(peak).withCombination(Combination.of(label)))
                    .last();
            boolean mm1 = type.equals(QueueType.mm1());
            assertEquals(mm1 ? 9 : 4.05, end.queue().mean(), 1e-4);
            assertEquals(mm1 ? 90 : 22.8825, end.queue().variance(), 1e-2);
            assertEquals(mm1 ? 0.1 : 0.1 * Math.exp(0.9), end.queue().p0(), 1e-6);
            assertEquals(mm1 ? 10 : 4.5, end.meanDelay().orElseThrow(), 1e-4);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodHoldsAnEquilibrium(QueueProcess process) {
        ShearedQueue settled = ShearedQueue.equilibrium(process, 0.75);
        for (String label : List.of("sssss", "ttttt", "ddddd", "zzzzz", "ccccc", "kkkkk", "mmmmm")) {
            ShearedQueue queue = ShearedQueue.equilibrium(process, 0.75);
            for (int i = 0; i < 100; i++) {
                Shearing.advance(queue, Combination.of(label), 10, 6, 8);
            }
            assertEquals(settled.mean(), queue.mean(), 1e-9, label);
            assertEquals(settled.variance(), queue.variance(), 1e-8, label);
            assertEquals(settled.p0(), queue.p0(), 1e-9, label);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "0, 30, 0", "0.2, 4, 100", "0.05, 4, 5"})
    void tenThousandShortSlicesEndAtTheEquilibrium(double p0, double mean, double variance) {
        ShearedQueue queue = ShearedQueue.empty(MM1);
        queue.reset(p0, mean, variance);
        for (int i = 0; i < 10_000; i++) {
            Shearing.advance(queue, Combination.PREFERRED, 0.5, 0.8, 1);
        }
        assertEquals(4, queue.mean(), 1e-6);
        assertEquals(20, queue.variance(), 1e-5);
    }

    @Test
    void cuttingAPeakFinelyDoesNotSpoilIt() {
        Peak peak = GaussianPeaks.peak(90, 1.15, 12);
        PeakResult exact = ENGINE.solve(peak);
        ShearedQueue queue = ShearedQueue.equilibrium(MM1, 0.6);
        for (SliceResult result : exact.slices()) {
            Slice slice = result.slice();
            for (int i = 0; i < 200; i++) {
                Shearing.advance(queue, Combination.PREFERRED, slice.duration() / 200, slice.arrivalRate(), 12);
            }
            assertEquals(result.queue().mean(), queue.mean(), 1.5);
        }
    }

    @Test
    void closedRoadAndLongQueueAreExact() {
        ShearedQueue queue = ShearedQueue.empty(MM1);
        Shearing.advance(queue, Combination.PREFERRED, 100, 10, 0);
        assertEquals(List.of(1000.0, 1000.0, 500.0), List.of(queue.mean(), queue.variance(), queue.timeAverage()));
        Shearing.advance(queue, Combination.PREFERRED, 50, 2, 12);
        assertEquals(500, queue.mean(), 1e-9);
        assertEquals(1700, queue.variance(), 1e-9);
        assertEquals(750, queue.timeAverage(), 1e-9);
    }

    @Test
    void placesOfALabelPickTheRegimes() {
        Combination combination = Combination.of("stdzm");
        assertEquals(ShearedMethod.SHEARED, combination.belowCapacity(false, true));
        assertEquals(ShearedMethod.SHIFTED, combination.inOverload(129));
        assertEquals(ShearedMethod.DERIVED, combination.inOverload(130));
        assertEquals(ShearedMethod.SHIFTED_DERIVED, combination.belowCapacity(true, false));
        assertEquals(ShearedMethod.EXPONENTIAL, combination.belowCapacity(false, false));
        assertEquals(ShearedMethod.SHIFTED, Combination.of("c-t-m").inOverload(1));
        assertEquals(ShearedMethod.CORRECTED, Combination.of("c-t-m").belowCapacity(true, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ckt", "-kt-m", "ck--m", "ckt--", "cxt-m", "CKT-M", "ckt-mm"})
    void badLabelIsRefused(String label) {
        TailbackException refusal = assertThrows(TailbackException.class, () -> Combination.of(label));
        assertTrue(refusal.getMessage().startsWith("combination is \"" + label + "\""));
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 1, 1, INVALID",
        "1, NaN, 1, INVALID",
        "1, 1, Infinity, INVALID",
        "1e13, 1, 2, LIMIT",
        "1e300, 1e300, 0, LIMIT",
        "3e9, 2, 1, LIMIT"
    })
    void badSliceIsRefusedAndChangesNothing(double duration, double arrivalRate, double capacity, Kind kind) {
        ShearedQueue queue = ShearedQueue.equilibrium(MM1, 0.5);
        TailbackException refusal = assertThrows(
                TailbackException.class,
                () -> Shearing.advance(queue, Combination.PREFERRED, duration, arrivalRate, capacity));
        assertEquals(kind, refusal.kind());
        assertEquals(1, queue.mean());
    }

    @Test
    void resultSaysThatItIsApproximateAndKeepsTheClock() {
        PeakResult first = ENGINE.solve(Peak.of(Slice.of(15, 13, 15)));
        ShearedResult result = ENGINE.solve(Sheared.of(first.continuedBy(Slice.of(0, 1, 2), Slice.of(5, 16, 14))));
        assertTrue(result.solver().approximate());
        assertTrue(result.solver().warnings().get(0).contains("approximation"));
        assertEquals(first.last().queue().mean(), result.slices().get(0).timeAverage(), 1e-12);
        assertEquals(20, result.last().end());
    }

    @Test
    void otherQueuesAndStartsWithNoEquilibriumAreRefused() {
        Peak overload = Peak.of(Slice.of(1, 2, 1));
        assertFalse(Sheared.supports(QueueType.signal(10)));
        assertThrows(TailbackException.class, () -> Sheared.of(overload.withQueue(QueueType.mmc(2))));
        Sheared unstable = Sheared.of(overload.withStart(Start.equilibrium()));
        assertEquals(
                Kind.UNSTABLE,
                assertThrows(TailbackException.class, () -> ENGINE.solve(unstable))
                        .kind());
    }

    @Test
    void longRunCanBeCancelled() {
        Sheared problem = Sheared.of(Peak.of(Collections.nCopies(10_000, Slice.of(1, 1, 2))));
        double[] progress = new double[1];
        SolveOptions options = SolveOptions.defaults()
                .withProgress(done -> progress[0] = done)
                .withCancellation(() -> progress[0] > 0.5);
        assertEquals(
                Kind.CANCELLED,
                assertThrows(TailbackException.class, () -> ENGINE.solve(problem, options))
                        .kind());
    }
}
