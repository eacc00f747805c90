package io.tailback.vector.internal;

/**
 * One thread's packed copies of matrix blocks. They grow to what its calls need, which is 2.5 MB at most for a product,
 * and carry nothing from one call to the next.
 */
final class Strips {
    private static final ThreadLocal<Strips> OF_THREAD = ThreadLocal.withInitial(Strips::new);

    private double[] rows = {};
    private double[] columns = {};

    private Strips() {}

    static Strips ofThisThread() {
        return OF_THREAD.get();
    }

    double[] rows(int length) {
        if (rows.length < length) {
            rows = new double[roomFor(length)];
        }
        return rows;
    }

    double[] columns(int length) {
        if (columns.length < length) {
            columns = new double[roomFor(length)];
        }
        return columns;
    }

    private static int roomFor(int length) {
        return Integer.highestOneBit(2 * length - 1);
    }
}
