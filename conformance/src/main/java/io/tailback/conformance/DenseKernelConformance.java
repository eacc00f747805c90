package io.tailback.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.conformance.PaddedBlock.Entries;
import io.tailback.spi.Kernels;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The dense kernels, at sizes on both sides of every vector and block size. A product is checked against its defining
 * sum, and a factorisation or solve against the answer that its input was built from.
 */
class DenseKernelConformance {
    /** Entries are of size one and the matrices well conditioned, so this is some tens of roundings. */
    private static final double TOLERANCE = 2e-14;

    private final Random random = new Random(11);
    private final List<Kernels> subjects = Subjects.kernels();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 7, 8, 9, 11, 15, 16, 17, 23, 24, 25, 33, 39})
    void multipliesAtEveryWidth(int n) {
        for (int m : new int[] {0, 1, 2, 3, 4, 5, 6, 13}) {
            checkProduct(m, n, (m + 2 * n) % 4 * 7, (m + n) % 3);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "403, 9, 5", "6, 137, 261", "7, 129, 3", "3, 263, 17", "90, 1, 300", "1, 70, 520"})
    void multipliesAcrossBlocks(int m, int n, int k) {
        checkProduct(m, n, k, 1);
    }

    private void checkProduct(int m, int n, int k, int padding) {
        Entries left = numbers(m, k);
        Entries right = numbers(k, n);
        Entries before = numbers(m, n);
        Entries product = product(m, n, k, left, right);
        for (Kernels subject : subjects) {
            for (boolean transpose : new boolean[] {false, true}) {
                PaddedBlock a = transpose
                        ? new PaddedBlock(k, m, padding, transposed(left))
                        : new PaddedBlock(m, k, padding, left);
                PaddedBlock b = new PaddedBlock(k, n, 2 * padding, right);
                PaddedBlock c = new PaddedBlock(m, n, 3 * padding, before);
                subject.dense()
                        .multiplyAdd(
                                transpose, m, n, k, -0.7, a.values, a.at, a.stride, b.values, b.at, b.stride, c.values,
                                c.at, c.stride);
                String what = subject.name() + ": " + m + " by " + n + " by " + k + (transpose ? ", transposed" : "");
                c.assertHolds((i, j) -> before.at(i, j) - 0.7 * product.at(i, j), TOLERANCE, what);
                a.assertHolds(transpose ? transposed(left) : left, 0, what);
                b.assertHolds(right, 0, what);
            }
        }
    }

    @Test
    void multipliesBlocksOfOneMatrix() {
        int cut = 11;
        int rest = 19;
        int order = cut + rest;
        Entries whole = numbers(order, order);
        Entries product = product(rest, rest, cut, (i, p) -> whole.at(cut + i, p), (p, j) -> whole.at(p, cut + j));
        for (Kernels subject : subjects) {
            PaddedBlock a = new PaddedBlock(order, order, 0, whole);
            subject.dense()
                    .multiplyAdd(
                            false,
                            rest,
                            rest,
                            cut,
                            1,
                            a.values,
                            cut * order,
                            order,
                            a.values,
                            cut,
                            order,
                            a.values,
                            cut * order + cut,
                            order);
            a.assertHolds(
                    (i, j) -> whole.at(i, j) + (i < cut || j < cut ? 0 : product.at(i - cut, j - cut)),
                    TOLERANCE,
                    subject.name());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 16, 17, 21, 33, 46})
    void eliminatesAnyLeadingPart(int order) {
        IntStream.of(0, 1, 3, 7, order / 2, order - 1, order)
                .filter(count -> count >= 0 && count <= order)
                .distinct()
                .forEach(count -> checkElimination(order, count, (order + count) % 3, 1));
    }

    @ParameterizedTest
    @CsvSource({"141, 141, 1", "150, 131, 1", "410, 6, 1", "30, 22, 1e-140", "30, 22, 1e140"})
    void eliminatesAcrossBlocksAndScales(int order, int count, double scale) {
        checkElimination(order, count, 1, scale);
    }

    /** The answer comes first: U and W in the leading rows, and an indefinite Schur complement after them. */
    private void checkElimination(int order, int count, int padding, double scale) {
        Entries noise = numbers(order, order);
        Entries factor = (i, j) -> j < i ? 0 : i == j ? 2 + noise.at(i, j) : noise.at(i, j) / Math.sqrt(order);
        Entries square = product(order, order, count, transposed(factor), factor);
        Entries matrix = (i, j) -> j < i ? Double.NaN : square.at(i, j) + (i < count ? 0 : noise.at(i, j));
        for (Kernels subject : subjects) {
            PaddedBlock a = new PaddedBlock(order, order, padding, (i, j) -> scale * scale * matrix.at(i, j));
            String what = subject.name() + ": " + count + " of " + order;
            assertTrue(subject.dense().eliminate(order, count, a.values, a.at, a.stride), what);
            a.assertHolds(
                    (i, j) -> j < i || i >= count ? Double.NaN : scale * factor.at(i, j), scale * TOLERANCE, what);
            a.assertHolds(
                    (i, j) -> j < i || i < count ? Double.NaN : scale * scale * noise.at(i, j),
                    scale * scale * TOLERANCE,
                    what);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, -1", "1, 0, 0", "7, 6, 0", "20, 0, -1", "20, 13, NaN", "20, 19, -1e-300", "135, 133, -1"})
    void refusesAPivotThatIsNotPositive(int order, int row, double pivot) {
        for (Kernels subject : subjects) {
            PaddedBlock a = new PaddedBlock(order, order, 1, (i, j) -> i != j ? 0 : i == row ? pivot : 4);
            assertFalse(subject.dense().eliminate(order, order, a.values, a.at, a.stride), subject.name());
            a.assertPaddingIntact(subject.name());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 25, 41})
    void solvesForAnyNumberOfColumns(int order) {
        for (int columns : new int[] {0, 1, 3, 8, 19}) {
            checkSolve(order, columns, (order + columns) % 3, 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"133, 1, 1", "70, 139, 1", "21, 9, 1e-280", "21, 9, 1e280"})
    void solvesAcrossBlocksAndScales(int order, int columns, double scale) {
        checkSolve(order, columns, 1, scale);
    }

    /** The large entry of each column is one row off the diagonal, which is tiny, so only pivoting gets it right. */
    private void checkSolve(int order, int columns, int padding, double scale) {
        Entries noise = numbers(order, order);
        Entries matrix =
                (i, j) -> scale * ((i + 1) % order == j ? -2 : i == j ? 1e-20 : noise.at(i, j) / Math.sqrt(order));
        Entries answer = numbers(order, columns);
        Entries given = product(order, columns, order, matrix, answer);
        for (Kernels subject : subjects) {
            PaddedBlock a = new PaddedBlock(order, order, padding, matrix);
            PaddedBlock b = new PaddedBlock(order, columns, 2 * padding, given);
            String what = subject.name() + ": order " + order + " with " + columns + " columns";
            assertTrue(solve(subject, order, columns, a, b), what);
            b.assertHolds(answer, TOLERANCE, what);
            a.assertPaddingIntact(what);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "5, 4", "20, 0", "20, 11", "70, 69"})
    void refusesAZeroColumnOrRow(int order, int zero) {
        Entries noise = numbers(order, order);
        Entries singular = (i, j) -> j == zero ? 0 : noise.at(i, j);
        for (Kernels subject : subjects) {
            for (Entries matrix : List.of(singular, transposed(singular))) {
                PaddedBlock a = new PaddedBlock(order, order, 1, matrix);
                PaddedBlock b = new PaddedBlock(order, 2, 1, (i, j) -> 1);
                assertFalse(solve(subject, order, 2, a, b), subject.name());
                a.assertPaddingIntact(subject.name());
                b.assertPaddingIntact(subject.name());
            }
        }
    }

    @Test
    void givesManyThreadsWhatItGivesOne() {
        Entries matrix = numbers(40, 40);
        for (Kernels subject : subjects) {
            List<double[]> together = IntStream.range(20, 40)
                    .parallel()
                    .mapToObj(order -> inverse(subject, order, matrix))
                    .toList();
            for (int order = 20; order < 40; order++) {
                // A native library may round differently as its arrays' alignment changes.
                assertArrayEquals(inverse(subject, order, matrix), together.get(order - 20), TOLERANCE, subject.name());
            }
        }
    }

    private static double[] inverse(Kernels subject, int order, Entries noise) {
        PaddedBlock a = new PaddedBlock(order, order, 0, (i, j) -> noise.at(i, j) + (i == j ? 5 : 0));
        PaddedBlock b = new PaddedBlock(order, order, 0, (i, j) -> i == j ? 1 : 0);
        assertTrue(solve(subject, order, order, a, b), subject.name());
        return b.values;
    }

    private static boolean solve(Kernels subject, int order, int columns, PaddedBlock a, PaddedBlock b) {
        return subject.dense().solve(order, columns, a.values, a.at, a.stride, b.values, b.at, b.stride);
    }

    private Entries numbers(int rows, int columns) {
        return new PaddedBlock(rows, columns, 0, (i, j) -> random.nextDouble() - 0.5)::get;
    }

    private static Entries transposed(Entries matrix) {
        return (i, j) -> matrix.at(j, i);
    }

    private static Entries product(int m, int n, int k, Entries left, Entries right) {
        PaddedBlock a = new PaddedBlock(m, k, 0, left);
        PaddedBlock b = new PaddedBlock(k, n, 0, right);
        return new PaddedBlock(m, n, 0, (i, j) -> {
            double sum = 0;
            for (int p = 0; p < k; p++) {
                sum += a.get(i, p) * b.get(p, j);
            }
            return sum;
        })::get;
    }
}
