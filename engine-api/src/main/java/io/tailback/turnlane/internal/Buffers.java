package io.tailback.turnlane.internal;

/** Working arrays that only ever grow. */
final class Buffers {
    static final double[] NONE = new double[0];

    /** What is smaller is set to zero, so that no product of two numbers is subnormal, which is slow. */
    private static final double NEGLIGIBLE = 1e-150;

    private Buffers() {}

    /** Returns the array if it is long enough, or else a new one. Either way its contents are of no use. */
    static double[] atLeast(double[] array, int length) {
        return array.length >= length ? array : new double[length];
    }

    static double trimmed(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
}
