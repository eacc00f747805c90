package io.tailback.approximate.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.TailbackException;
import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShapeTest {
    /** Sums the probabilities themselves, so that a distribution's own account of its moments is checked too. */
    static void assertMoments(double mean, double variance, Distribution queue, double relative) {
        double[] probabilities = queue.probabilities();
        double total = 0;
        double first = 0;
        double second = 0;
        for (int n = probabilities.length - 1; n >= 0; n--) {
            if (n % 97 < 2) {
                assertEquals(total, queue.tail(n), 1e-12);
            }
            total += probabilities[n];
            first += n * probabilities[n];
            second += (n - mean) * (n - mean) * probabilities[n];
        }
        assertEquals(1, total, 1e-12);
        assertEquals(mean, first, relative * mean);
        assertEquals(variance, second, relative * variance);
        assertEquals(first, queue.mean(), 1e-6 * mean);
        assertEquals(second - (first - mean) * (first - mean), queue.variance(), 1e-5 * variance);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GAMMA")
    void momentsOfMm1EquilibriumGiveItsGeometricDistribution(Shape shape) {
        Distribution queue = shape.fit(0.2, 4, 20);
        for (int n = 0; n < 60; n++) {
            assertEquals(0.2 * Math.pow(0.8, n), queue.probability(n), 1e-12);
        }
    }

    @Test
    void doublyNestedIsTheThesissFormulaAndCloseToMd1() {
        double p0 = 0.1 * Math.exp(0.9);
        double factorial = 22.8825 + 4.05 * 3.05;
        double far = (22.8825 + 4.05 * 1.05 + 2 * (1 - p0)) / factorial;
        double second = factorial * (1 - far) * (1 - far) / (2 * (1 - p0));
        Distribution queue = Shape.DOUBLY_NESTED.fit(p0, 4.05, 22.8825);
        assertEquals((1 - p0) * second * (1 - far) * Math.pow(far, 3), queue.probability(5), 1e-14);
        assertEquals((Math.exp(0.9) - 1.9) * p0, queue.probability(1), 0.002);
        assertMoments(4.05, 22.8825, queue, 1e-10);
    }

    @Test
    void doublyNestedRefusesTheHeightOfAPeak() {
        assertFalse(Shape.DOUBLY_NESTED.fits(0.0012, 56.3156, 647.6774));
        assertThrows(TailbackException.class, () -> Shape.DOUBLY_NESTED.fit(0.0012, 56.3156, 647.6774));
    }

    @Test
    void singlyNestedHasTheThesissVariance() {
        double ratio = 1 - 0.7 / 5;
        assertMoments(5, 0.7 * (1 + ratio - 0.7) / Math.pow(1 - ratio, 2), Shape.SINGLY_NESTED.fit(0.3, 5, 1), 1e-10);
    }

    /** Slices of the thesis's Table 2.5.1, then a long queue. */
    @ParameterizedTest
    @CsvSource({
        "0.0736, 9.9567, 76.6503",
        "0.0012, 56.3156, 647.6774",
        "0.0498, 37.2192, 963.7484",
        "0.2465, 10.4176, 314.5935",
        "0, 5000, 20000"
    })
    void shapesMatchTheMomentsThatTheyClaimTo(double p0, double mean, double variance) {
        for (Shape shape : new Shape[] {Shape.WEIGHTED_NORMAL, Shape.LINEAR_COMBINATION, Shape.LOG_NORMAL}) {
            Distribution queue = shape.fit(p0, mean, variance);
            assertEquals(p0, queue.p0(), 1e-15);
            assertMoments(mean, variance, queue, shape == Shape.LOG_NORMAL ? 1e-3 : 1e-8);
        }
        assertMoments(mean, variance, Shape.GAMMA.fit(p0, mean, variance), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"20, 100", "1e8, 2e8"})
    void gammaIsTheContinuousOneHalfAVehicleAlong(double mean, double variance) {
        double scale = (variance - 1.0 / 12) / (mean + 0.5);
        int n = (int) (mean + Math.sqrt(variance));
        double expected = GammaDistribution.of((mean + 0.5) / scale, scale).survivalProbability(n + 1);
        assertEquals(expected, Shape.GAMMA.fit(0, mean, variance).tail(n), 1e-8);
    }

    @Test
    void weightedNormalFollowsAnExactPeakThroughItsTwoHumps() {
        Peak peak = Peak.of(Slice.of(20, 15, 13), Slice.of(9, 12, 14), Slice.of(5, 10, 15), Slice.of(5, 10, 15));
        for (SliceResult result : Engine.of("reference").solve(peak).slices()) {
            Distribution exact = result.queue();
            Distribution fitted = Shape.WEIGHTED_NORMAL.fit(exact.p0(), exact.mean(), exact.variance());
            for (int n = 0; n < 150; n++) {
                assertEquals(exact.tail(n), fitted.tail(n), 0.015);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SINGLY_NESTED", "DOUBLY_NESTED"})
    void certainQueuesStayCertain(Shape shape) {
        assertEquals(1, shape.fit(1, 0, 0).probability(0));
        for (int length : new int[] {1, 2, 3, 80, 2_000_000_000}) {
            assertEquals(1, shape.fit(0, length, 0).probability(length));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.1, 1, 1, p0", "0.5, -1, 1, mean", "0.5, 1, NaN, variance"})
    void momentOutOfRangeIsNamed(double p0, double mean, double variance, String key) {
        TailbackException refusal = assertThrows(TailbackException.class, () -> Shape.GAMMA.fit(p0, mean, variance));
        assertTrue(refusal.getMessage().startsWith(key));
    }

    @Property(seed = "5", tries = 4000)
    void anyMomentsGiveProbabilities(@ForAll Shape shape, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double p0 = random.nextInt(4) == 0 ? random.nextInt(2) : Math.pow(random.nextDouble(), 4);
        double mean = Math.pow(10, random.nextBoolean() ? random.nextDouble(-1, 2) : random.nextDouble(-20, 7));
        double variance = Math.pow(mean, random.nextDouble(2)) * Math.pow(10, random.nextDouble(-2, 1));
        if (!shape.fits(p0, mean, variance)) {
            assertThrows(TailbackException.class, () -> shape.fit(p0, mean, variance));
            return;
        }
        Distribution queue = shape.fit(p0, mean, variance);
        for (int n : new int[] {-1, 0, 1, 2, (int) mean, queue.percentile(0.95), Integer.MAX_VALUE}) {
            assertTrue(queue.probability(n) >= 0 && queue.probability(n) <= 1 && queue.tail(n) >= 0);
            assertEquals(queue.tail(n - 1) - queue.tail(n), queue.probability(n), 1e-12);
        }
        if (shape != Shape.GAMMA && shape != Shape.LOG_NORMAL) {
            assertEquals(mean, queue.mean(), 1e-6 * (1 + mean));
        }
    }
}
