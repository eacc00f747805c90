package io.tailback.conformance;

import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each stepping kernel against its defining sum, at lengths on both sides of every block size. */
class SteppingKernelConformance {
    private static final int X_AT = 11;
    private static final int Y_AT = 3;

    private final Random random = new Random(7);

    static IntStream lengths() {
        return IntStream.of(
                0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 25, 31, 32, 33, 47, 63, 64, 65, 96, 97, 127, 129, 301);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void step(int length) {
        for (int[] jumps : new int[][] {{}, {1}, {1, -1}, {3, -1, 0}, {-7, 2, 0, 1, 9}}) {
            double[] chances = numbers(jumps.length);
            double[] x = numbers(length + 2 * X_AT);
            check(
                    length,
                    false,
                    i -> IntStream.range(0, jumps.length)
                            .mapToDouble(k -> chances[k] * x[X_AT + i - jumps[k]])
                            .sum(),
                    (kernels, y) -> kernels.step(jumps, chances, x, X_AT, y, Y_AT, length));
        }
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void correlate(int length) {
        for (int count : new int[] {0, 1, 2, 7, 8, 9, 67, length % 64 == 1 ? 2051 : 3}) {
            // The arrays end where the kernel must stop reading.
            double[] taps = numbers(2 + count);
            double[] x = numbers(X_AT + Math.max(0, length + count - 1));
            check(
                    length,
                    false,
                    i -> IntStream.range(0, count)
                            .mapToDouble(k -> taps[2 + k] * x[X_AT + i + k])
                            .sum(),
                    (kernels, y) -> kernels.correlate(taps, 2, count, x, X_AT, y, Y_AT, length));
        }
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void accumulate(int length) {
        double[] chances = numbers(2 + length);
        double[] x = numbers(X_AT + length);
        check(
                length,
                true,
                i -> chances[2 + i] * x[X_AT + i],
                (kernels, y) -> kernels.addProducts(chances, 2, x, X_AT, y, Y_AT, length));
        check(length, true, i -> 0.3 * x[X_AT + i], (kernels, y) -> kernels.addScaled(0.3, x, X_AT, y, Y_AT, length));
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void moments(int length) {
        double[] x = numbers(X_AT + length);
        double[] expected = new double[3];
        Arrays.setAll(
                expected,
                k -> IntStream.range(0, length)
                        .mapToDouble(i -> Math.pow(i + 2.5, k) * x[X_AT + i])
                        .sum());
        for (Kernels subject : Subjects.kernels()) {
            double[] sums = {9, 9, 9};
            subject.stepping().moments(x, X_AT, length, -2.5, sums);
            for (int k = 0; k < 3; k++) {
                Close.assertClose(expected[k], sums[k], 1e-14, subject.name() + ": moment " + k);
            }
        }
    }

    /** Checks the whole output array, so that a write outside the range shows. */
    private void check(int length, boolean adds, IntToDoubleFunction term, BiConsumer<SteppingKernels, double[]> call) {
        double[] before = numbers(Y_AT + length + 9);
        double[] expected = before.clone();
        for (int i = 0; i < length; i++) {
            expected[Y_AT + i] = term.applyAsDouble(i) + (adds ? before[Y_AT + i] : 0);
        }
        for (Kernels subject : Subjects.kernels()) {
            double[] y = before.clone();
            call.accept(subject.stepping(), y);
            for (int i = 0; i < y.length; i++) {
                Close.assertClose(expected[i], y[i], 1e-14, subject.name() + " at " + (i - Y_AT));
            }
        }
    }

    private double[] numbers(int count) {
        return random.doubles(count).toArray();
    }
}
