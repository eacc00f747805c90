package io.tailback.bench;

import io.tailback.internal.Backends;
import io.tailback.spi.DenseKernels;
import java.util.Random;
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

/**
 * The dense kernels on square matrices of order n. Each method's comment gives its floating-point operations. Those that
 * destroy their input include the time to copy it. nd4j borrows nothing here, so the time is its own.
 */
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
public class DenseKernelBenchmark {
    @Param({"reference", "vector", "netlib", "nd4j"})
    public String backend = "";

    @Param({"16", "100", "500"})
    public int n;

    private DenseKernels dense = Backends.named("reference").dense();
    private double[] general = {};
    private double[] definite = {};
    private double[] a = {};
    private double[] b = {};

    @Setup
    public void setUp() {
        dense = Backends.named(backend).dense();
        general = new Random(1).doubles((long) n * n, -0.5, 0.5).toArray();
        definite = general.clone();
        for (int i = 0; i < n; i++) {
            definite[i * n + i] = n;
        }
        a = new double[n * n];
        b = new double[n * n];
    }

    /** 2 n³. */
    @Benchmark
    public double[] multiply() {
        dense.multiplyAdd(false, n, n, n, 1, general, 0, n, definite, 0, n, a, 0, n);
        return a;
    }

    /** 7 n³ / 24. */
    @Benchmark
    public boolean eliminateHalf() {
        System.arraycopy(definite, 0, a, 0, a.length);
        return dense.eliminate(n, n / 2, a, 0, n);
    }

    /** 8 n³ / 3, for n right-hand sides. */
    @Benchmark
    public boolean solve() {
        System.arraycopy(general, 0, a, 0, a.length);
        System.arraycopy(definite, 0, b, 0, b.length);
        return dense.solve(n, n, a, 0, n, b, 0, n);
    }
}
