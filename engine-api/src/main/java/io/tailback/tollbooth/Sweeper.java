package io.tailback.tollbooth;

import static io.tailback.tollbooth.Legendre.POINTS;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Solves y′ = y·D + source along a grid, in either direction, by the discontinuous Galerkin method. That damps what a
 * panel cannot resolve, so panels may be far wider than D's time scale. Its two directions are adjoint, so integrals
 * of a smooth curve against a forward solution are right even where that solution itself is not resolved.
 *
 * <p>A panel's <b>input</b> is its source at each node, in the order of travel, followed by the value on entry.
 */
final class Sweeper {
    /** Gauss's collocation, with the term of highest degree that turns it into Galerkin's method; transposed. */
    private static final Matrix TABLEAU = tableau();

    final Grid grid;
    final int phases;

    /** The number of values on a panel. */
    final int size;

    private final Algebra algebra;
    private final double[][] responses;

    Sweeper(Grid grid, Matrix drift, Algebra algebra) {
        this.grid = grid;
        this.algebra = algebra;
        phases = drift.rows;
        size = POINTS * phases;
        Map<Double, double[]> byWidth = new HashMap<>();
        responses = Arrays.stream(grid.widths)
                .mapToObj(width -> byWidth.computeIfAbsent(width, w -> response(w, drift)))
                .toArray(double[][]::new);
    }

    private static Matrix tableau() {
        Matrix tableau = new Matrix(POINTS, POINTS);
        for (int i = 0; i < POINTS; i++) {
            double highest = Legendre.polynomials(Legendre.PANEL.nodes[i], POINTS)[POINTS - 1];
            for (int j = 0; j < POINTS; j++) {
                double damping = highest * Legendre.TO_COEFFICIENTS.get(POINTS - 1, j) / (4 * POINTS - 2);
                tableau.set(j, i, Legendre.INTEGRAL.get(i, j) + damping);
            }
        }
        return tableau;
    }

    private double[] response(double width, Matrix drift) {
        Matrix spread = new Matrix(POINTS + 1, POINTS);
        spread.add(0, 0, TABLEAU.scaled(width));
        Arrays.fill(spread.entries, POINTS * POINTS, spread.entries.length, 1);
        Matrix resolvent = algebra.inverse(Matrix.identity(size).plus(-width, TABLEAU.kronecker(drift)));
        return algebra.times(spread.kronecker(Matrix.identity(phases)), resolvent).entries;
    }

    /** Returns the curve ∫ source(t + u) · exp(D u) du, over u from 0. */
    double[] backward(double[] source) {
        return sweep(source, new double[phases], true);
    }

    /** Returns the solution that has the given value at time zero. */
    double[] forward(double[] source, double[] atZero) {
        return sweep(source, atZero, false);
    }

    private double[] sweep(double[] source, double[] entry, boolean backward) {
        double[] curve = new double[source.length];
        double[] input = new double[size + phases];
        double[] values = new double[size];
        System.arraycopy(entry, 0, input, size, phases);
        for (int step = 0; step < grid.panels(); step++) {
            int panel = backward ? grid.panels() - 1 - step : step;
            copy(source, panel * size, input, 0, backward);
            solve(panel, input, values);
            copy(values, 0, curve, panel * size, backward);
            carry(values, input);
        }
        return curve;
    }

    /** Copies a panel's values, with the nodes in reverse if the travel is backward. */
    void copy(double[] from, int fromAt, double[] to, int toAt, boolean backward) {
        for (int i = 0; i < POINTS; i++) {
            int node = backward ? POINTS - 1 - i : i;
            for (int a = 0; a < phases; a++) {
                to[toAt + i * phases + a] = from[fromAt + node * phases + a];
            }
        }
    }

    /** Writes a panel's value on exit into the next one's input. */
    void carry(double[] values, double[] input) {
        for (int a = 0; a < phases; a++) {
            double sum = 0;
            for (int i = 0; i < POINTS; i++) {
                sum += Legendre.AT_END[i] * values[i * phases + a];
            }
            // Subnormal numbers are slow, and far below anything that is reported.
            input[size + a] = Math.abs(sum) < 1e-280 ? 0 : sum;
        }
    }

    /** Solves one panel. The product is too small to be worth a call to a back end. */
    void solve(int panel, double[] input, double[] values) {
        double[] response = responses[panel];
        for (int j = 0; j < size; j += 4) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int i = 0, at = j; i < input.length; i++, at += size) {
                first += input[i] * response[at];
                second += input[i] * response[at + 1];
                third += input[i] * response[at + 2];
                fourth += input[i] * response[at + 3];
            }
            values[j] = first;
            values[j + 1] = second;
            values[j + 2] = third;
            values[j + 3] = fourth;
        }
        algebra.worked(response.length);
    }
}
