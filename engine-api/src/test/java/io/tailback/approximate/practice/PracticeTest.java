package io.tailback.approximate.practice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.TailbackException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PracticeTest {
    @Test
    void hcmWorkedExample() {
        assertEquals(14.9, Hcm.unsignalisedDelay(160, 521, 0.25), 0.05);
        assertEquals(1.3, Hcm.unsignalisedQueue95(160, 521, 0.25), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"160, 521, 0.25", "600, 600, 1", "900, 700, 0.25"})
    void formulasAreThePrintedOnes(double demand, double c, double hours) {
        double x = demand / c;
        double services = c * hours;
        assertEquals(
                3600 / c + 900 * hours * bracket(x, 3600 / c * x / (450 * hours)) + 5,
                Hcm.unsignalisedDelay(demand, c, hours),
                1e-9);
        assertEquals(
                900 * hours * bracket(x, 3600 / c * x / (150 * hours)) * c / 3600,
                Hcm.unsignalisedQueue95(demand, c, hours),
                1e-9);
        double incremental = 900 * hours * bracket(x, 4 * x / services);
        assertEquals(incremental, Hcm.incrementalDelay(demand, c, hours), 1e-9);
        assertEquals(
                incremental + 45 * 0.36 / (1 - 0.4 * Math.min(1, x)),
                Hcm.signalisedDelay(demand, c, hours, 90, 0.4),
                1e-9);
        double excess = x - 0.67 - 30.0 / 600;
        assertEquals(
                excess > 0 ? services / 4 * bracket(x, 12 * excess / services) : 0,
                Akcelik.overflowQueue(demand, c, hours, 30),
                1e-9);
        assertEquals(
                excess > 0 ? services / 4 * bracket(x, 8 * 1.22 * Math.pow(30, -0.22) * excess / services) : 0,
                Akcelik.calibratedOverflowQueue(demand, c, hours, 30),
                1e-9);
    }

    private static double bracket(double x, double term) {
        return x - 1 + Math.sqrt((x - 1) * (x - 1) + term);
    }

    @Test
    void longPeriodsReachTheEquilibriumOrTheFluidQueue() {
        assertEquals(3600 / 100.0 + 5, Hcm.unsignalisedDelay(400, 500, 1e12), 1e-6);
        assertEquals(0.55 * 0.64 / 0.2, Catling.queue(8, 10, 1e12, 0.55), 1e-6);
        assertEquals(0.5 * 0.8 / 2, Catling.delay(8, 10, 1e12, 0.5), 1e-6);
        assertEquals(1.5 * (0.9 - 0.72) / 0.1, Akcelik.overflowQueue(9, 10, 1e12, 30), 1e-6);
        assertEquals(2e6, Catling.queue(12, 10, 1e6, 0.5), 5);
        assertEquals(1e5, Catling.delay(12, 10, 1e6, 0.5), 1);
        assertEquals(1e6, Akcelik.overflowQueue(12, 10, 1e6, 600), 10);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.1", "0.9, 50", "1, 50", "1.4, 50"})
    void catlingsFormulasSolveTheirEquations(double load, double time) {
        double queue = Catling.queue(load, 1, time, 0.55);
        double x = load - queue / time;
        assertEquals(0.55 * x * x / (1 - x), queue, 1e-10);
        double delay = Catling.delay(load, 1, time, 0.55);
        assertEquals(0.55 * load, delay * (1 - load + 2 * (delay + 0.55) / time), 1e-10);
    }

    @Test
    void volumeDelayFunctionsPassThroughTheirDefiningPoints() {
        assertEquals(10 * (1 + 0.15 * 16), VolumeDelay.bpr(10, 2, 0.15, 4), 1e-12);
        for (double steepness : new double[] {1.01, 4, 12}) {
            assertEquals(10, VolumeDelay.conical(10, 0, steepness), 1e-11);
            assertEquals(20, VolumeDelay.conical(10, 1, steepness), 1e-11);
            double slope =
                    (VolumeDelay.conical(1, 1 + 1e-6, steepness) - VolumeDelay.conical(1, 1 - 1e-6, steepness)) / 2e-6;
            assertEquals(steepness, slope, 1e-6);
        }
        assertThrows(TailbackException.class, () -> VolumeDelay.conical(10, 0.5, 1));
    }

    @ParameterizedTest
    @CsvSource({"A, B, 10, 10", "B, C, 15, 20", "C, D, 25, 35", "D, E, 35, 55", "E, F, 50, 80"})
    void gradeIncludesItsUpperLimit(LevelOfService grade, LevelOfService next, double unsignalised, double signalised) {
        assertEquals(grade, LevelOfService.unsignalised(unsignalised, 1));
        assertEquals(next, LevelOfService.unsignalised(Math.nextUp(unsignalised), 1));
        assertEquals(grade, LevelOfService.signalised(signalised, 1));
        assertEquals(next, LevelOfService.signalised(Math.nextUp(signalised), 1));
        assertEquals(LevelOfService.F, LevelOfService.signalised(signalised, 1.001));
    }

    @Test
    void badInputIsNamed() {
        assertTrue(assertThrows(TailbackException.class, () -> Hcm.unsignalisedDelay(1, 0, 1))
                .getMessage()
                .startsWith("capacity is 0"));
        assertTrue(assertThrows(TailbackException.class, () -> Hcm.signalisedDelay(1, 2, 1, 60, 1.5))
                .getMessage()
                .startsWith("greenShare is 1.5"));
        assertThrows(TailbackException.class, () -> LevelOfService.unsignalised(Double.NaN, 0.5));
    }

    @Provide
    Arbitrary<Double> sizes() {
        return Arbitraries.of(0.0, 1e-30, 1e-6, 0.25, 1.0, 3.0, 1e6, 1e30);
    }

    @Property(seed = "3")
    void noFormulaIsNegativeOrNotANumber(@ForAll("sizes") double load, @ForAll("sizes") double time) {
        double[] values = {
            Hcm.unsignalisedDelay(load, 1, time),
            Hcm.unsignalisedQueue95(load, 1, time),
            Hcm.signalisedDelay(load, 1, time, 60, 1),
            Akcelik.overflowQueue(load, 1, time, 20),
            Akcelik.calibratedOverflowQueue(load, 1, time, 20),
            Catling.queue(load, 1, time, 0.5),
            Catling.delay(load, 1, time, 0.5),
            VolumeDelay.bpr(time, load, 0.15, 4),
            VolumeDelay.conical(time, load, 4)
        };
        for (double value : values) {
            assertTrue(value >= 0 && Double.isFinite(value));
        }
    }
}
