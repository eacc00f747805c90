package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;

/**
 * How the far tails fall: P(queue = n) as exp(−perVehicle · n), and P(wait &gt; t) as exp(−perTime · t). With y and η
 * for these, η is the largest eigenvalue of D0 + exp(y)·D1, and E[exp(η · longest service)] = exp(K y). That gives the
 * paper's eigenvalues of R and of equation 35 without forming either matrix.
 */
record Decay(double perVehicle, double perTime) {
    /** The square of exp(y) stays within a double's range up to here. */
    private static final double STEEPEST = 300;

    private static final double FLATTEST = 1e-40;

    /** Halvings that take the logarithm of that range down to rounding. */
    private static final int HALVINGS = 60;

    private static final int SQUARINGS = 80;

    static Decay of(Arrivals arrivals, Services services, Algebra algebra) {
        double low = FLATTEST;
        double high = STEEPEST;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = Math.sqrt(low * high);
            if (belowRoot(services, middle, growth(arrivals, middle, algebra), algebra)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Decay(low, growth(arrivals, low, algebra));
    }

    /** Returns the decay with no arrivals, when there is no queue and the sojourn is this service. */
    static Decay ofService(PhaseType service, Algebra algebra) {
        double high = Rates.slowest(service.moves);
        double low = FLATTEST * high;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = Math.sqrt(low * high);
            if (tiltedMean(service, service.alpha(), middle, algebra) < Double.POSITIVE_INFINITY) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Decay(Double.POSITIVE_INFINITY, high);
    }

    /** Returns η from its left eigenvector w, as (exp(y) − 1) · w·D1·1, which keeps its digits when y is small. */
    private static double growth(Arrivals arrivals, double y, Algebra algebra) {
        Matrix tilted = arrivals.d0.plus(Math.exp(y), arrivals.d1);
        Matrix power = Matrix.identity(tilted.rows).plus(0.5 / Rates.fastest(arrivals.d0), tilted);
        for (int i = 0; tilted.rows > 1 && i < SQUARINGS; i++) {
            power = algebra.times(power, power);
            power = power.scaled(1 / power.largest());
        }
        return Math.expm1(y) * algebra.times(power, arrivals.intensity).sum() / power.sum();
    }

    /** Returns whether η · ∫ exp(η t) · P(longest service &gt; t) dt is finite and below exp(K y) − 1. */
    private static boolean belowRoot(Services services, double y, double eta, Algebra algebra) {
        Grid grid = services.grid;
        double exponent = services.booths.size() * y;
        double integral = 0;
        for (int node = 0; node < grid.nodes(); node++) {
            integral += grid.weights[node]
                    * Math.exp(eta * grid.times[node] - exponent + Math.log(services.batch.above[node]));
        }
        // Past the grid at most one booth is still serving, so the tail is the sum of theirs, known in closed form.
        for (int booth = 0; booth < services.booths.size(); booth++) {
            double rest = tiltedMean(services.booths.get(booth), services.phasesAtEnd(booth), eta, algebra);
            integral += Math.exp(eta * grid.end() - exponent + Math.log(rest));
        }
        return eta * integral < -Math.expm1(-exponent);
    }

    /** Returns start · (−T − η)⁻¹ · 1, or infinity if η is past T's own decay rate, which a pivot then shows. */
    private static double tiltedMean(PhaseType time, double[] start, double eta, Algebra algebra) {
        int order = start.length;
        Matrix system = time.moves.scaled(-1);
        double[] right = new double[order];
        Arrays.fill(right, 1);
        double sum = 0;
        for (int p = 0; p < order; p++) {
            double pivot = system.get(p, p) - eta;
            if (!(pivot > 0)) {
                return Double.POSITIVE_INFINITY;
            }
            sum += start[p] * right[p] / pivot;
            for (int i = p + 1; i < order; i++) {
                start[i] -= start[p] * system.get(p, i) / pivot;
                double factor = -system.get(i, p) / pivot;
                right[i] += factor * right[p];
                for (int j = p + 1; factor != 0 && j < order; j++) {
                    system.add(i, j, factor * system.get(p, j));
                }
            }
            algebra.worked(order);
        }
        return sum;
    }
}
