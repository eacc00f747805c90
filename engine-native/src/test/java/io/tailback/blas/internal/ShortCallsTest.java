package io.tailback.blas.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ludovic.netlib.blas.NativeBLAS;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import io.tailback.spi.DenseKernels;
import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that is cut into short native calls comes out as the reference's does, and no call is past the bound. */
class ShortCallsTest {
    private static final int ORDER = 37;
    private static final int BLOCK_ORDER = 4;
    private static final int MOST_PER_CALL = 100;

    private final Random random = new Random(3);
    private final Kernels netlib = new NetlibBackend().load();
    private final DenseKernels reference = Kernels.reference().dense();
    private final DenseKernels dense = new BlockedDense(new Bounded(), BLOCK_ORDER, MOST_PER_CALL);

    private static final class Bounded implements Routines {
        private final Routines routines = new NetlibRoutines(NativeBLAS.getInstance(), NativeLAPACK.getInstance());

        @Override
        public void multiplyAdd(boolean transposeA, double scale, Block a, Block b, Block c) {
            assertTrue(c.rows * c.columns * b.rows <= MOST_PER_CALL);
            routines.multiplyAdd(transposeA, scale, a, b, c);
        }

        @Override
        public boolean cholesky(Block a) {
            assertTrue(a.rows <= BLOCK_ORDER);
            return routines.cholesky(a);
        }

        @Override
        public void substitute(Triangle triangle, Block t, Block b) {
            assertTrue(t.rows * t.rows * b.columns <= MOST_PER_CALL);
            routines.substitute(triangle, t, b);
        }

        @Override
        public void factor(Block panel, int[] pivots) {
            assertTrue(panel.columns <= BLOCK_ORDER);
            routines.factor(panel, pivots);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void multiplies(boolean transpose) {
        double[] a = numbers(ORDER * ORDER);
        double[] b = numbers(ORDER * ORDER);
        double[] expected = numbers(ORDER * ORDER);
        double[] c = expected.clone();
        reference.multiplyAdd(transpose, 31, 23, 29, 2, a, 1, ORDER, b, 2, ORDER, expected, 3, ORDER);
        dense.multiplyAdd(transpose, 31, 23, 29, 2, a, 1, ORDER, b, 2, ORDER, c, 3, ORDER);
        assertArrayEquals(expected, c, 1e-14);
    }

    @Test
    void eliminates() {
        double[] expected = numbers(ORDER * ORDER);
        for (int i = 0; i < ORDER; i++) {
            expected[i * ORDER + i] = 9;
        }
        double[] a = expected.clone();
        assertTrue(reference.eliminate(ORDER, 22, expected, 0, ORDER));
        assertTrue(dense.eliminate(ORDER, 22, a, 0, ORDER));
        for (int i = 0; i < ORDER; i++) {
            for (int j = i; j < ORDER; j++) {
                assertEquals(expected[i * ORDER + j], a[i * ORDER + j], 1e-14);
            }
        }
    }

    @Test
    void solves() {
        double[] a = numbers(ORDER * ORDER);
        double[] x = numbers(ORDER * 9);
        double[] b = new double[x.length];
        reference.multiplyAdd(false, ORDER, 9, ORDER, 1, a, 0, ORDER, x, 0, 9, b, 0, 9);
        assertTrue(dense.solve(ORDER, 9, a, 0, ORDER, b, 0, 9));
        assertArrayEquals(x, b, 1e-12);
    }

    @Test
    void stepsLongVectors() {
        int length = 20_001;
        double[] x = numbers(length + 4);
        double[] chances = numbers(length);
        checkStepping(length, (kernels, y) -> kernels.step(new int[] {2, -2}, chances, x, 2, y, 1, length));
        checkStepping(length, (kernels, y) -> kernels.addProducts(chances, 0, x, 4, y, 1, length));
        checkStepping(length, (kernels, y) -> kernels.addScaled(3, x, 4, y, 1, length));
    }

    @ParameterizedTest
    @CsvSource({"513, 300", "40, 4097", "1030, 8200"})
    void correlatesLongBands(int count, int length) {
        double[] taps = numbers(1 + count);
        double[] x = numbers(length + count + 1);
        checkStepping(length, (kernels, y) -> kernels.correlate(taps, 1, count, x, 2, y, 1, length));
    }

    private void checkStepping(int length, BiConsumer<SteppingKernels, double[]> call) {
        double[] expected = numbers(length + 2);
        double[] y = expected.clone();
        call.accept(Kernels.reference().stepping(), expected);
        call.accept(netlib.stepping(), y);
        assertArrayEquals(expected, y, 1e-13);
    }

    private double[] numbers(int count) {
        return random.doubles(count, -0.5, 0.5).toArray();
    }
}
