package io.tailback.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.tailback.spi.Kernels;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Sturm count against matrices whose eigenvalues have a closed form, at counts on both sides of every width. */
class EigenKernelConformance {
    private static final int UNTOUCHED = -7;
    private static final double[] CORNERS = {0, 1, 1e100, -1e100};

    private final Random random = new Random(11);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 70})
    void countsMatchTheClosedForms(int count) {
        for (int order : new int[] {2, 3, 4, 11, 150}) {
            double[] first = new double[count];
            double[] middle = new double[count];
            double[] last = new double[count];
            int[] expected = new int[count];
            for (int i = 0; i < count; i++) {
                double left = CORNERS[random.nextInt(CORNERS.length)];
                double right = CORNERS[random.nextInt(CORNERS.length)];
                middle[i] = 5 * random.nextDouble() - 2.5;
                first[i] = middle[i] + left;
                last[i] = middle[i] + right;
                expected[i] = negatives(order, middle[i], left, right);
            }
            check(order, first, middle, last, expected);
        }
    }

    @Test
    void zeroPivotsAreSteppedOver() {
        // With a zero diagonal and an even order, every other pivot is zero and half the eigenvalues are negative.
        double[] zeros = {0.0, -0.0, 0.0, -0.0};
        double[] others = {0.0, 0.0, -0.0, -0.0};
        check(2, zeros, others, others, new int[] {1, 1, 1, 1});
        check(10, zeros, others, zeros, new int[] {5, 5, 5, 5});
        // The second pivot is zero. The eigenvalues are 1 + 2 cos(kπ/5), of which one is negative.
        check(4, new double[] {1}, new double[] {1}, new double[] {1}, new int[] {1});
    }

    /**
     * The eigenvalues are middle + 2 cos(kπ/L). L is the order plus one, less a half for each corner of 1; a huge corner
     * splits off as an eigenvalue of its own.
     */
    private static int negatives(int order, double middle, double left, double right) {
        int size = order;
        double length = order + 1;
        int found = 0;
        for (double corner : new double[] {left, right}) {
            size -= Math.abs(corner) > 1 ? 1 : 0;
            length -= Math.abs(corner) > 1 ? 1 : corner / 2;
            found += corner < 0 ? 1 : 0;
        }
        double shift = ((left == 1 ? 1 : 0) + (right == 1 ? 1 : 0)) / 2.0;
        for (int k = 1; k <= size; k++) {
            found += middle + 2 * Math.cos((k - shift) * Math.PI / length) < 0 ? 1 : 0;
        }
        return found;
    }

    private static void check(int order, double[] first, double[] middle, double[] last, int[] counts) {
        int[] expected = Arrays.copyOf(counts, counts.length + 1);
        expected[counts.length] = UNTOUCHED;
        for (Kernels kernels : Subjects.kernels()) {
            int[] actual = new int[expected.length];
            Arrays.fill(actual, UNTOUCHED);
            kernels.eigen().countNegatives(order, first, middle, last, actual, counts.length);
            assertArrayEquals(expected, actual, kernels.name() + " at order " + order);
        }
    }
}
