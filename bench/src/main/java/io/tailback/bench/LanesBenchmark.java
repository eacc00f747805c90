package io.tailback.bench;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.lanes.LaneChoice;
import io.tailback.lanes.Lanes;
import io.tailback.lanes.LanesPeak;
import io.tailback.peak.Slice;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Shared lanes at a load of 0.9, at the default tolerance. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class LanesBenchmark {
    @Param({"reference", "vector"})
    public String backend = "reference";

    @Param({"2", "3", "4"})
    public int lanes;

    @Param({"RANDOM", "SHORTEST"})
    public LaneChoice choice = LaneChoice.RANDOM;

    @Benchmark
    public Distribution equilibrium() {
        return Engine.of(backend).solve(Lanes.of(lanes, choice, 0.9, 1)).lane();
    }

    /** Fifteen minutes from empty, at 900 veh/h of capacity. */
    @Benchmark
    public Distribution peak() {
        return Engine.of(backend)
                .solve(LanesPeak.of(lanes, choice, Slice.of(15, 13.5, 15)))
                .last()
                .lane();
    }
}
