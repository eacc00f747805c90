package io.tailback.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The rate at which the core issues multiply-adds that touch no memory. Times the lanes of a vector, it is the peak. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED"})
public class MultiplyAddBenchmark {
    static final int CHAINS = 10;
    static final int ROUNDS = 100_000;

    public double factor = 0.5;

    @Benchmark
    public double issue() {
        double m = factor;
        double s0 = 0;
        double s1 = 1;
        double s2 = 2;
        double s3 = 3;
        double s4 = 4;
        double s5 = 5;
        double s6 = 6;
        double s7 = 7;
        double s8 = 8;
        double s9 = 9;
        for (int i = 0; i < ROUNDS; i++) {
            s0 = Math.fma(m, m, s0);
            s1 = Math.fma(m, m, s1);
            s2 = Math.fma(m, m, s2);
            s3 = Math.fma(m, m, s3);
            s4 = Math.fma(m, m, s4);
            s5 = Math.fma(m, m, s5);
            s6 = Math.fma(m, m, s6);
            s7 = Math.fma(m, m, s7);
            s8 = Math.fma(m, m, s8);
            s9 = Math.fma(m, m, s9);
        }
        return s0 + s1 + s2 + s3 + s4 + s5 + s6 + s7 + s8 + s9;
    }
}
