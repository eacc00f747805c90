package io.tailback.vector.internal;

import static io.tailback.vector.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * Solves T X = B in place, where T is lower triangular with entry (i, j) at {@code t[tAt + i * rowStep + j * columnStep]}.
 * An upper triangle is a lower one read backwards, so negative steps give back substitution. If {@code unit} is set, the
 * diagonal is taken to be all ones.
 */
final class Substitution {
    private Substitution() {}

    /**
     * Returns how many of the rows just finished must now be taken out of as many rows after them, when {@code done} rows
     * are finished in groups of the given size. This is recursive halving as a loop: each group meets each earlier one
     * exactly once, and nearly all the work falls in large products.
     */
    static int span(int done, int group) {
        return group * Integer.lowestOneBit(done / group);
    }

    static void solve(
            boolean unit,
            int order,
            int columns,
            double[] t,
            int tAt,
            int rowStep,
            int columnStep,
            double[] b,
            int bAt,
            int bStride) {
        for (int done = 0; done < order; done += Tile.ROWS) {
            int diagonal = tAt + done * (rowStep + columnStep);
            int rows = bAt + done * bStride;
            int span = span(done, Tile.ROWS);
            if (span > 0) {
                Product.add(
                        false,
                        Math.min(span, order - done),
                        columns,
                        span,
                        -1,
                        t,
                        diagonal - span * columnStep,
                        rowStep,
                        columnStep,
                        b,
                        rows - span * bStride,
                        bStride,
                        b,
                        rows,
                        bStride);
            }
            solveGroup(
                    unit,
                    Math.min(Tile.ROWS, order - done),
                    columns,
                    t,
                    diagonal,
                    rowStep,
                    columnStep,
                    b,
                    rows,
                    bStride);
        }
    }

    /** Solves for at most {@link Tile#ROWS} rows. */
    static void solveGroup(
            boolean unit,
            int rows,
            int columns,
            double[] t,
            int tAt,
            int rowStep,
            int columnStep,
            double[] b,
            int bAt,
            int bStride) {
        int done = columns < Lanes.COUNT
                ? 0
                : solveVectors(unit, rows, columns, t, tAt, rowStep, columnStep, b, bAt, bStride);
        for (int i = 0; i < rows; i++) {
            int row = tAt + i * rowStep;
            for (int j = bAt + done; j < bAt + columns; j++) {
                double rest = b[j + i * bStride];
                for (int p = 0; p < i; p++) {
                    rest -= t[row + p * columnStep] * b[j + p * bStride];
                }
                b[j + i * bStride] = unit ? rest : rest / t[row + i * columnStep];
            }
        }
    }

    /**
     * Solves for the columns that fill whole vectors, and returns how many those were. A missing row repeats the last real
     * one, which is stored after it and so prevails.
     */
    private static int solveVectors(
            boolean unit,
            int rows,
            int columns,
            double[] t,
            int tAt,
            int rowStep,
            int columnStep,
            double[] b,
            int bAt,
            int bStride) {
        int i1 = Math.min(1, rows - 1), i2 = Math.min(2, rows - 1), i3 = Math.min(3, rows - 1), i4 = rows - 1;
        int diagonalStep = rowStep + columnStep;
        double r0 = unit ? 1 : 1 / t[tAt];
        double r1 = unit ? 1 : 1 / t[tAt + i1 * diagonalStep];
        double r2 = unit ? 1 : 1 / t[tAt + i2 * diagonalStep];
        double r3 = unit ? 1 : 1 / t[tAt + i3 * diagonalStep];
        double r4 = unit ? 1 : 1 / t[tAt + i4 * diagonalStep];
        if (!Double.isFinite(r0 + r1 + r2 + r3 + r4)) {
            return 0; // A subnormal pivot has no reciprocal, but can still be divided by.
        }
        int row1 = tAt + i1 * rowStep, row2 = tAt + i2 * rowStep, row3 = tAt + i3 * rowStep, row4 = tAt + i4 * rowStep;
        double t10 = -t[row1];
        double t20 = -t[row2], t21 = -t[row2 + i1 * columnStep];
        double t30 = -t[row3], t31 = -t[row3 + i1 * columnStep], t32 = -t[row3 + i2 * columnStep];
        double t40 = -t[row4], t41 = -t[row4 + i1 * columnStep], t42 = -t[row4 + i2 * columnStep];
        double t43 = -t[row4 + i3 * columnStep];
        int at1 = bAt + i1 * bStride, at2 = bAt + i2 * bStride, at3 = bAt + i3 * bStride, at4 = bAt + i4 * bStride;
        int whole = SPECIES.loopBound(columns);
        for (int j = 0; j < whole; j += Lanes.COUNT) {
            DoubleVector x0 = fromArray(SPECIES, b, bAt + j).mul(r0);
            DoubleVector x1 = x0.fma(broadcast(SPECIES, t10), fromArray(SPECIES, b, at1 + j))
                    .mul(r1);
            DoubleVector x2 = x0.fma(broadcast(SPECIES, t20), fromArray(SPECIES, b, at2 + j));
            x2 = x1.fma(broadcast(SPECIES, t21), x2).mul(r2);
            DoubleVector x3 = x0.fma(broadcast(SPECIES, t30), fromArray(SPECIES, b, at3 + j));
            x3 = x1.fma(broadcast(SPECIES, t31), x3);
            x3 = x2.fma(broadcast(SPECIES, t32), x3).mul(r3);
            DoubleVector x4 = x0.fma(broadcast(SPECIES, t40), fromArray(SPECIES, b, at4 + j));
            x4 = x1.fma(broadcast(SPECIES, t41), x4);
            x4 = x2.fma(broadcast(SPECIES, t42), x4);
            x4 = x3.fma(broadcast(SPECIES, t43), x4).mul(r4);
            x4.intoArray(b, at4 + j);
            x3.intoArray(b, at3 + j);
            x2.intoArray(b, at2 + j);
            x1.intoArray(b, at1 + j);
            x0.intoArray(b, bAt + j);
        }
        return whole;
    }
}
