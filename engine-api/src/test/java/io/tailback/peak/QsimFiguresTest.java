package io.tailback.peak;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tailback.Engine;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Taylor's Figures C.4 to C.6: growth from empty at a load of 0.9. A row is the time, p0, mean, variance and delay(s).
 * The tolerances are the error of the thesis's own stepping, which its last rows show: it stalls at a mean of 8.9771
 * where 9 is right (0.26%), and at a variance of 89.2234 where 90 is (0.87%).
 */
class QsimFiguresTest {
    @Test
    void figureC4() {
        check(QueueType.mm1(), 1, new double[][] {
            {10, 0.2273, 2.5308, 5.8126, 1.6263},
            {30, 0.1580, 4.1934, 15.0931, 3.4692},
            {100, 0.1188, 6.4433, 37.5396, 5.5266},
            {300, 0.1040, 8.2050, 67.8983, 7.5465},
            {1000, 0.1002, 8.9450, 87.9605, 8.7514},
            {3000, 0.1001, 8.9771, 89.2234, 8.9741},
            {10000, 0.1001, 8.9771, 89.2234, 8.9771}
        });
    }

    @Test
    void figureC5() {
        check(QueueType.relaxedSignal(1), 1, new double[][] {
            {10, 0.4326, 1.3910, 3.0685, 0.8530},
            {30, 0.3222, 2.3359, 7.0703, 1.9328},
            {100, 0.2644, 3.3996, 14.7296, 2.9905},
            {300, 0.2480, 3.9504, 21.1920, 3.7712},
            {1000, 0.2460, 4.0450, 22.7830, 4.0291},
            {3000, 0.2460, 4.0451, 22.7839, 4.0451},
            {10000, 0.2460, 4.0451, 22.7839, 4.0451}
        });
    }

    @Test
    void figureC6WhoseTimesAreInCycles() {
        check(QueueType.relaxedSignal(10), 10, new double[][] {
            {1, 0.7856, 0.6377, 2.4551, 0.3395},
            {3, 0.6057, 1.4091, 5.8903, 1.0630},
            {10, 0.4833, 2.4349, 12.8391, 2.0336},
            {30, 0.4505, 2.9954, 19.1391, 2.8116},
            {100, 0.4467, 3.0947, 20.7747, 3.0777},
            {300, 0.4467, 3.0949, 20.7784, 3.0949},
            {1000, 0.4467, 3.0949, 20.7784, 3.0949}
        });
    }

    private static void check(QueueType type, double timeScale, double[][] rows) {
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            slices.add(Slice.of(timeScale * (rows[i][0] - (i == 0 ? 0 : rows[i - 1][0])), 0.9, 1));
        }
        List<SliceResult> results =
                Engine.of("reference").solve(Peak.of(slices).withQueue(type)).slices();
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            SliceResult result = results.get(i);
            assertEquals(row[1], result.queue().p0(), 0.0003, "p0 at " + row[0]);
            assertEquals(row[2], result.queue().mean(), 0.0026 * row[2], "mean at " + row[0]);
            assertEquals(row[3], result.queue().variance(), 0.0088 * row[3], "variance at " + row[0]);
            assertEquals(row[4], result.timeAverage(), 0.0026 * row[4], "time average at " + row[0]);
        }
    }
}
