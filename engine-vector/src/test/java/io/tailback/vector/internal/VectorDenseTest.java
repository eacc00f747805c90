package io.tailback.vector.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class VectorDenseTest {
    @Test
    void dividesByAPivotThatIsTooSmallToHaveAReciprocal() {
        int columns = 19;
        double tiny = 0x1p-1060;
        double[] expected = new double[2 * columns];
        Arrays.setAll(expected, i -> i + 1);
        double[] b = new double[2 * columns];
        Arrays.setAll(b, i -> i < columns ? tiny * expected[i] : 4 * expected[i]);
        assertTrue(new VectorDense().solve(2, columns, new double[] {tiny, 0, 0, 4}, 0, 2, b, 0, columns));
        assertArrayEquals(expected, b);
    }
}
