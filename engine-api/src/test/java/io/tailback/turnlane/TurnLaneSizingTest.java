package io.tailback.turnlane;

import static io.tailback.turnlane.TurnLaneTest.ENGINE;
import static io.tailback.turnlane.TurnLaneTest.FIGURE_12;
import static io.tailback.turnlane.TurnLaneTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.TailbackException.Kind;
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
