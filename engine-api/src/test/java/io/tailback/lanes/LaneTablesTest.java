package io.tailback.lanes;

import static io.tailback.lanes.LaneChoice.RANDOM;
import static io.tailback.lanes.LaneChoice.SHORTEST;
import static io.tailback.lanes.LanesTest.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.peak.Slice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of chapter 6 of Taylor, "Queue methods for variability in congested traffic". */
class LaneTablesTest {
    /** Table 6.2.8 prints 0.2001 and 0.3686 where 0.2 and 0.3685 are right: its stepping was this far out. */
    private static final double STEPPING = 1.3e-4;

    private static final Lanes TWO = Lanes.of(2, RANDOM, 0.8, 1);

    private static void assertThousandths(Distribution queue, int... printed) {
        for (int n = 0; n < printed.length; n++) {
            assertEquals(printed[n] / 1e3, queue.probability(n), 0.5e-3 + STEPPING, "length " + n);
        }
    }

    @Test
    void tables626And627() {
        LanesResult random = ENGINE.solve(TWO);
        Distribution shortest = ENGINE.solve(Lanes.of(2, SHORTEST, 0.8, 1)).lane();
        Distribution half =
                ENGINE.solve(TWO.approximated(LaneApproximation.EFFECTIVE_LOAD)).lane();
        assertThousandths(random.total(), 200, 160, 128, 102, 82, 66, 52, 42, 34, 27, 22, 17, 14, 11, 9, 7, 6);
        assertThousandths(random.lane(), 369, 215, 134, 88, 59, 40, 28, 20, 14, 10, 7, 5, 4, 3, 2, 1, 1);
        assertThousandths(shortest, 300, 239, 161, 107, 69, 45, 29, 18, 12, 8, 5, 3, 2, 1, 1, 1, 0);
        assertThousandths(half, 333, 222, 148, 99, 66, 44, 29, 20, 13, 9, 6, 4, 3, 2, 1, 1, 1);
        assertEquals(4, random.total().mean(), 1e-12);
        assertEquals(2, random.lane().mean(), 1e-12);
        assertEquals(2, shortest.mean(), 1e-12);
        assertEquals(2, half.mean(), 1e-12);
    }

