package io.tailback.bench;

import io.tailback.Engine;
import io.tailback.Problem;
import io.tailback.Result;
import io.tailback.Workspace;
import io.tailback.peak.Equilibrium;
import io.tailback.peak.Peak;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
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

/** Whole solves of the queue types other than M/M/1. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED"})
public class QueueTypeBenchmark {
    @Param({"reference", "vector"})
    public String backend = "";

    @Param({"figure-c5", "g500-equilibrium", "g500-peak", "signal-day", "mmc-j2p4", "erlang-j2p4"})
    public String workload = "";

    private Workspace workspace = Engine.of("reference").newWorkspace();
    private Problem<?> problem = Equilibrium.of(0, 0);

    @Setup
    public void setUp() {
        workspace = Engine.of(backend).newWorkspace();
        problem = switch (workload) {
            // The M/D/1 run of Taylor's Figure C.5, which took 311 s there.
            case "figure-c5" ->
                Peak.of(DoubleStream.of(10, 20, 70, 200, 700, 2000, 7000)
                                .mapToObj(duration -> Slice.of(duration, 0.9, 1))
                                .toList())
                        .withQueue(QueueType.relaxedSignal(1));
            case "g500-equilibrium" -> Equilibrium.of(0.99, 1).withQueue(QueueType.signal(500));
            // A hundred cycles from empty.
            case "g500-peak" -> Peak.of(Slice.of(50_000, 0.99, 1)).withQueue(QueueType.signal(500));
            case "signal-day" -> Peaks.named("day").withQueue(QueueType.timedSignal(1.5, 0.75, 60));
            case "mmc-j2p4" -> Peaks.named("j2p4").withQueue(QueueType.mmc(3));
            case "erlang-j2p4" -> Peaks.named("j2p4").withQueue(QueueType.erlangService(3));
            default -> throw new IllegalArgumentException("there is no workload named " + workload);
        };
    }

    @Benchmark
    public Result solve() {
        return workspace.solve(problem);
    }
}
