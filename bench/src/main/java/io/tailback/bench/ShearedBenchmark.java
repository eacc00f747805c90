package io.tailback.bench;

import io.tailback.approximate.Combination;
import io.tailback.approximate.QueueProcess;
import io.tailback.approximate.ShearedQueue;
import io.tailback.approximate.Shearing;
import io.tailback.approximate.fit.Shape;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The sheared approximation on the thesis's peak J2P4, which meets all four methods. {@code -prof gc} shows allocation. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class ShearedBenchmark {
    private static final int SLICES = 12;

    private final double[] loads = {
        0.6472, 0.8032, 0.952, 1.0711, 1.1384, 1.1384, 1.0711, 0.952, 0.8032, 0.6472, 0.5719, 0.5719
    };
    private final double[] capacities = {
        15.492, 14.694, 14.004, 13.494, 13.224, 13.224, 13.494, 14.004, 14.694, 15.492, 15.906, 15.906
    };

    /** The moments of its ninth slice, whose distribution has two humps. */
    private final double[] moments = {0.0498, 37.2192, 963.7484};

    /** The queue that is being sheared, and the equilibrium from which it starts. */
    @State(Scope.Thread)
    public static class Queue {
        @Param({"MM1", "MD1_RELAXED"})
        public QueueProcess process = QueueProcess.MM1;

        ShearedQueue start = ShearedQueue.empty(process);
        ShearedQueue moving = ShearedQueue.empty(process);

        @Setup
        public void setUp() {
            start = ShearedQueue.equilibrium(process, 0.5717);
            moving = ShearedQueue.empty(process);
        }
    }

    /** One {@code ckt-m} slice. Each starts from the last, so the processor cannot overlap them. */
    @Benchmark
    @OperationsPerInvocation(SLICES)
    public double slice(Queue queue) {
        queue.moving.reset(queue.start.p0(), queue.start.mean(), queue.start.variance());
        for (int i = 0; i < SLICES; i++) {
            Shearing.advance(queue.moving, Combination.PREFERRED, 9, loads[i] * capacities[i], capacities[i]);
        }
        return queue.moving.variance();
    }

    /** Fitting the weighted Normal, and reading a percentile from it. */
    @Benchmark
    public int percentile() {
        return Shape.WEIGHTED_NORMAL.fit(moments[0], moments[1], moments[2]).percentile(0.95);
    }
}