    @Test
    void table628() {
        // Each row is a lane's probability and then its joint ones, in ten-thousandths.
        int[][] printed = {
            {3686, 2001, 800, 375, 198, 113, 69, 43, 28},
            {2148, 800, 530, 314, 186, 113, 70, 45, 29},
            {1344, 375, 314, 221, 147, 96, 63, 41, 28},
            {877, 198, 186, 147, 107, 75, 51, 35, 24},
            {588, 113, 113, 96, 75, 55, 40, 28, 20},
            {402, 69, 70, 63, 51, 40, 30, 22, 16},
            {278, 43, 45, 41, 35, 28, 22, 17, 13},
            {195, 28, 29, 28, 24, 20, 16, 13, 10},
            {137, 19, 19, 19, 17, 14, 12, 9, 7},
            {97, 12, 13, 13, 11, 10, 8, 7, 5},
            {69, 8, 9, 9, 8, 7, 6, 5, 4},
            {50, 6, 6, 6, 6, 5, 4, 4, 3},
            {36, 4, 4, 4, 4, 4, 3, 3, 2},
            {26, 3, 3, 3, 3, 3, 2, 2, 2},
            {19, 2, 2, 2, 2, 2, 2, 1, 1},
            {14, 1, 2, 1, 1, 1, 1, 1, 1},
            {10, 1, 1, 1, 1, 1, 1, 1, 1},
            {7, 1, 1, 1, 1, 1, 1, 1, 1},
            {5, 1, 1, 1, 1, 1, 0, 0, 0},
            {4, 0, 0, 0, 0, 0, 0, 0, 0},
            {3, 0, 0, 0, 0, 0, 0, 0, 0}
        };
        LanesResult result = ENGINE.solve(TWO);
        for (int i = 0; i < printed.length; i++) {
            assertEquals(printed[i][0] / 1e4, result.lane().probability(i), STEPPING, "length " + i);
            for (int j = 0; j < 8; j++) {
                assertEquals(printed[i][j + 1] / 1e4, result.probability(i, j), STEPPING, i + ", " + j);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 2, 0.6756", "0.5, 3, 0.7579", "0.5, 4, 0.8063",
        "0.7, 2, 0.4862", "0.7, 3, 0.5894", "0.7, 4, 0.6561",
        "0.8, 2, 0.3685", "0.8, 3, 0.4722", "0.8, 4, 0.5438"
    })
    void table633ToItsLastDigitUpToALoadOfFourFifths(double load, int lanes, double printed) {
        assertEquals(
                printed,
                ENGINE.solve(Lanes.of(lanes, RANDOM, load, 1).withTolerance(1e-6))
                        .lane()
                        .p0(),
                0.5e-4);
    }

    /**
     * At higher loads the print is too high, as a chain that is cut low and stopped early must be. Such a chain, run for
     * the 500 service times of section 6.2.4, is on the other side of it. Four lanes at 0.95 take too long to test.
     */
    @ParameterizedTest
    @CsvSource({
        "0.9, 2, 100, 0.2238",
        "0.9, 3, 59, 0.3126",
        "0.9, 4, 47, 0.3808",
        "0.95, 2, 100, 0.1325",
        "0.95, 3, 59, 0.2065"
    })
    void table633WithinItsOwnSteppingErrorAtHigherLoads(double load, int lanes, int top, double printed) {
        double tolerance = lanes == 4 ? 1e-3 : 1e-5;
        double exact = ENGINE.solve(Lanes.of(lanes, RANDOM, load, 1).withTolerance(tolerance))
                .lane()
                .p0();
        double stopped = emptyAfterCutRun(lanes, top, Slice.of(500, load, 1));
        assertTrue(exact < printed && printed < stopped, exact + " and " + stopped);
        assertEquals(printed, exact, lanes == 2 ? 3e-4 : load == 0.9 ? 3e-3 : 9e-3);
    }

    private static double emptyAfterCutRun(int lanes, int top, Slice slice) {
        LaneStates states = new LaneStates(lanes, top, top);
        SliceChain chain = new SliceChain(new LaneMoves(states, RANDOM, LanesTest.computation()), slice);
        Distribution end = Uniformization.advance(
                        chain, TabulatedDistribution.certain(0), slice.duration(), 1e-9, LanesTest.computation())
                .end();
        double empty = 0;
        for (int level = 0; level <= top; level++) {
            int[] list = states.list(level);
            for (int i = 0; i < list.length; i++) {
                empty += list[i] == 0 ? end.probability(states.start(level) + i / lanes) / lanes : 0;
            }
        }
        return empty;
    }

    @Test
    void table623AgreesWithTheExactChainOnFourLanes() {
        // The thesis's simulation: its four lanes range from 0.375 to 0.378, and from 0.248 to 0.251.
        assertEquals(
                0.377,
                ENGINE.solve(Lanes.of(4, RANDOM, 0.9, 1).withTolerance(1e-4))
                        .lane()
                        .p0(),
                0.0015);
        LanesResult shortest = ENGINE.solve(Lanes.of(4, SHORTEST, 0.9, 1).withTolerance(1e-9));
        assertEquals(0.250, shortest.lane().p0(), 0.0015);
        assertEquals(0.933, shortest.correlation().orElseThrow(), 0.01); // Table 6.2.1
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 1, 0.5, 0.5",
        "0.5, 2, 0.6667, 0.6780",
        "0.5, 3, 0.75, 0.7628",
        "0.5, 4, 0.8, 0.8137",
        "0.7, 2, 0.4615, 0.4813",
        "0.7, 3, 0.5625, 0.5866",
        "0.7, 4, 0.6316, 0.6586",
        "0.8, 2, 0.3333, 0.3586",
        "0.8, 3, 0.4286, 0.4610",
        "0.8, 4, 0.5, 0.5379",
        "0.9, 2, 0.1818, 0.2137",
        "0.9, 3, 0.25, 0.2938",
        "0.9, 4, 0.3077, 0.3617",
        "0.95, 2, 0.0952, 0.1310",
        "0.95, 3, 0.1364, 0.1875",
        "0.95, 4, 0.1739, 0.2392"
    })
    void theEstimatesOfTables633And634(double load, int count, double effective, double adjusted) {
        Lanes lanes = Lanes.of(count, RANDOM, load, 1);
        assertEquals(
                effective,
                ENGINE.solve(lanes.approximated(LaneApproximation.EFFECTIVE_LOAD))
                        .lane()
                        .p0(),
                0.5e-4);
        assertEquals(
                adjusted,
                ENGINE.solve(lanes.approximated(LaneApproximation.ADJUSTED_LOAD))
                        .lane()
                        .p0(),
                0.5e-4);
    }
}
