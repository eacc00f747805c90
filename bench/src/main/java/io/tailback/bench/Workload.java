package io.tailback.bench;

import io.tailback.Engine;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** A problem on which the back ends and the peers are compared. */
record Workload(String name) {
    static final List<String> NAMES =
            List.of("j2p4", "day", "long-peak", "turn-lane-10", "turn-lane-100", "turn-lane-400", "turn-lane-1000");

    private static final String TURN_LANE = "turn-lane-";

    Timing time(String backend) throws RunnerException {
        return name.startsWith(TURN_LANE)
                ? Timing.of(TurnLaneBenchmark.class, "solve", Map.of("backend", backend, "leading", leading()))
                : Timing.of(PeakBenchmark.class, "solve", Map.of("backend", backend, "workload", name));
    }

    /** Returns the mean queue, which a peer must also find. */
    double mean() {
        return name.startsWith(TURN_LANE)
                ? Engine.create()
                        .solve(TurnLaneBenchmark.workload(leading()))
                        .queue()
                        .mean()
                : Engine.create().solve(Peaks.named(name)).last().queue().mean();
    }

    private int leading() {
        return Integer.parseInt(name.substring(TURN_LANE.length()));
    }
}
