package io.tailback.conformance;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;

/**
 * A matrix laid out as a kernel takes it, with an offset and a gap after each row. The padding is a marked NaN, so reading
 * it spoils the answer and writing it shows. The array ends with the last entry.
 */
final class PaddedBlock {
    /** A matrix, given entry by entry. */
    interface Entries {
        double at(int row, int column);
    }

    private static final long MARK = 0x7ff8_0000_0bad_f00dL;

    final double[] values;
    final int at;
    final int stride;
    private final int rows;
    private final int columns;

    PaddedBlock(int rows, int columns, int padding, Entries entries) {
        this.rows = rows;
        this.columns = columns;
        at = 2 * padding;
        stride = columns + padding;
        values = new double[at + Math.max(0, rows * stride - padding)];
        Arrays.fill(values, Double.longBitsToDouble(MARK));
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                values[at + i * stride + j] = entries.at(i, j);
            }
        }
    }

    double get(int row, int column) {
        return values[at + row * stride + column];
    }

    /** Checks each entry that is not expected to be NaN, which stands for "anything", and the padding. */
    void assertHolds(Entries expected, double tolerance, String what) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                double entry = expected.at(i, j);
                if (!Double.isNaN(entry) && !(Math.abs(entry - get(i, j)) <= tolerance)) {
                    fail(what + ": entry (" + i + ", " + j + ") should be " + entry + ", but is " + get(i, j));
                }
            }
        }
        assertPaddingIntact(what);
    }

    void assertPaddingIntact(String what) {
        for (int index = 0; index < values.length; index++) {
            boolean padding = index < at || (index - at) % stride >= columns;
            if (padding && Double.doubleToRawLongBits(values[index]) != MARK) {
                fail(what + ": wrote outside the block, at index " + index);
            }
        }
    }
}
