package io.tailback.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tailback.Distribution;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.blas.NdArrays;
import io.tailback.internal.Backends;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** nd4j's own kernels at every size, which the main suite reaches only with large calls, and the conversions. */
class Nd4jTest {
    private static final int THREADS = 8;
    private static final List<double[]> FIRST_ANSWERS = new ArrayList<>();

    @Nested
    class Dense extends DenseKernelConformance {}

    @Nested
    class Stepping extends SteppingKernelConformance {}

    @BeforeAll
    static void raceToBeFirst() throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<double[]> solve = () -> {
            start.await();
            double[] x = {1, 0};
            Backends.named("nd4j").dense().solve(2, 1, new double[] {1, 2, 4, 1}, 0, 2, x, 0, 1);
            return x;
        };
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        for (Future<double[]> answer : threads.invokeAll(Collections.nCopies(THREADS, solve))) {
            FIRST_ANSWERS.add(answer.get());
        }
        threads.shutdown();
    }

    @Test
    void threadsThatStartTogetherAllGetDoublePrecision() {
        assertEquals(THREADS, FIRST_ANSWERS.size());
        FIRST_ANSWERS.forEach(x -> assertArrayEquals(new double[] {-1 / 7.0, 4 / 7.0}, x, 1e-15));
    }

    @Test
    void borrowsNoSmallCallHere() {
        assertFalse(Backends.named("nd4j").description().contains("any call"));
    }

    @Test
    void leavesTheDefaultTypeAlone() {
        assertEquals(DataType.FLOAT, Nd4j.dataType());
    }

    @Test
    void convertsADistributionBothWaysWithoutLoss() {
        double[] chances = {0.1, 0, 0.9 - 1e-12, 1e-12};
        INDArray vector = NdArrays.vector(Distribution.of(chances));
        assertEquals(DataType.DOUBLE, vector.dataType());
        assertArrayEquals(chances, vector.toDoubleVector(), 1e-16);
        assertArrayEquals(chances, NdArrays.distribution(vector).probabilities(), 1e-16);
        assertEquals(
                1, NdArrays.distribution(NdArrays.vector(Distribution.of(1))).p0());
    }

    @Test
    void givesEachDistributionARow() {
        INDArray matrix = NdArrays.matrix(List.of(Distribution.of(1), Distribution.of(0.25, 0.25, 0.5)));
        assertArrayEquals(new double[][] {{1, 0, 0}, {0.25, 0.25, 0.5}}, matrix.toDoubleMatrix());
        assertEquals(0.25, NdArrays.distribution(matrix.getRow(1)).p0());
        assertEquals(1, NdArrays.distribution(matrix.getColumn(2).mul(2)).mean());
    }

    @Test
    void refusesWhatIsNoDistributionOrTooLarge() {
        assertRefused(Kind.INVALID, () -> NdArrays.distribution(NdArrays.matrix(2, 2, (i, j) -> 0.25)));
        assertRefused(Kind.INVALID, () -> NdArrays.distribution(Nd4j.createFromArray(0.5, 0.6)));
        assertRefused(Kind.INVALID, () -> NdArrays.matrix(List.of()));
        assertRefused(Kind.LIMIT, () -> NdArrays.matrix(100_000, 100_000, (i, j) -> 0));
    }

    private static void assertRefused(Kind kind, Executable call) {
        assertEquals(kind, assertThrows(TailbackException.class, call).kind());
    }
}
