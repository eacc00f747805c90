package io.tailback.bench;

import io.tailback.Engine;
import io.tailback.SolveOptions;
import io.tailback.Workspace;
import io.tailback.turnlane.Approach;
import io.tailback.turnlane.TurnLane;
import io.tailback.turnlane.TurnLaneResult;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole warm solve of the turn lane, on the workloads turn-lane-10 to turn-lane-1000. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED"})
public class TurnLaneBenchmark {
    @Param({"reference", "vector", "netlib", "nd4j"})
    public String backend = "";

    @Param({"10", "100", "400", "1000"})
    public int leading;

    @Param("1")
    public int threads;

    private Workspace workspace = Engine.of("reference").newWorkspace();
    private TurnLane lane = workload(1);
    private SolveOptions options = SolveOptions.defaults();

    static TurnLane workload(int leading) {
        return TurnLane.ofLeading(Approach.of(leading < 100 ? 1.6 : 1.98, 0.5, 1, 1.02), leading);
    }

    @Setup
    public void setUp() {
        workspace = Engine.of(backend).newWorkspace();
        lane = workload(leading);
        options = SolveOptions.defaults().withThreads(threads);
    }

    @Benchmark
    public TurnLaneResult solve() {
        return workspace.solve(lane, options);
    }
}
