package io.tailback.tollbooth;

import io.tailback.internal.analytic.Matrix;

/** Polynomials on [0, 1], held by their values at Gauss's nodes or by their Legendre coefficients. */
final class Legendre {
    /** Values on a panel. With 16, a panel spans about three e-foldings of an exponential at full precision. */
    static final int POINTS = 16;

    static final Legendre PANEL = new Legendre(POINTS);

    /** Row n turns values into the coefficient of degree n. */
    static final Matrix TO_COEFFICIENTS = new Matrix(POINTS, POINTS);

    /** Row i turns values into their integral from 0 to node i. */
    static final Matrix INTEGRAL = new Matrix(POINTS, POINTS);

    /** Turns values into the value at 1, and read backwards, into that at 0. */
    static final double[] AT_END = new double[POINTS];

    static {
        for (int j = 0; j < POINTS; j++) {
            double[] atNode = polynomials(PANEL.nodes[j], POINTS);
            for (int n = 0; n < POINTS; n++) {
                TO_COEFFICIENTS.set(n, j, (2 * n + 1) * PANEL.weights[j] * atNode[n]);
                AT_END[j] += TO_COEFFICIENTS.get(n, j);
            }
            for (int i = 0; i < POINTS; i++) {
                double[] upTo = polynomials(PANEL.nodes[i], POINTS + 1);
                INTEGRAL.set(i, j, PANEL.weights[j] * PANEL.nodes[i]);
                for (int n = 1; n < POINTS; n++) {
                    INTEGRAL.add(i, j, PANEL.weights[j] * atNode[n] * (upTo[n + 1] - upTo[n - 1]) / 2);
                }
            }
        }
    }

    final double[] nodes;
    final double[] weights;

    /** Creates Gauss's rule with the given number of nodes, in rising order. */
    Legendre(int count) {
        nodes = new double[count];
        weights = new double[count];
        for (int i = 0; i < count; i++) {
            double x = (1 - Math.cos(Math.PI * (i + 0.75) / (count + 0.5))) / 2;
            double slope = 1;
            // Newton's method doubles the digits of a start that already has three.
            for (int step = 0; step < 6; step++) {
                double[] p = polynomials(x, count + 1);
                slope = count * (p[count - 1] - (2 * x - 1) * p[count]) / (2 * x * (1 - x));
                x -= p[count] / slope;
            }
            nodes[i] = x;
            weights[i] = 1 / (x * (1 - x) * slope * slope);
        }
    }

    /** Returns the first few Legendre polynomials, shifted to [0, 1], at x. */
    static double[] polynomials(double x, int count) {
        double[] p = new double[count];
        p[0] = 1;
        p[1] = 2 * x - 1;
        for (int n = 1; n + 1 < count; n++) {
            p[n + 1] = ((2 * n + 1) * p[1] * p[n] - n * p[n - 1]) / (n + 1);
        }
        return p;
    }

    /** Returns one coefficient of the polynomial whose values start at an index and lie a stride apart. */
    static double coefficient(int degree, double[] values, int at, int stride) {
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            sum += TO_COEFFICIENTS.entries[degree * POINTS + i] * values[at + i * stride];
        }
        return sum;
    }

    /** Returns the size of the last two coefficients, which overstates the error of a smooth function's polynomial. */
    static double roughness(double[] values, int at, int stride) {
        return Math.abs(coefficient(POINTS - 1, values, at, stride))
                + Math.abs(coefficient(POINTS - 2, values, at, stride));
    }
}
