package io.tailback.tollbooth;

import static io.tailback.tollbooth.Legendre.POINTS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The Laplace transform at one point s, exact for the polynomials on a grid however fast exp(−s t) turns. */
final class Laplace {
    /** Up to this |s · width|, a rule of twice the points is exact; past it, the recurrence in the degree is stable. */
    private static final double QUADRATURE_REACH = 24;

    private static final Legendre FINE = new Legendre(2 * POINTS);
    private static final double[][] FINE_BASIS = Arrays.stream(FINE.nodes)
            .mapToObj(x -> Legendre.polynomials(x, POINTS))
            .toArray(double[][]::new);

    private final double[] re;
    private final double[] im;

    Laplace(Grid grid, Complex s) {
        re = new double[grid.nodes()];
        im = new double[grid.nodes()];
        Map<Double, Complex[]> byWidth = new HashMap<>();
        for (int panel = 0; panel < grid.panels(); panel++) {
            Complex factor = s.times(-grid.edges[panel]).exp().times(grid.widths[panel]);
            if (factor.re() == 0 && factor.im() == 0) {
                break;
            }
            Complex[] basis = byWidth.computeIfAbsent(grid.widths[panel], width -> ofBasis(s.times(width)));
            for (int n = 0; n < POINTS; n++) {
                Complex weight = factor.times(basis[n]);
                re[panel * POINTS + n] = weight.re();
                im[panel * POINTS + n] = weight.im();
            }
        }
    }

    /** Returns the transform of the function with these Legendre coefficients. */
    Complex of(double[] coefficients) {
        double real = 0;
        double imaginary = 0;
        for (int i = re.length - 1; i >= 0; i--) {
            real += re[i] * coefficients[i];
            imaginary += im[i] * coefficients[i];
        }
        return new Complex(real, imaginary);
    }

    /** Returns the integrals over [0, 1] of exp(−s x) times each Legendre polynomial. */
    private static Complex[] ofBasis(Complex s) {
        Complex[] integrals = new Complex[POINTS];
        if (s.abs() <= QUADRATURE_REACH) {
            double[] real = new double[POINTS];
            double[] imaginary = new double[POINTS];
            for (int i = 0; i < FINE.nodes.length; i++) {
                Complex term = s.times(-FINE.nodes[i]).exp().times(FINE.weights[i]);
                for (int n = 0; n < POINTS; n++) {
                    real[n] += term.re() * FINE_BASIS[i][n];
                    imaginary[n] += term.im() * FINE_BASIS[i][n];
                }
            }
            Arrays.setAll(integrals, n -> new Complex(real[n], imaginary[n]));
            return integrals;
        }
        Complex one = Complex.real(1);
        Complex atEnd = s.times(-1).exp();
        Complex inverse = s.reciprocal();
        integrals[0] = one.minus(atEnd).times(inverse);
        integrals[1] = integrals[0].times(2).minus(one).minus(atEnd).times(inverse);
        for (int n = 1; n + 1 < POINTS; n++) {
            integrals[n + 1] = integrals[n - 1].plus(integrals[n].times(inverse).times(4.0 * n + 2));
        }
        return integrals;
    }
}
