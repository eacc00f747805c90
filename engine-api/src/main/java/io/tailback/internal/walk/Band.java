package io.tailback.internal.walk;

import io.tailback.internal.Computation;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;

/** Reusable weights over a range of whole numbers, with zeros on both sides for a kernel to run into. */
final class Band {
    /** Outputs for one call of the kernel. Shorter blocks skip more zeros, and longer ones use the registers better. */
    static final int BLOCK = 64;

    double[] values = new double[0];

    /** Where the weight of {@link #first} is in the array. */
    int at;

    long first;
    int size;

    /** Makes room for a range, whose weights the caller must then write. */
    void reset(long newFirst, int newSize) {
        if (values.length < newSize + 2 * BLOCK) {
            values = new double[newSize + newSize / 4 + 2 * BLOCK];
        }
        at = BLOCK;
        first = newFirst;
        size = newSize;
    }

    /** Zeroes the margins, once the range is final. */
    void seal() {
        Arrays.fill(values, at - BLOCK, at, 0);
        Arrays.fill(values, at + size, at + size + BLOCK, 0);
    }

    long last() {
        return first + size - 1;
    }

    /** Becomes the other band, with the sign of each number changed. */
    void mirror(Band other) {
        reset(-other.last(), other.size);
        for (int i = 0, from = other.at + size - 1; i < size; i++) {
            values[at + i] = other.values[from - i];
        }
        seal();
    }

    /** Sets {@code out[outAt + j]} to the sum over t of {@code taps[t]} times the weight of {@code offset + j + t}. */
    void slide(double[] taps, int count, long offset, double[] out, int outAt, int length, Computation computation) {
        SteppingKernels kernels = computation.kernels().stepping();
        for (int j = 0; j < length; j += BLOCK) {
            int outputs = Math.min(BLOCK, length - j);
            long shift = offset + j - first;
            // Only the taps that meet a weight in this block are used.
            int from = (int) Math.min(count, Math.max(0, -shift - outputs + 1));
            int to = (int) Math.max(0, Math.min(count, size - shift));
            if (to > from) {
                kernels.correlate(taps, from, to - from, values, (int) (at + shift + from), out, outAt + j, outputs);
                computation.worked((long) (to - from) * outputs / 4);
                computation.progress((double) j / length);
            } else {
                Arrays.fill(out, outAt + j, outAt + j + outputs, 0);
            }
        }
    }
}
