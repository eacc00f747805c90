package io.tailback.bench;

import io.tailback.Engine;
import io.tailback.tollbooth.Arrivals;
import io.tailback.tollbooth.PhaseType;
import io.tailback.tollbooth.Tollbooths;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/**
 * Thirty different two-phase booths at three quarters of their capacity, in a heap of 1 GB. Each run finds every queue's
 * distribution and the wait's 95th percentile.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED", "-Xmx1g"})
public class TollboothBenchmark {
    static final List<PhaseType> BOOTHS = IntStream.range(0, 30)
            .mapToObj(k -> PhaseType.erlang(2, 2 / (2 + 0.1 * k)))
            .toList();

    @Param({"reference", "vector", "netlib"})
    public String backend = "";

    private Engine engine = Engine.of("reference");

    @Setup
    public void setUp() {
        engine = Engine.of(backend);
    }

    @Benchmark
    public double thirtyBoothsPoisson() {
        return longWait(Arrivals.poisson(11));
    }

    /** The same mean flow, switching between 16 and 6. */
    @Benchmark
    public double thirtyBoothsTwoStateMap() {
        return longWait(Arrivals.markovian(
                new double[][] {{-16.5, 0.5}, {0.5, -6.5}}, new double[][] {{16, 0}, {0, 6}}));
    }

    private double longWait(Arrivals arrivals) {
        return engine.solve(Tollbooths.of(arrivals, BOOTHS)).waitingTime().percentile(0.95);
    }
}
