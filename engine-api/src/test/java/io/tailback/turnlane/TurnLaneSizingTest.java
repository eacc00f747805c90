package io.tailback.turnlane;

import static io.tailback.turnlane.TurnLaneTest.ENGINE;
import static io.tailback.turnlane.TurnLaneTest.FIGURE_12;
import static io.tailback.turnlane.TurnLaneTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import io.tailback.SolveOptions;
import io.tailback.TailbackException.Kind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnLaneSizingTest {
    private static int leading(TurnLaneSizing sizing) {
        return ENGINE.solve(sizing).lane().leading();
    }

    @Test
    void theStricterOfTwoLimitsDecides() {
        // Section 5.3: P = 5 for a blockage of 0.05, and P = 4 for the tail.
        assertEquals(5, leading(TurnLaneSizing.forSpillBack(FIGURE_12, 40, 1e-5).withMaxBlockage(0.05)));
        assertEquals(4, leading(TurnLaneSizing.forBlockage(FIGURE_12, 0.9).withMaxSpillBack(40, 1e-5)));
    }

    @Test
    void aLongLaneIsTheShortestThatMeetsItsLimit() {
        TurnLaneResult sized = ENGINE.solve(TurnLaneSizing.forBlockage(FIGURE_12, 1e-10));
        assertTrue(sized.lane().leading() > 33 && sized.blockage() <= 1e-10);
        assertTrue(ENGINE.solve(TurnLane.ofLeading(FIGURE_12, sized.lane().storage()))
                        .blockage()
                > 1e-10);
    }

    @Test
    void aTargetPastTheLongestLaneIsRefusedWithoutSolving() {
        SolveOptions noWork = SolveOptions.defaults().withProgress(fraction -> fail("a lane was solved"));
        TurnLaneSizing hopeless = TurnLaneSizing.forBlockage(Approach.of(2.49, 0.4, 1, 2), 1e-12);
        assertRefused(Kind.LIMIT, "maxBlockage", () -> ENGINE.solve(hopeless, noWork));
    }

    @Test
    void theBoundThatSkipsLengthsNeverExceedsTheBlockage() {
        for (Approach approach : List.of(
                FIGURE_12, Approach.of(0.01, 0.5, 1, 1), Approach.of(0.9, 0.5, 1, 1), Approach.of(0.5, 0.01, 1e3, 1))) {
            for (int leading : new int[] {1, 2, 7, 20}) {
                TurnLane lane = TurnLane.ofLeading(approach, leading);
                double bound = approach.leastBlockage(leading);
                assertTrue(
                        !lane.isStable()
                                || (bound > 0 && bound <= ENGINE.solve(lane).blockage()),
                        lane.toString());
            }
        }
    }

    @Test
    void theSearchFindsTheLeastLengthWhateverTheShapeOfTheMiss() {
        for (int least : new int[] {1, 32, 33, 700, 4000, 4001}) {
            assertEquals(least, LengthSearch.interpolate(1, p -> least - p, -1e-3));
            assertEquals(least, LengthSearch.interpolate(1, p -> Math.pow(least - p, 5), -1));
            assertEquals(least, LengthSearch.interpolate(1, p -> p < least ? 1 : Double.NEGATIVE_INFINITY, -1));
        }
        List<Integer> tried = new ArrayList<>();
        LengthSearch.interpolate(
                700,
                p -> {
                    tried.add(p);
                    return 0.01 * (783.5 - p);
                },
                -0.01);
        assertEquals(List.of(700, 784, 783), tried);
    }

    @Test
    void lengthsWithNoEquilibriumArePassedOver() {
        // With equal streams the capacity is 2P/(P + 1), which is 1.8 at P = 9.
        Approach heavy = Approach.of(1.8, 0.5, 1, 1);
        assertFalse(TurnLane.ofLeading(heavy, 9).isStable());
        assertEquals(10, leading(TurnLaneSizing.forBlockage(heavy, 1)));
    }

    @Test
    void oneStreamNeedsNoLaneEvenAtItsExactTail() {
        Approach ahead = Approach.of(1, 0, 1, 2);
        assertEquals(1, leading(TurnLaneSizing.forBlockage(ahead, 1e-9).withMaxSpillBack(2, 0.125)));
    }

    @Test
    void whatNoLengthCanDoIsRefusedWithTheReason() {
        assertRefused(Kind.INVALID, "maxBlockage", () -> TurnLaneSizing.forBlockage(FIGURE_12, 0));
        assertRefused(Kind.INVALID, "tailAt", () -> TurnLaneSizing.forSpillBack(FIGURE_12, -1, 0.1));
        assertRefused(Kind.INVALID, "two separate", () -> leading(TurnLaneSizing.forSpillBack(FIGURE_12, 5, 0.01)));
        assertRefused(
                Kind.UNSTABLE,
                "turning exit",
                () -> leading(TurnLaneSizing.forBlockage(Approach.of(3, 0.4, 1, 2), 0.1)));
        assertRefused(
                Kind.LIMIT, "leading", () -> leading(TurnLaneSizing.forBlockage(Approach.of(1.9999, 0.5, 1, 1), 0.1)));
    }
}
