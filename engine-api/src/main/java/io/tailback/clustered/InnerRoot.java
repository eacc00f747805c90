package io.tailback.clustered;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;

/**
 * The paper's solution for any arrivals. The denominator of equation 7, z² − (1 − α + αz)·E(z), has two roots in the
 * unit disk: 1, and one from −1 to 0. Dividing both out leaves 1 − ladder(z), with no negative term in the ladder, and
 * then U(z) is in proportion to E(z) / (1 − ladder(z)). This holds at the ends too, where the second root is 0 (α = 1)
 * or −1 (α = 0, with arrivals in pairs).
 */
final class InnerRoot {
    private static final int HALVINGS = 64;

    private InnerRoot() {}

    static Renewal factorise(double[] arrivals, double cluster, Algebra algebra) {
        // The tails of the coefficients of (1 − α + αz)·E(z) are what is left of it after dividing by z − 1.
        double[] tails = new double[arrivals.length + 2];
        double longer = 0;
        for (int k = arrivals.length - 1; k >= 0; k--) {
            tails[k] = longer + cluster * arrivals[k];
            longer += arrivals[k];
        }
        double low = -1;
        double high = 0;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (middle * (1 - divided(tails, middle)[0]) + (1 - cluster) * arrivals[0] < 0) {
                low = middle;
            } else {
                high = middle;
            }
            algebra.worked(tails.length);
        }
        return new Renewal(1, Matrix.row(0), terms(arrivals), terms(divided(tails, high)), algebra);
    }

    /** Divides by z − root from the highest term down, which is stable for a root in the unit disk. */
    private static double[] divided(double[] tails, double root) {
        double[] quotient = new double[tails.length - 1];
        double carried = 0;
        for (int k = quotient.length - 1; k >= 0; k--) {
            carried = Math.max(0, tails[k + 1] + root * carried);
            quotient[k] = carried;
        }
        return quotient;
    }

    private static Matrix[] terms(double[] coefficients) {
        return Arrays.stream(coefficients).mapToObj(Matrix::row).toArray(Matrix[]::new);
    }
}
