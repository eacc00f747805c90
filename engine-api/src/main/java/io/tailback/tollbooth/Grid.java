package io.tailback.tollbooth;

import static io.tailback.tollbooth.Legendre.POINTS;

import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;

/**
 * Panels that cover time from zero, with a polynomial on each. A <b>curve</b> is a function of time with a value for
 * each phase of the arrivals, or just one: entry {@code node * phases + phase} of an array. It is zero past the end.
 */
final class Grid {
    final double[] widths;

    /** Where each panel starts, and last of all where the grid ends. */
    final double[] edges;

    final double[] times;
    final double[] weights;

    Grid(double[] widths) {
        this.widths = widths;
        edges = new double[widths.length + 1];
        times = new double[widths.length * POINTS];
        weights = new double[times.length];
        for (int panel = 0; panel < widths.length; panel++) {
            edges[panel + 1] = edges[panel] + widths[panel];
            for (int i = 0; i < POINTS; i++) {
                times[panel * POINTS + i] = edges[panel] + widths[panel] * Legendre.PANEL.nodes[i];
                weights[panel * POINTS + i] = widths[panel] * Legendre.PANEL.weights[i];
            }
        }
    }

    int panels() {
        return widths.length;
    }

    int nodes() {
        return times.length;
    }

    double end() {
        return edges[widths.length];
    }

    /** Returns the grid with every panel cut in two. */
    Grid halved() {
        double[] halves = new double[2 * widths.length];
        Arrays.setAll(halves, i -> widths[i / 2] / 2);
        return new Grid(halves);
    }

    /** Returns the row of a curve's integrals. */
    Matrix integral(double[] curve) {
        return weighted(curve, false);
    }

    /** Returns the row of the integrals of time times a curve. */
    Matrix moment(double[] curve) {
        return weighted(curve, true);
    }

    private Matrix weighted(double[] curve, boolean byTime) {
        int phases = curve.length / nodes();
        double[] sums = new double[phases];
        for (int node = nodes() - 1; node >= 0; node--) {
            double weight = byTime ? weights[node] * times[node] : weights[node];
            for (int a = 0; a < phases; a++) {
                sums[a] += weight * curve[node * phases + a];
            }
        }
        return Matrix.row(sums);
    }

    /** Returns the row of a curve's values at time zero. */
    Matrix atZero(double[] curve) {
        int phases = curve.length / nodes();
        double[] values = new double[phases];
        for (int i = 0; i < POINTS * phases; i++) {
            values[i % phases] += Legendre.AT_END[POINTS - 1 - i / phases] * curve[i];
        }
        return Matrix.row(values);
    }

    /** Returns the curve of integrals from zero. */
    double[] below(double[] curve) {
        return accumulated(curve, false);
    }

    /** Returns the curve of integrals to the end. */
    double[] above(double[] curve) {
        return accumulated(curve, true);
    }

    private double[] accumulated(double[] curve, boolean backward) {
        int phases = curve.length / nodes();
        int stride = backward ? -phases : phases;
        double[] integral = Legendre.INTEGRAL.entries;
        double[] result = new double[curve.length];
        double[] values = new double[POINTS];
        for (int a = 0; a < phases; a++) {
            double carried = 0;
            int at = backward ? curve.length - phases + a : a;
            for (int step = 0; step < panels(); step++, at += POINTS * stride) {
                double width = widths[backward ? panels() - 1 - step : step];
                double whole = 0;
                for (int i = 0; i < POINTS; i++) {
                    values[i] = width * curve[at + i * stride];
                    whole += Legendre.PANEL.weights[i] * values[i];
                }
                for (int i = 0; i < POINTS; i++) {
                    double part = 0;
                    for (int j = 0; j < POINTS; j++) {
                        part += integral[i * POINTS + j] * values[j];
                    }
                    result[at + i * stride] = carried + part;
                }
                carried += whole;
            }
        }
        return result;
    }

    /** Returns an estimate of the integral of the error in a curve's polynomials. */
    double roughness(double[] curve) {
        int phases = curve.length / nodes();
        double sum = 0;
        for (int panel = 0; panel < panels(); panel++) {
            for (int a = 0; a < phases; a++) {
                sum += widths[panel] * Legendre.roughness(curve, panel * POINTS * phases + a, phases);
            }
        }
        return sum;
    }

    /** Returns the Legendre coefficients, panel by panel, of one phase of a curve. */
    double[] coefficients(double[] curve, int phase) {
        int phases = curve.length / nodes();
        double[] result = new double[nodes()];
        for (int i = 0; i < result.length; i++) {
            result[i] = Legendre.coefficient(i % POINTS, curve, (i - i % POINTS) * phases + phase, phases);
        }
        return result;
    }

    /** Returns the curve whose row at each node is the given curve's times a matrix. */
    static double[] times(double[] curve, Matrix matrix) {
        double[] product = new double[curve.length / matrix.rows * matrix.columns];
        addTimes(curve, curve.length / matrix.rows, matrix, product);
        return product;
    }

    /** Adds a curve's rows times a matrix to another curve, at the first few nodes. */
    static void addTimes(double[] curve, int nodes, Matrix matrix, double[] sum) {
        for (int a = 0; a < matrix.rows; a++) {
            for (int b = 0; b < matrix.columns; b++) {
                double entry = matrix.get(a, b);
                for (int node = 0; entry != 0 && node < nodes; node++) {
                    sum[node * matrix.columns + b] += entry * curve[node * matrix.rows + a];
                }
            }
        }
    }

    /** Adds a one-valued curve times a row to a curve. */
    static void addTimes(double[] single, Matrix row, double[] sum) {
        addTimes(single, single.length, row, sum);
    }

    /** Adds a curve, scaled at each node by a one-valued curve, to another. */
    static void addScaled(double[] curve, double[] single, double[] sum) {
        int phases = curve.length / single.length;
        for (int a = 0; a < phases; a++) {
            for (int node = 0; node < single.length; node++) {
                sum[node * phases + a] += single[node] * curve[node * phases + a];
            }
        }
    }

    /** Returns one curve plus a multiple of another. */
    static double[] plus(double[] curve, double factor, double[] other) {
        return Matrix.row(curve).plus(factor, Matrix.row(other)).entries;
    }
}
