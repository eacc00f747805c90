package io.tailback.internal.stepping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.internal.Computation;
import io.tailback.internal.Controls;
import io.tailback.internal.Scratch;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.Uniformization.Passage;
import io.tailback.spi.Kernels;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BandedChainTest {
    private static final int STATES = 500;
    private static final int TERMS = 45;

    /** The working memory is shared, so that whatever one chain leaves in it meets the next. */
    private final Computation computation = new Computation(Kernels.reference(), Controls.NONE, new Scratch());

    @Property(tries = 120, seed = "17")
    void anyChainAgreesWithTheTaylorSeriesOfItsGenerator(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        // The band may be sparse or dense, and lie wholly on one side of zero.
        int least = random.nextInt(-14, 3);
        int[] jumps =
                random.ints(random.nextInt(1, 16), least, least + 12).distinct().toArray();
        double[] rates = random.doubles(jumps.length, 0, 1.0 / jumps.length).toArray();
        int boundary = random.nextBoolean() ? 0 : random.nextInt(1, 30);
        double[][] below = new double[boundary == 0 ? 0 : jumps.length][];
        Arrays.setAll(
                below, k -> random.doubles(boundary, 0, 1.0 / jumps.length).toArray());
        TabulatedDistribution start = TabulatedDistribution.of(
                random.nextInt(40), random.doubles(random.nextInt(1, 9), 0.1, 1).toArray());

        Passage passage = Uniformization.advance(
                new BandedChain(jumps, rates, below, () -> null), start, 1, Uniformization.TOLERANCE, computation);

        double[] term = new double[STATES];
        Arrays.setAll(term, start::probability);
        double[] end = new double[STATES];
        double[] average = new double[STATES];
        for (int order = 1; order <= TERMS; order++) {
            double[] next = new double[STATES];
            for (int n = 0; n < STATES; n++) {
                end[n] += term[n];
                average[n] += term[n] / order;
                for (int k = 0; k < jumps.length; k++) {
                    double flow = term[n] * (n < boundary ? below[k][n] : rates[k]) / order;
                    next[n] -= flow;
                    next[Math.max(0, Math.min(STATES - 1, n + jumps[k]))] += flow;
                }
            }
            term = next;
        }
        for (int n = 0; n < STATES; n++) {
            assertEquals(end[n], passage.end().probability(n), 1e-14);
            assertEquals(average[n], passage.average().probability(n), 1e-14);
        }
        assertTrue(passage.discarded() <= Uniformization.TOLERANCE);
    }
}
