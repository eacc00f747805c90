package io.tailback.internal;

import io.tailback.Problem;
import io.tailback.Workspace;
import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import io.tailback.turnlane.Approach;
import io.tailback.turnlane.TurnLane;
import java.util.List;

/** Solves problems over and over, until the optimising compiler has had time for their hot code. */
public final class WarmUp {
    private static final long NANOS = 3_000_000_000L;

    private WarmUp() {}

    /** Returns small problems that between them call every kernel. */
    public static List<Problem<?>> everyKernel() {
        return List.of(
                Peak.of(
                        Slice.of(9, 10, 15),
                        Slice.of(9, 15, 13),
                        Slice.of(0.1, 1, 2),
                        Slice.of(9, 13, 13),
                        Slice.of(9, 9, 16)),
                TurnLane.ofLeading(Approach.of(1.6, 0.5, 1, 1.02), 10),
                TurnLane.ofLeading(Approach.of(1.6, 0.3, 1, 2), 40));
    }

    public static void run(Workspace workspace, List<Problem<?>> problems) {
        long start = System.nanoTime();
        do {
            problems.forEach(workspace::solve);
        } while (System.nanoTime() - start < NANOS);
    }
}
