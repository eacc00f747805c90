package io.tailback.bench;

import io.tailback.Engine;
import io.tailback.corridor.Corridor;
import io.tailback.corridor.CorridorResult;
import io.tailback.corridor.Link;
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

/** The equilibrium of one congested corridor, whose time should grow in step with its places. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class CorridorBenchmark {
    @Param({"10000", "100000", "1000000"})
    public int places;

    private final Engine engine = Engine.of("reference");

    @Benchmark
    public CorridorResult equilibrium() {
        double width = places / 500.0;
        return engine.solve(Corridor.of(Link.corridor(100, width), 1.1 * width));
    }
}
