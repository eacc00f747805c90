package io.tailback.bench;

import io.tailback.internal.Backends;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;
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

/** The stepping kernels on their own. nd4j borrows nothing here, so the time is its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {
            "--add-modules=jdk.incubator.vector",
            "--enable-native-access=ALL-UNNAMED",
            "-Dtailback.nd4j.borrow=false"
        })
public class SteppingKernelBenchmark {
    static final int TAPS = 512;

    private static final int[] JUMPS = {1, -1};
    private static final double[] CHANCES = {0.45, 0.55};

    @Param({"reference", "vector", "netlib", "nd4j"})
    public String backend = "";

    @Param({"320", "1280", "8704"})
    public int states;

    private SteppingKernels kernels = Backends.named("reference").stepping();
    private final double[] taps = new double[TAPS];
    private double[] x = {};
    private double[] y = {};

    @Setup
    public void setUp() {
        kernels = Backends.named(backend).stepping();
        x = new double[states + TAPS];
        Arrays.fill(x, 1);
        y = x.clone();
        Arrays.fill(taps, 1.0 / TAPS);
    }

    /** Two steps of the general stencil, there and back, on a chain with two kinds of jump. */
    @Benchmark
    public double[] stepTwice() {
        kernels.step(JUMPS, CHANCES, x, 2, y, 2, states);
        kernels.step(JUMPS, CHANCES, y, 2, x, 2, states);
        return x;
    }

    /** 2 · taps · states floating-point operations. */
    @Benchmark
    public double[] correlate() {
        kernels.correlate(taps, 0, TAPS, x, 0, y, 0, states);
        return y;
    }
}
