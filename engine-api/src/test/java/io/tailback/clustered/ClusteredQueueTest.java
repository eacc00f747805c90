package io.tailback.clustered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.TailbackException;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusteredQueueTest {
    private static final Engine ENGINE = Engine.of("reference");

    /** Section 4 of the paper, which prints 18 for the first: P(u &gt; 18) is 1.07e-4. */
    @ParameterizedTest
    @CsvSource({"0, 19", "0.5, 29", "0.7, 42", "0.8, 58", "0.9, 105", "0.95, 197"})
    void theBuffersAreThePapers(double cluster, int buffer) {
        assertEquals(
                buffer,
                ENGINE.solve(ClusteredQueue.of(SlotArrivals.geometric(1), cluster))
                        .buffer(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0, 1.5", "0.3, 1e-9", "0.6, 1.3999", "1, 0.7"})
    void theRootAndTheTwoClassChainBothGiveTheClosedForm(double cluster, double mean) {
        SlotArrivals arrivals = SlotArrivals.geometric(mean);
        Distribution closed = ENGINE.solve(ClusteredQueue.of(arrivals, cluster)).queue();
        double[] chances = arrivals.probabilities();
        assertSame(closed, InnerRoot.factorise(chances, cluster, Algebra.PLAIN).distribution());
        assertSame(
                closed,
                new TwoPersistences(chances, cluster, cluster, Algebra.PLAIN)
                        .factorise()
                        .distribution());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 0.4, 0.999999})
    void nearlyEqualPersistenceIsNearlyThePapersModel(double cluster) {
        SlotArrivals arrivals = SlotArrivals.poisson(0.9);
        assertSame(
                ENGINE.solve(ClusteredQueue.of(arrivals, cluster)).queue(),
                ENGINE.solve(ClusteredQueue.of(arrivals, cluster, cluster + 1e-14))
                        .queue());
    }

    /** Classes that alternate leave in pairs, so pairs that arrive make a one-server queue of pairs. */
    @Test
    void pairsWithoutClusteringNeverSplit() {
        Distribution queue = ENGINE.solve(ClusteredQueue.of(SlotArrivals.of(0.5, 0, 0.3, 0, 0.2), 0))
                .queue();
        assertEquals(0.3, queue.p0(), 1e-14);
        assertEquals(2 * (0.7 + 0.4 / (2 * 0.3)), queue.mean(), 1e-13);
        assertEquals(0, queue.probability(1), 1e-16);
        assertEquals(0, queue.probability(101), 1e-30);
        assertEquals(0.4, queue.probability(102) / queue.probability(100), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "0.9, 0.2, 0.4, 0.3, 0.3", "0, 0.7, 0.5, 0, 0.5", "0.3, 0.3, 0.4, 0, 0.6", "0, 0, 0.4, 0, 0.6",
        "0.1, 0.3, 0, 0.7, 0.3", "1, 0.5, 0.6, 0.2, 0.2", "0.2, 0.8, 0.5, 0.5, 0", "0.2, 0.8, 0, 1, 0"
    })
    void steppingTheChainLeadsToTheSameDistribution(double first, double second, double none, double one, double two) {
        double[] arrivals = {none, one, two};
        double[] stepped = stepped(arrivals, new double[] {first, second});
        Distribution queue = ENGINE.solve(ClusteredQueue.of(SlotArrivals.of(arrivals), first, second))
                .queue();
        for (int n = 0; n < 30; n++) {
            assertEquals(stepped[n], queue.probability(n), 1e-12);
        }
        double mean = IntStream.range(0, stepped.length)
                .mapToDouble(n -> n * stepped[n])
                .sum();
        double square = IntStream.range(0, stepped.length)
                .mapToDouble(n -> n * n * stepped[n])
                .sum();
        assertEquals(mean, queue.mean(), 1e-10);
        assertEquals(square - mean * mean, queue.variance(), 1e-9);
    }

    /** Steps the chain from empty. Its state is the length, and the classes of the next two vehicles, here or to come. */
    private static double[] stepped(double[] arrivals, double[] persistence) {
        int longest = 100;
        double[] now = new double[4 * (longest + 3)];
        now[1] = 1;
        for (int slot = 0; slot < 1500; slot++) {
            double[] next = new double[now.length];
            for (int state = 0; state < 4 * longest; state++) {
                int gone = Math.min(state / 4, state % 2 == state / 2 % 2 ? 1 : 2);
                for (int later = 0; later < 4; later++) {
                    double chance =
                            follows(state % 2, later / 2, persistence) * follows(later / 2, later % 2, persistence);
                    int pair = ((4 * (state % 4) + later) >> (2 - gone)) % 4;
                    for (int count = 0; count < arrivals.length; count++) {
                        next[4 * (state / 4 - gone + count) + pair] += now[state] * chance * arrivals[count];
                    }
                }
            }
            now = next;
        }
        return new Matrix(longest, 4, now).rowSums().entries;
    }

    private static double follows(int ahead, int behind, double[] persistence) {
        return ahead == behind ? persistence[ahead] : 1 - persistence[ahead];
    }

    @ParameterizedTest
    @CsvSource({"0.6, 0.6", "0.8, 0.1"})
    void aSimulationAgrees(double first, double second) {
        ClusteredQueue queue = ClusteredQueue.of(SlotArrivals.poisson(0.9), first, second);
        ClusteredResult exact = ENGINE.solve(queue);
        ClusteredEstimate seen = ENGINE.solve(queue.simulated(Simulation.seeded(1)));
        assertCovers(exact.queue().mean(), seen.queue().mean());
        assertCovers(exact.queue().p0(), seen.queue().p0());
        assertCovers(exact.queue().tail(5), seen.tail(5));
        assertCovers(exact.meanDelay(), seen.meanDelay());
    }

    @Test
    void withNoArrivalsTheQueueIsEmpty() {
        ClusteredQueue queue = ClusteredQueue.of(SlotArrivals.of(1), 0.2, 0.7);
        assertEquals(1, ENGINE.solve(queue).queue().p0());
        assertEquals(0, ENGINE.solve(queue).buffer(1e-9));
        assertEquals(
                0,
                ENGINE.solve(queue.simulated(Simulation.seeded(1)))
                        .queue()
                        .mean()
                        .value());
    }

    @Test
    void anOverloadIsRefusedWithTheCapacity() {
        TailbackException refusal = assertThrows(
                TailbackException.class, () -> ENGINE.solve(ClusteredQueue.of(SlotArrivals.poisson(1.4), 0.6)));
        assertEquals(TailbackException.Kind.UNSTABLE, refusal.kind());
        assertTrue(String.valueOf(refusal.getMessage()).contains("capacity of 1.4"));
        // The second class comes singly, and always leaves with the vehicle ahead: four of the first take four slots.
        assertEquals(1.25, ClusteredQueue.of(SlotArrivals.poisson(1), 0.75, 0).capacity(), 1e-15);
    }

    private static void assertSame(Distribution expected, Distribution actual) {
        assertEquals(expected.mean(), actual.mean(), 1e-9 * expected.mean());
        assertEquals(expected.variance(), actual.variance(), 1e-9 * expected.variance());
        for (int n : new int[] {0, 1, 2, 5, 20, 301}) {
            assertEquals(expected.tail(n), actual.tail(n), 1e-9 * expected.tail(n) + 1e-30);
        }
    }

    /** Two 95% half-widths leave each comparison a chance of 3e-4 of missing by luck. */
    private static void assertCovers(double exact, Estimate seen) {
        assertEquals(exact, seen.value(), 2 * seen.halfWidth());
    }
}
