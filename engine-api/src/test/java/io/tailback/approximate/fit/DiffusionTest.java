package io.tailback.approximate.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.TailbackException;
import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffusionTest {
    @ParameterizedTest
    @CsvSource({"0.95, 10, 30", "0.95, 10, 1000", "1, 0, 200", "1.1, 5, 200", "1.3, 0, 8000"})
    void isCloseToTheExactQueueInHeavyTraffic(double load, int initial, double duration) {
        Peak peak = Peak.of(Slice.of(duration, load, 1)).withStart(Start.of(initial));
        Distribution exact = Engine.of("reference").solve(peak).last().queue();
        Distribution diffusion = Diffusion.of(load, 1).after(duration, initial);
        for (int n = 0; n < exact.percentile(0.9999); n++) {
            assertEquals(exact.tail(n), diffusion.tail(n), 0.002);
        }
        assertEquals(exact.mean(), diffusion.mean(), 0.002 * exact.mean());
        assertEquals(exact.variance(), diffusion.variance(), 0.005 * exact.variance());
    }

    @Test
    void endsAtKobayashisGeometricRatio() {
        Diffusion md1 = Diffusion.of(0.9, 1).withVariation(1, 0);
        double ratio = Math.exp(-2 * 0.1 / 0.9);
        assertEquals((1 - ratio) * Math.pow(ratio, 4), md1.after(1e6, 7).probability(4), 1e-14);
        assertEquals(0.1, md1.equilibrium().p0(), 1e-15);
        assertEquals(0.9 / (1 - ratio), md1.equilibrium().mean(), 1e-13);
    }

    @Test
    void handlesNoTimeNoTrafficAndNoRandomness() {
        assertEquals(1, Diffusion.of(1, 2).after(0, 7).probability(7));
        assertEquals(1, Diffusion.of(0, 0).after(5, 7).probability(7));
        assertEquals(1, Diffusion.of(3, 1).withVariation(0, 0).after(5, 7).probability(17));
        assertEquals(1, Diffusion.of(0, 1).equilibrium().p0());
        assertThrows(TailbackException.class, () -> Diffusion.of(1, 1).equilibrium());
    }
}
