package io.tailback.approximate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Every method stays within what a queue can be, however odd the slices. */
class ShearingPropertiesTest {
    private static final String LETTERS = "stdzckm";
    private static final double[] EDGE_LOADS = {0, 1, 1 - 1e-16, 1 + 3e-16, 1 - 1e-7, 1 + 1e-7, 1e-300, 1e-9, 0.5, 40};
    private static final double[] EDGE_DURATIONS = {0, 1e-300, 1e-9, 2e-9, 1e-4, 1, 1e4};

    @Provide
    Arbitrary<Combination> combinations() {
        Arbitrary<Character> letter = Arbitraries.of(LETTERS.toCharArray());
        Arbitrary<String> pure = letter.map(method -> method.toString().repeat(5));
        Arbitrary<String> mixed = Arbitraries.strings().withChars(LETTERS).ofLength(5);
        return Arbitraries.oneOf(pure, mixed, Arbitraries.just("ckt-m")).map(Combination::of);
    }

    @Property(seed = "7", tries = 150)
    void tenThousandOddSlicesKeepTheMomentsInRange(
            @ForAll("combinations") Combination combination, @ForAll QueueProcess process, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ShearedQueue queue = ShearedQueue.empty(process);
        for (int i = 0; i < 10_000; i++) {
            // A long queue is set back, or the run would never come near zero again.
            if (queue.mean() > 1e3 && random.nextInt(4) == 0) {
                queue.reset(0, 1 + random.nextInt(20), 0);
            }
            advanceAndCheck(queue, combination, random, 1);
        }
    }

    @Property(seed = "11", tries = 1500)
    void anyStartGivesMomentsAndADistributionInRange(
            @ForAll("combinations") Combination combination, @ForAll QueueProcess process, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ShearedQueue queue = ShearedQueue.empty(process);
        double mean = Math.pow(10, random.nextDouble(-12, 8));
        queue.reset(random.nextInt(3) / 2.0, mean, mean * Math.pow(10, random.nextDouble(-3, 4)));
        for (int i = 0; i < 3; i++) {
            advanceAndCheck(queue, combination, random, random.nextBoolean() ? 1 : 300);
        }
        Distribution fitted = queue.distribution();
        int p95 = fitted.percentile(0.95);
        assertTrue(fitted.tail(p95) >= 0 && fitted.probability(p95) > 0 && fitted.probability(p95) <= 1);
        assertEquals(queue.mean(), fitted.mean(), 1e-6 * (1 + queue.mean()));
    }

    @Property(seed = "13", tries = 100)
    void sliceOfNoLengthChangesNothing(@ForAll("combinations") Combination combination, @ForAll QueueProcess process) {
        ShearedQueue queue = ShearedQueue.equilibrium(process, 0.9);
        ShearedQueue same = ShearedQueue.equilibrium(process, 0.9);
        Shearing.advance(queue, combination, 0, 5, 1);
        assertEquals(same.p0(), queue.p0());
        assertEquals(same.mean(), queue.mean());
        assertEquals(same.mean(), queue.timeAverage());
        assertEquals(same.variance(), queue.variance());
    }

    private static void advanceAndCheck(
            ShearedQueue queue, Combination combination, SplittableRandom random, double scale) {
        double load = random.nextInt(3) == 0 ? EDGE_LOADS[random.nextInt(EDGE_LOADS.length)] : random.nextDouble(1.5);
        double duration = scale
                * (random.nextInt(3) == 0
                        ? EDGE_DURATIONS[random.nextInt(EDGE_DURATIONS.length)]
                        : random.nextDouble(200));
        double capacity = random.nextInt(20) == 0 ? 0 : 1;
        double before = queue.mean();
        Shearing.advance(queue, combination, duration, load, capacity);
        double slack = 1e-9 * (1 + before + duration * (1 + load));
        boolean sound = queue.p0() >= 0
                && queue.p0() <= 1
                && queue.variance() >= 0
                && Double.isFinite(queue.variance())
                && queue.timeAverage() >= 0
                && queue.timeAverage() <= before + load * duration / 2 + slack
                && queue.mean() >= Math.max(0, before + (load - capacity) * duration - slack)
                && queue.mean() <= before + load * duration + slack;
        assertTrue(
                sound,
                () -> "from " + before + ", load " + load + " for " + duration + " gave p0 " + queue.p0() + ", mean "
                        + queue.mean() + ", variance " + queue.variance() + ", time-average " + queue.timeAverage());
    }
}
