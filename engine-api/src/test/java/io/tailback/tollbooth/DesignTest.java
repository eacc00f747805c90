package io.tailback.tollbooth;

import static io.tailback.tollbooth.Plazas.ENGINE;
import static io.tailback.tollbooth.Plazas.EXAMPLE;
import static io.tailback.tollbooth.Plazas.alike;
import static io.tailback.tollbooth.Plazas.rate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DesignTest {
    /** Example 9.5. It prints "minimized" for the order that makes the sojourn greatest. */
    @Test
    void theWorstOrdersAreThePapers() {
        Tollbooths five = Tollbooths.of(Arrivals.poisson(1), rate(0.54), rate(0.52), rate(0.5), rate(0.48), rate(0.46));
        assertEquals(
                List.of(2, 0, 1, 3, 4),
                ENGINE.solve(five.maximising(Measure.MEAN_WAITING)).order());
        assertEquals(
                List.of(4, 2, 1, 0, 3),
                ENGINE.solve(five.maximising(Measure.MEAN_TOTAL)).order());
        Design worst = ENGINE.solve(five.maximising(Measure.MEAN_AT_SERVERS));
        assertEquals(List.of(4, 3, 2, 1, 0), worst.order());
        assertEquals(120, worst.tried());
        assertTrue(worst.exhaustive());
    }

    @Test
    void theSteadiestOrderIsTheOneThatThePapersChainFinds() {
        List<Integer> steadiest = Stream.of("012", "021", "102", "120", "201", "210")
                .map(digits -> digits.chars().mapToObj(c -> c - '0').toList())
                .max(Comparator.comparingDouble(order -> -ENGINE.solve(EXAMPLE.arranged(order))
                        .queues()
                        .waiting()
                        .variance()))
                .orElseThrow();
        assertEquals(
                steadiest,
                ENGINE.solve(EXAMPLE.minimising(Measure.VARIANCE_WAITING)).order());
    }

    @Test
    void boothsThatAreAlikeStayInPlace() {
        Design design = ENGINE.solve(alike(2, 9).minimising(Measure.MEAN_WAIT));
        assertEquals(IntStream.range(0, 9).boxed().toList(), design.order());
        assertEquals(1, design.tried());
    }

    /** Observation 9.1: the fastest booths go downstream. */
    @Test
    void eightBoothsGetAHeuristicThatSaysSo() {
        List<PhaseType> slowestFirst =
                IntStream.range(0, 8).mapToObj(k -> rate(1 + 0.1 * k)).toList();
        Design design =
                ENGINE.solve(Tollbooths.of(Arrivals.poisson(2), slowestFirst).minimising(Measure.MEAN_DEPARTURE_DELAY));
        assertEquals(List.of(7, 6, 5, 4, 3, 2, 1, 0), design.order());
        assertFalse(design.exhaustive());
        assertTrue(design.solver().warnings().get(0).contains("heuristic"));
    }

    /** Example 9.1: four booths are too few, five give a mean wait of 5.5, and six 2.0. */
    @Test
    void theFewestBoothsMeetTheTargetAndOneFewerDoNot() {
        assertEquals(5, fewest(alike(2, 1), WaitTarget.meanAtMost(100)));
        assertEquals(6, fewest(alike(2, 9), WaitTarget.meanAtMost(5)));
        assertEquals(1, fewest(alike(0.8, 1), WaitTarget.meanAtMost(4)));
        int booths = fewest(alike(2, 1), WaitTarget.meanAtMost(5).withTailAtMost(3, 0.05));
        assertTrue(ENGINE.solve(alike(2, booths)).waitingTime().tail(3) <= 0.05);
        assertTrue(ENGINE.solve(alike(2, booths - 1)).waitingTime().tail(3) > 0.05);
    }

    /** K exponential booths carry K over the K-th harmonic number: 8.07 for 33, 8.26 for 34 and 8.44 for 35. */
    @Test
    void manyIdenticalBoothsAreFoundByBisection() {
        Design design = ENGINE.solve(alike(8.3, 1).fewestFor(WaitTarget.meanAtMost(1e6)));
        assertEquals(35, design.order().size());
        assertFalse(design.exhaustive());
    }

    private static int fewest(Tollbooths given, WaitTarget target) {
        return ENGINE.solve(given.fewestFor(target)).booths().servers().size();
    }
}
