package io.tailback.turnlane;

import static io.tailback.turnlane.TurnLaneTest.ENGINE;
import static io.tailback.turnlane.TurnLaneTest.FIGURE_12;
import static io.tailback.turnlane.TurnLaneTest.assertClose;
import static io.tailback.turnlane.TurnLaneTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.TailbackException.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnLanePeakTest {
    private static TurnLanePeak peak(int leading, double duration, Approach approach) {
        return TurnLanePeak.ofLeading(List.of(TurnLaneSlice.of(duration, approach)), leading);
    }

    private static TurnLaneSliceResult solve(TurnLanePeak peak) {
        return ENGINE.solve(peak).slices().get(0);
    }

    @Test
    void eachVehicleOfAStartingQueueTurnsWithTheShare() {
        TurnLaneSliceResult start = solve(peak(2, 0, FIGURE_12).withInitial(Distribution.of(0.5, 0, 0, 0, 0.5)));
        assertClose(2, start.timeAverage());
        assertClose(0.5 * (0.16 * (1 - 0.16) + 0.36 * (1 - 0.36)), start.blockage());
    }

    @Test
    void withBothExitsClosedArrivalsAccumulate() {
        Distribution queue =
                solve(peak(3, 10, Approach.of(5, 0.3, 0, 0)).withInitial(1000)).queue();
        assertClose(1050, queue.mean());
        assertClose(50, queue.variance());
    }

    @Test
    void aClosedExitLetsThroughOnlyThoseAheadOfTheVehicleThatBlocks() {
        // Of three vehicles behind no lane, those before the first turning one leave.
        TurnLaneSliceResult end = solve(peak(1, 5000, Approach.of(0, 0.5, 0, 1)).withInitial(3));
        assertClose(3 * 0.5 + 2 * 0.25 + 0.125, end.queue().mean());
    }

    @Test
    void aVeryLongSliceEndsInEquilibrium() {
        TurnLaneResult steady = ENGINE.solve(TurnLane.ofLeading(FIGURE_12, 4));
        TurnLaneSliceResult end = solve(peak(4, 1e15, FIGURE_12));
        assertClose(steady.queue().variance(), end.queue().variance());
        assertClose(steady.blockage(), end.blockage());
        assertClose(
                1,
                solve(peak(4, 1e15, Approach.of(1, 0, 0, 2)).withInitial(9))
                        .queue()
                        .mean());
    }

    @Test
    void anEquilibriumStartStaysPutWithOneStreamOrNone() {
        assertClose(
                3,
                solve(peak(4, 7, Approach.of(1.5, 1, 2, 0)).withInitialEquilibrium())
                        .queue()
                        .mean());
        assertEquals(
                1,
                solve(peak(4, 7, Approach.of(0, 0.5, 0, 0)).withInitialEquilibrium())
                        .queue()
                        .p0());
    }

    @Test
    void onlyAChangingShareIsAnApproximation() {
        TurnLaneSlice first = TurnLaneSlice.of(1, FIGURE_12);
        TurnLaneSlice other = TurnLaneSlice.of(1, Approach.of(1, 0.1, 1, 2));
        assertFalse(ENGINE.solve(TurnLanePeak.ofStorage(List.of(first, first), 2))
                .solver()
                .approximate());
        var changed =
                ENGINE.solve(TurnLanePeak.ofStorage(List.of(first, other), 2)).solver();
        assertTrue(changed.approximate() && changed.warnings().get(0).contains("share"));
    }

    @Test
    void refusalsNameTheirCause() {
        Approach overloaded = Approach.of(9, 0.5, 1, 1);
        assertRefused(Kind.INVALID, "slices", () -> TurnLanePeak.ofStorage(List.of(), 2));
        assertRefused(
                Kind.UNSTABLE, "capacity", () -> solve(peak(3, 1, overloaded).withInitialEquilibrium()));
        assertRefused(Kind.LIMIT, "limit", () -> solve(peak(3, 1e12, overloaded)));
        assertRefused(Kind.LIMIT, "initial", () -> solve(peak(3, 1, overloaded).withInitial(Integer.MAX_VALUE)));
    }
}
