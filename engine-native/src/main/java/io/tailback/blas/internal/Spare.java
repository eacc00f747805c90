package io.tailback.blas.internal;

/** Working memory for one purpose. Each thread has its own, which carries nothing from one call to the next. */
final class Spare {
    private static final ThreadLocal<double[][]> OF_THREAD = ThreadLocal.withInitial(() -> new double[3][0]);

    static final Spare FIRST = new Spare(0);
    static final Spare SECOND = new Spare(1);
    static final Spare THIRD = new Spare(2);

    private final int slot;

    private Spare(int slot) {
        this.slot = slot;
    }

    /** Returns an array of at least the given length, holding anything. */
    double[] array(int length) {
        double[][] arrays = OF_THREAD.get();
        if (arrays[slot].length < length) {
            arrays[slot] = new double[length + length / 4];
        }
        return arrays[slot];
    }

    /** Returns a block with no gaps, holding anything. */
    Block block(int rows, int columns) {
        return new Block(array(rows * columns), 0, columns, rows, columns);
    }

    Block copyOf(Block block) {
        Block copy = block(block.rows, block.columns);
        block.copyTo(copy);
        return copy;
    }
}
