package io.tailback.bench;

import io.tailback.Engine;
import io.tailback.Workspace;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakResult;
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

/** A whole warm forecast of an M/M/1 peak. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED"})
public class PeakBenchmark {
    @Param({"reference", "vector", "netlib", "nd4j"})
    public String backend = "";

    @Param({"j2p4", "day", "long-peak"})
    public String workload = "";

    private Workspace workspace = Engine.of("reference").newWorkspace();
    private Peak peak = Peaks.named("j2p4");

    @Setup
    public void setUp() {
        workspace = Engine.of(backend).newWorkspace();
        peak = Peaks.named(workload);
    }

    @Benchmark
    public PeakResult solve() {
        return workspace.solve(peak);
    }
}
