package io.tailback.vector.internal;

import static io.tailback.vector.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * The innermost loop of a matrix product. It keeps a <b>tile</b> of C, five rows by two vectors, in registers while it
 * runs down a packed <b>strip</b> of A and one of B. Ten sums hide the latency of a multiply-add, and are the most that
 * C2 keeps in the sixteen registers of AVX2: twelve spill and run at half the speed, as does any unrolling.
 *
 * <p>Masked stores are not compiled on JDK 17, so a ragged edge is met by overlap. A tile is from one to two vectors
 * wide, and its second vector ends at its right edge. Both compute the same values for the columns that they share.
 */
final class Tile {
    static final int ROWS = 5;
    static final int COLUMNS = 2 * Lanes.COUNT;

    /** The room that a column of A takes in a strip. C2 hoists range checks only if it is a power of two. */
    static final int PADDED_ROWS = 8;

    private Tile() {}

    /** Returns the width of the next tile, such that the columns left after it also fill a vector. */
    static int width(int columnsLeft) {
        return columnsLeft <= COLUMNS ? columnsLeft : Math.min(COLUMNS, columnsLeft - Lanes.COUNT);
    }

    /** Packs rows of A, whose entry (i, p) is {@code a[aAt + i * rowStep + p * depthStep]}. */
    static void packRows(int rows, int depth, double[] a, int aAt, int rowStep, int depthStep, double[] strip, int at) {
        int reach = aAt + Math.max(0, (depth - 1) * depthStep) + PADDED_ROWS;
        if (rowStep == 1 && reach <= a.length) {
            // Whole vectors bring along what lies beside the rows, but the sums made from that are never stored.
            for (int p = 0, from = aAt; p < depth; p++, from += depthStep) {
                for (int i = 0; i < ROWS; i += Lanes.COUNT) {
                    fromArray(SPECIES, a, from + i).intoArray(strip, at + p * PADDED_ROWS + i);
                }
            }
            return;
        }
        int row1 = Math.min(1, rows - 1) * rowStep;
        int row2 = Math.min(2, rows - 1) * rowStep;
        int row3 = Math.min(3, rows - 1) * rowStep;
        int row4 = (rows - 1) * rowStep;
        for (int p = 0, from = aAt; p < depth; p++, from += depthStep) {
            int to = at + p * PADDED_ROWS;
            strip[to] = a[from];
            strip[to + 1] = a[from + row1];
            strip[to + 2] = a[from + row2];
            strip[to + 3] = a[from + row3];
            strip[to + 4] = a[from + row4];
        }
    }

    /** Packs columns of B. */
    static void packColumns(int width, int depth, double[] b, int bAt, int bStride, double[] strip, int at) {
        for (int p = 0, from = bAt; p < depth; p++, from += bStride) {
            fromArray(SPECIES, b, from).intoArray(strip, at + p * COLUMNS);
            fromArray(SPECIES, b, from + width - Lanes.COUNT).intoArray(strip, at + p * COLUMNS + Lanes.COUNT);
        }
    }

    /**
     * Adds the scaled product of two strips to a tile. It is written out in full because a vector that is passed to a
     * method which C2 does not inline is boxed on the heap.
     */
    static void add(
            int rows,
            int width,
            int depth,
            double scale,
            double[] a,
            int aAt,
            double[] b,
            int bAt,
            double[] c,
            int cAt,
            int cStride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector left0 = zero, right0 = zero;
        DoubleVector left1 = zero, right1 = zero;
        DoubleVector left2 = zero, right2 = zero;
        DoubleVector left3 = zero, right3 = zero;
        DoubleVector left4 = zero, right4 = zero;
        for (int p = 0; p < depth; p++) {
            DoubleVector left = fromArray(SPECIES, b, bAt + p * COLUMNS);
            DoubleVector right = fromArray(SPECIES, b, bAt + p * COLUMNS + Lanes.COUNT);
            int column = aAt + p * PADDED_ROWS;
            DoubleVector entry = broadcast(SPECIES, a[column]);
            left0 = entry.fma(left, left0);
            right0 = entry.fma(right, right0);
            entry = broadcast(SPECIES, a[column + 1]);
            left1 = entry.fma(left, left1);
            right1 = entry.fma(right, right1);
            entry = broadcast(SPECIES, a[column + 2]);
            left2 = entry.fma(left, left2);
            right2 = entry.fma(right, right2);
            entry = broadcast(SPECIES, a[column + 3]);
            left3 = entry.fma(left, left3);
            right3 = entry.fma(right, right3);
            entry = broadcast(SPECIES, a[column + 4]);
            left4 = entry.fma(left, left4);
            right4 = entry.fma(right, right4);
        }
        // Each row is loaded whole before any of it is stored, for the sake of the overlap.
        DoubleVector factor = broadcast(SPECIES, scale);
        int shift = width - Lanes.COUNT;
        int at = cAt;
        right0 = right0.fma(factor, fromArray(SPECIES, c, at + shift));
        left0.fma(factor, fromArray(SPECIES, c, at)).intoArray(c, at);
        right0.intoArray(c, at + shift);
        if (rows > 1) {
            at += cStride;
            right1 = right1.fma(factor, fromArray(SPECIES, c, at + shift));
            left1.fma(factor, fromArray(SPECIES, c, at)).intoArray(c, at);
            right1.intoArray(c, at + shift);
        }
        if (rows > 2) {
            at += cStride;
            right2 = right2.fma(factor, fromArray(SPECIES, c, at + shift));
            left2.fma(factor, fromArray(SPECIES, c, at)).intoArray(c, at);
            right2.intoArray(c, at + shift);
        }
        if (rows > 3) {
            at += cStride;
            right3 = right3.fma(factor, fromArray(SPECIES, c, at + shift));
            left3.fma(factor, fromArray(SPECIES, c, at)).intoArray(c, at);
            right3.intoArray(c, at + shift);
        }
        if (rows > 4) {
            at += cStride;
            right4 = right4.fma(factor, fromArray(SPECIES, c, at + shift));
            left4.fma(factor, fromArray(SPECIES, c, at)).intoArray(c, at);
            right4.intoArray(c, at + shift);
        }
    }
}
