package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;

/**
 * The booths filling up after clearings that leave fewer than K waiting. All that the future needs from them is the
 * number allotted, k, and the time r until those clear. An arrival turns r into max(r, V), with V the next booth's
 * service. So the density h of r, and its integral H, obey
 *
 * <pre>−h′[k] = h[k]·D0 + (h[k−1]·F[k] + H[k−1]·f[k])·D1 + x[k]·g[k]</pre>
 *
 * where f and F describe V, g is the density of the longest of the first k services, and x[k] is the rate of clearings
 * that leave k waiting.
 */
final class Filling {
    /** For each k below K, the row of the chances that k are allotted. */
    final Matrix[] allotted;

    /** For each k below K, the curve h; with none allotted it is zero, as all the probability is at r = 0. */
    final double[][] residual;

    /** For each booth, the curve of the rate at which arrivals take it, by the r that they leave. */
    final double[][] taken;

    /** The row of the rates of clearing before the last booth is taken. */
    final Matrix clearedEarly;

    /**
     * Follows the given clearings.
     *
     * @param laws each booth's service
     * @param longest the longest service up to each booth
     * @param clearings the row x, by number waiting and phase
     */
    Filling(Backlog backlog, Law[] laws, Law[] longest, Matrix clearings) {
        Grid grid = backlog.grid;
        Algebra algebra = backlog.algebra;
        Matrix d1 = backlog.arrivals.d1;
        int phases = backlog.phases;
        double[] zero = new double[grid.nodes() * phases];
        allotted = new Matrix[laws.length];
        residual = new double[laws.length][];
        taken = new double[laws.length][];
        clearedEarly = new Matrix(1, phases);
        allotted[0] = algebra.times(clearings.block(0, 0, 1, phases), algebra.occupation(backlog.arrivals.d0));
        residual[0] = zero;
        taken[0] = Grid.times(laws[0].density, algebra.times(allotted[0], d1));
        for (int k = 1; k < laws.length; k++) {
            Matrix starting = clearings.block(0, k * phases, 1, phases);
            if (starting.largest() == 0 && allotted[k - 1].largest() == 0) {
                allotted[k] = starting;
                residual[k] = zero;
                taken[k] = zero;
                continue;
            }
            double[] source = taken[k - 1].clone();
            Grid.addTimes(longest[k - 1].density, starting, source);
            residual[k] = backlog.quiet.backward(source);
            allotted[k] = grid.integral(residual[k]);
            clearedEarly.add(0, 0, grid.atZero(residual[k]));
            double[] joined = new double[zero.length];
            Grid.addScaled(residual[k], laws[k].below, joined);
            Grid.addScaled(grid.below(residual[k]), laws[k].density, joined);
            taken[k] = Grid.times(joined, d1);
        }
    }

    /** Returns the curve of the rate at which a backlog starts, by its height. */
    double[] filled() {
        return taken[taken.length - 1];
    }
}
