package io.tailback.peak;

import static io.tailback.peak.Expect.ENGINE;
import static io.tailback.peak.Expect.close;
import static io.tailback.peak.Expect.last;
import static io.tailback.peak.Expect.refused;
import static io.tailback.peak.Expect.settled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.TailbackException.Kind;
import java.util.Collections;
import java.util.List;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalTest {
    private static final QueueType SIGNAL = QueueType.timedSignal(90, 40, 0.5);
    private static final double CAPACITY = 20.0 / 90;

    @Test
    void oneCycleFromEmptyIsAPoissonCountLessTheGreen() {
        SliceResult result = last(SIGNAL, Start.empty(), Slice.of(90, 0.2, CAPACITY));
        SignalResult signal = result.signal().orElseThrow();
        close(PoissonDistribution.of(18).probability(23), result.queue().probability(3));
        close(PoissonDistribution.of(18).survivalProbability(20), signal.cycleFailure());
        close(PoissonDistribution.of(10).probability(12), signal.endOfRed().probability(12));
    }

    @Test
    void aCycleThatStraddlesSlicesKeepsEachOnesArrivals() {
        List<SliceResult> slices = ENGINE.solve(
                        Peak.of(Slice.of(30, 0.1, CAPACITY), Slice.of(40, 0.5, CAPACITY), Slice.of(35, 0.2, CAPACITY))
                                .withQueue(SIGNAL)
                                .withStart(Start.of(100)))
                .slices();
        assertEquals(100, slices.get(1).queue().mean(), "no cycle is complete yet");
        close(100 + 3 + 20 + 4 - 20, slices.get(2).queue().mean());
        close(100 + 3 + 10, slices.get(2).signal().orElseThrow().endOfRed().mean());
        close(101.5, slices.get(0).signal().orElseThrow().cycleAverage());
    }

    @Test
    void roundingInTheSlicesLosesNoCycle() {
        Peak tenths = Peak.of(Collections.nCopies(30, Slice.of(0.1, 0, 1)));
        close(
                7,
                ENGINE.solve(tenths.withQueue(QueueType.signal(1)).withStart(Start.of(10)))
                        .last()
                        .queue()
                        .mean());
    }

    @Test
    void aFractionalGreenCapacityMixesItsFloorAndCeiling() {
        SliceResult result = last(QueueType.signal(2.25), Start.of(500), Slice.of(9, 0, 1));
        close(491, result.queue().mean());
        close(4 * 0.25 * 0.75, result.queue().variance());
        close(500 - 2.25 * 2.5, result.timeAverage());
    }

    @Test
    void aClosureKeepsThePartCyclesArrivals() {
        Slice[] slices = {Slice.of(3, 2, 1), Slice.of(10, 1, 0), Slice.of(1, 0, 1)};
        close(
                6 + 10,
                last(QueueType.signal(4), Start.empty(), slices[0], slices[1])
                        .queue()
                        .mean());
        close(
                50 + 6 + 10 - 4,
                last(QueueType.signal(4), Start.of(50), slices).queue().mean());
    }

    @Test
    void aVehicleBehindAStandingQueueWaitsForItsOwnGreen() {
        // Behind 45 it moves off in the third green, after five others; behind 100,005, in the 5,001st.
        close(
                180 + 50 + 10,
                last(SIGNAL, Start.of(45), Slice.of(0, 0, CAPACITY)).meanDelay().orElseThrow());
        close(
                450_000 + 60,
                last(SIGNAL, Start.of(100_005), Slice.of(0, 0, CAPACITY))
                        .meanDelay()
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"90, 40", "90, 41", "60, 1", "30, 30"})
    void delayAndMeanQueueKeepLittlesLaw(double cycle, double green) {
        QueueType type = QueueType.timedSignal(cycle, green, 0.5);
        double capacity = type.fixedCapacity().orElseThrow();
        SliceResult result = last(
                type,
                Start.equilibrium(),
                Slice.of(0.7 * cycle, 0.8 * capacity, capacity),
                Slice.of(3 * cycle, 0.8 * capacity, capacity));
        close(
                result.signal().orElseThrow().cycleAverage(),
                0.8 * capacity * result.meanDelay().orElseThrow());
        Distribution expected = settled(type, 0.8).signal().orElseThrow().endOfRed();
        close(expected.variance(), result.signal().orElseThrow().endOfRed().variance());
    }

    /** The bounds are the gaps that docs/signals.md states, with room for this shorter run's noise. */
    @ParameterizedTest
    @CsvSource({"60, 10, 0.7", "90, 40, 0.5", "90, 40, 0.9", "90, 41, 0.8", "120, 80, 0.8"})
    void theEndOfRedAgreesWithAVehicleByVehicleSimulation(double cycle, double green, double load) {
        QueueType type = QueueType.timedSignal(cycle, green, 0.5);
        EquilibriumResult model = settled(type, load);
        SignalResult signal = model.signal().orElseThrow();
        VehicleByVehicle street = VehicleByVehicle.run(
                cycle, green, 0.5, load * type.fixedCapacity().orElseThrow(), 150_000);

        assertEquals(street.endOfRed(), signal.endOfRed().mean(), 0.03 * street.endOfRed());
        assertEquals(street.p95(), signal.endOfRed().percentile(0.95), 1);
        assertEquals(street.delay(), model.meanDelay().orElseThrow(), 2);
        assertTrue(signal.cycleFailure() < street.failure() + 0.005, "the model lets late arrivals through");
    }

    @Test
    void aCapacityThatContradictsTheTimingIsRefused() {
        refused(Kind.INVALID, "capacity is 0.3", () -> last(SIGNAL, Start.empty(), Slice.of(90, 0.1, 0.3)));
    }
}
