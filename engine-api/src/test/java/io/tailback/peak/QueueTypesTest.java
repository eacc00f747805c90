package io.tailback.peak;

import static io.tailback.peak.Expect.ENGINE;
import static io.tailback.peak.Expect.close;
import static io.tailback.peak.Expect.last;
import static io.tailback.peak.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.SolveOptions;
import io.tailback.TailbackException.Kind;
import java.time.Duration;
import java.util.List;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class QueueTypesTest {
    static List<QueueType> types() {
        return List.of(
                QueueType.mmc(3),
                QueueType.erlangService(3),
                QueueType.erlangArrivals(3),
                QueueType.bulkArrivals(3),
                QueueType.bulkService(3),
                QueueType.signal(2.5),
                QueueType.relaxedSignal(2.5));
    }

    @Test
    void aParameterOfOneIsMm1() {
        Slice[] slices = {Slice.of(9, 12, 10), Slice.of(4, 3, 10)};
        SliceResult expected = last(QueueType.mm1(), Start.of(4), slices);
        for (QueueType type : List.of(
                QueueType.mmc(1),
                QueueType.erlangService(1),
                QueueType.erlangArrivals(1),
                QueueType.bulkArrivals(1),
                QueueType.bulkService(1))) {
            SliceResult actual = last(type, Start.of(4), slices);
            close(expected.queue().variance(), actual.queue().variance());
            close(expected.meanDelay().orElseThrow(), actual.meanDelay().orElseThrow());
        }
    }

    @Test
    void serversThatNeverFillHoldAPoissonCount() {
        Distribution queue =
                last(QueueType.mmc(200), Start.empty(), Slice.of(1.5, 20, 200)).queue();
        close(-20 * Math.expm1(-1.5), queue.mean());
        close(-20 * Math.expm1(-1.5), queue.variance());
    }

    @ParameterizedTest
    @MethodSource("types")
    void arrivalsAccumulateWithNoCapacity(QueueType type) {
        SliceResult closed = last(type, Start.of(5), Slice.of(10, 8, 0));
        // An Erlang headway has only just begun, which costs (k - 1) / 2k of a vehicle.
        double expected = type.equals(QueueType.erlangArrivals(3)) ? 85 - 1.0 / 3 : 85;
        close(expected, closed.queue().mean());
        assertTrue(closed.meanDelay().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("types")
    void nothingHappensInNoTimeOrAtNoRate(QueueType type) {
        for (Slice slice :
                List.of(Slice.of(0, 5, 6), Slice.of(7, 0, 0), Slice.of(0, 5, 0), Slice.of(1e-300, 1e-9, 1e-9))) {
            SliceResult result = last(type, Start.of(5), slice);
            assertEquals(1, result.queue().probability(5));
            assertEquals(5, result.timeAverage());
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void aQueueWithNoArrivalsDrainsHoweverLongTheSlice(QueueType type) {
        close(
                1,
                last(type, Start.empty(), Slice.of(3, 9, 1), Slice.of(1e300, 0, 1e300))
                        .queue()
                        .p0());
    }

    @ParameterizedTest
    @MethodSource("types")
    void theUnitOfTimePlaysNoPart(QueueType type) {
        SliceResult expected = last(type, Start.of(2), Slice.of(20, 1.1, 1));
        for (double unit : new double[] {1e-300, 1e308}) {
            close(
                    expected.queue().mean(),
                    last(type, Start.of(2), Slice.of(20 / unit, 1.1 * unit, unit))
                            .queue()
                            .mean());
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void workPastALimitIsRefusedBeforeAnyIsDone(QueueType type) {
        refused(Kind.LIMIT, "limit", () -> last(type, Start.empty(), Slice.of(1e6, 1, 1), Slice.of(1e12, 2e6, 1e6)));
        refused(Kind.LIMIT, "limit", () -> last(type, Start.of(1_000_000_000), Slice.of(1e12, 1, 2)));
    }

    @ParameterizedTest
    @MethodSource("types")
    void aDeadlineEndsALongSlice(QueueType type) {
        Peak peak = Peak.of(Slice.of(3e5, 1, 1)).withQueue(type);
        SolveOptions brief = SolveOptions.defaults().withTimeout(Duration.ofMillis(5));
        refused(Kind.CANCELLED, "deadline", () -> ENGINE.solve(peak, brief));
    }

    @Test
    void aLongSliceNearCapacityIsNotSteppedThrough() {
        // The variance formula, solved for the time average, which still shows the start.
        double load = 0.999;
        SliceResult result = last(QueueType.relaxedSignal(1), Start.of(20_000), Slice.of(1e10, load, 1));
        double mean = load * load / (2 * (1 - load));
        double change = result.queue().variance() + mean * (mean + 1) - 20_000.0 * 20_001;
        close(mean, result.queue().mean());
        close(mean - change / (2 * (1 - load) * 1e10), result.timeAverage());
    }

    @Test
    void aTinyQueueKeepsItsDigits() {
        // With no service, the queue is the whole sets of five in a Poisson count of stages.
        double expected = PoissonDistribution.of(5e-4).survivalProbability(4);
        close(
                expected,
                last(QueueType.erlangArrivals(5), Start.empty(), Slice.of(1e-4, 1, 0))
                        .queue()
                        .mean());
    }

    @Test
    void aContinuedForecastKeepsItsType() {
        Peak next = ENGINE.solve(Peak.of(Slice.of(1, 1, 2)).withQueue(QueueType.mmc(2)))
                .continuedBy(Slice.of(1, 1, 2));
        assertEquals(QueueType.mmc(2), next.queue());
        refused(Kind.INVALID, "continued", () -> next.withQueue(QueueType.mm1()));
    }

    @ParameterizedTest
    @CsvSource({"20, 4", "5, 2", "2, 5", "2.5, 0.6", "3, 0.001", "7, 0", "0.05, 1", "1e9, 3"})
    void aNormalStartHasTheMeanAndSpreadAskedFor(double mean, double sd) {
        Distribution queue = last(QueueType.erlangService(1), Start.normal(mean, sd), Slice.of(0, 0, 0))
                .queue();
        close(mean, queue.mean());
        close(sd * sd, queue.variance());
    }

    @Test
    void aNormalStartIsBellShapedOrElseAsNarrowAsCanBe() {
        Distribution bell =
                last(QueueType.mm1(), Start.normal(100, 10), Slice.of(0, 0, 0)).queue();
        assertEquals(1 / (10 * Math.sqrt(2 * Math.PI)), bell.probability(100), 1e-6);
        assertEquals(116, bell.percentile(0.95));
        assertEquals(
                0.25,
                last(QueueType.mm1(), Start.normal(2.25, 0), Slice.of(0, 0, 0))
                        .queue()
                        .probability(3));
    }

    @Test
    void badParametersAreRefusedByName() {
        refused(Kind.INVALID, "servers is 0", () -> QueueType.mmc(0));
        refused(Kind.INVALID, "stages is -1", () -> QueueType.erlangService(-1));
        refused(Kind.INVALID, "batch is 10001", () -> QueueType.bulkService(10_001));
        refused(Kind.INVALID, "greenCapacity is NaN", () -> QueueType.signal(Double.NaN));
        refused(Kind.INVALID, "green is 91", () -> QueueType.timedSignal(90, 91, 0.5));
        refused(Kind.INVALID, "initial.sd is -1", () -> Start.normal(3, -1));
        refused(Kind.INVALID, "initial.sd is 2", () -> Start.normal(0, 2));
        refused(Kind.UNSTABLE, "equilibrium", () -> last(QueueType.mmc(2), Start.equilibrium(), Slice.of(1, 2, 2)));
    }
}
