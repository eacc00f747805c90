package io.tailback.bench;

import io.tailback.Engine;
import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.SolveOptions;
import io.tailback.Workspace;
import io.tailback.lanes.LaneChoice;
import io.tailback.lanes.Lanes;
import io.tailback.peak.Peak;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import io.tailback.tollbooth.Arrivals;
import io.tailback.tollbooth.Tollbooths;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** How late a deadline can be met: the longest that a warm solve goes without looking at it. */
final class DeadlineTable {
    private static final int RUNS = 5;

    /** Never cancels, and times the gaps between the questions. */
    private static final class Watch implements BooleanSupplier {
        private long last = System.nanoTime();
        private long longest;

        @Override
        public boolean getAsBoolean() {
            long now = System.nanoTime();
            longest = Math.max(longest, now - last);
            last = now;
            return false;
        }
    }

    private DeadlineTable() {}

    static String measure() {
        return Markdown.header(List.of("Long solve", "Takes", "Longest gap between looks at the deadline"))
                + row("M/M/1 peak of 100 million vehicles", Peak.of(Slice.of(5e5, 101, 100), Slice.of(5e5, 100, 100)))
                + row(
                        "long-peak with Erlang-2 service",
                        Peaks.named("long-peak").withQueue(QueueType.erlangService(2)))
                + row("day, simulated", Peaks.named("day").simulated(Simulation.seeded(1)))
                + row("Turn lane, P = 2,000", TurnLaneBenchmark.workload(2000))
                + row("Three lanes at a load of 0.9", Lanes.of(3, LaneChoice.RANDOM, 0.9, 1))
                + row("30 tollbooths", Tollbooths.of(Arrivals.poisson(11), TollboothBenchmark.BOOTHS));
    }

    private static String row(String name, Problem<?> problem) {
        Workspace workspace = Engine.create().newWorkspace();
        double[] seconds = new double[RUNS];
        double[] gaps = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            Watch watch = new Watch();
            seconds[run] = workspace
                    .solve(problem, SolveOptions.defaults().withCancellation(watch))
                    .solver()
                    .seconds();
            watch.getAsBoolean();
            gaps[run] = watch.longest / 1e9;
        }
        Arrays.sort(seconds);
        Arrays.sort(gaps);
        return Markdown.row(List.of(name, Markdown.time(seconds[RUNS / 2]), Markdown.time(gaps[RUNS / 2])));
    }
}
