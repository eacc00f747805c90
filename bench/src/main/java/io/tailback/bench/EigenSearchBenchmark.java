package io.tailback.bench;

import dev.ludovic.netlib.lapack.LAPACK;
import io.tailback.internal.Backends;
import io.tailback.internal.Computation;
import io.tailback.internal.Controls;
import io.tailback.internal.Scratch;
import io.tailback.turnlane.Approach;
import io.tailback.turnlane.internal.Rates;
import io.tailback.turnlane.internal.Spectrum;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.netlib.util.intW;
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

/** The search for all 1,001 eigenvalues of turn-lane-1000, beside LAPACK's on a tridiagonal matrix of that order. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED"})
public class EigenSearchBenchmark {
    private static final int LEADING = 1000;
    private static final int ORDER = LEADING + 1;

    /** The engine's search on one back end. */
    @State(Scope.Thread)
    public static class Search {
        @Param({"reference", "vector", "netlib", "nd4j"})
        public String backend = "";

        final Approach traffic = TurnLaneBenchmark.workload(LEADING).approach();
        final Rates rates =
                new Rates().set(traffic.arrivalRate(), traffic.share(), traffic.turnRate(), traffic.aheadRate());
        final Spectrum spectrum = new Spectrum();
        Computation computation = on("reference");

        @Setup
        public void setUp() {
            computation = on(backend);
        }

        private static Computation on(String backend) {
            return new Computation(Backends.named(backend), Controls.NONE, new Scratch());
        }
    }

    /** A matrix of the same shape: constant but for its two corners. */
    @State(Scope.Thread)
    public static class Tridiagonal {
        final double[] diagonal = new double[ORDER];
        final double[] beside = new double[ORDER];
        final double[] eigenvalues = new double[ORDER];
        final double[] work = new double[4 * ORDER];
        final int[] blocks = new int[ORDER];
        final int[] splits = new int[ORDER];
        final int[] moreWork = new int[3 * ORDER];

        @Setup
        public void setUp() {
            // Loading the back end binds netlib to the native library, or fails.
            Backends.named("netlib");
            Arrays.fill(beside, 1);
            diagonal[0] = 1.06;
            diagonal[LEADING] = 1.02;
        }
    }

    @Benchmark
    public double search(Search search) {
        return search.spectrum.search(search.rates, LEADING, search.computation);
    }

    @Benchmark
    public double dstebz(Tridiagonal matrix) {
        intW found = new intW(0);
        intW info = new intW(0);
        LAPACK.getInstance()
                .dstebz(
                        "A",
                        "E",
                        ORDER,
                        0,
                        0,
                        0,
                        0,
                        0,
                        matrix.diagonal,
                        matrix.beside,
                        found,
                        new intW(0),
                        matrix.eigenvalues,
                        matrix.blocks,
                        matrix.splits,
                        matrix.work,
                        matrix.moreWork,
                        info);
        if (info.val != 0 || found.val != ORDER) {
            throw new IllegalStateException("dstebz found " + found.val + " eigenvalues, with info " + info.val);
        }
        return matrix.eigenvalues[LEADING];
    }
}
