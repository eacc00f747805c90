package io.tailback.tollbooth;

import io.tailback.internal.Checks;
import io.tailback.internal.analytic.Matrix;
import java.util.ArrayDeque;
import java.util.Deque;

/** Validation of matrices of rates. Messages count rows and columns from 1. */
final class Rates {
    /** With rates in this range, the squares of times and of their reciprocals stay within a double's. */
    private static final double LEAST = 1e-100;

    private static final double MOST = 1e100;

    private Rates() {}

    /** Returns a rate or a mean time that is in range. */
    static double scale(String key, double value) {
        if (!(value >= LEAST && value <= MOST)) {
            throw Checks.outOfRange(key, value, "above 0: from 1e-100 to 1e100");
        }
        return value;
    }

    /** Returns a copy of a square matrix with no negative entry, but on the diagonal of a generator. */
    static Matrix square(String name, double[][] rows, int order, boolean generator) {
        if (rows.length != order) {
            throw Checks.invalid(name + " has " + rows.length + " rows, but must have " + order + ", one a phase");
        }
        Matrix matrix = new Matrix(order, order);
        for (int i = 0; i < order; i++) {
            if (rows[i].length != order) {
                throw Checks.invalid(
                        row(name, i) + " has " + rows[i].length + " entries, but must have " + order + ", one a phase");
            }
            for (int j = 0; j < order; j++) {
                double value = rows[i][j];
                boolean diagonal = generator && i == j;
                if (!(diagonal ? -value >= LEAST && -value <= MOST : value >= 0 && value <= MOST)) {
                    throw Checks.outOfRange(
                            row(name, i) + ", column " + (j + 1),
                            value,
                            diagonal ? "below 0: from -1e100 to -1e-100" : "0 or more, up to 1e100");
                }
                matrix.set(i, j, value + 0.0);
            }
        }
        return matrix;
    }

    static String row(String name, int index) {
        return name + " row " + (index + 1);
    }

    /** Returns the phases that can be reached from those with a positive weight, or that can reach them. */
    static boolean[] connected(Matrix rates, double[] weights, boolean forward) {
        boolean[] found = new boolean[weights.length];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                found[i] = true;
                open.add(i);
            }
        }
        while (!open.isEmpty()) {
            int i = open.remove();
            for (int j = 0; j < found.length; j++) {
                if (!found[j] && (forward ? rates.get(i, j) : rates.get(j, i)) > 0) {
                    found[j] = true;
                    open.add(j);
                }
            }
        }
        return found;
    }

    /** Sets each diagonal entry so that its row loses exactly the given rate. */
    static void balance(Matrix generator, double[] leaving) {
        for (int i = 0; i < generator.rows; i++) {
            generator.set(i, i, 0);
            generator.set(
                    i,
                    i,
                    -leaving[i] - generator.block(i, 0, 1, generator.columns).sum());
        }
    }

    /** Returns the largest rate at which a generator leaves a phase. */
    static double fastest(Matrix generator) {
        double fastest = 0;
        for (int i = 0; i < generator.rows; i++) {
            fastest = Math.max(fastest, -generator.get(i, i));
        }
        return fastest;
    }

    /** Returns the least rate at which a generator leaves a phase. */
    static double slowest(Matrix generator) {
        double slowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < generator.rows; i++) {
            slowest = Math.min(slowest, -generator.get(i, i));
        }
        return slowest;
    }
}
