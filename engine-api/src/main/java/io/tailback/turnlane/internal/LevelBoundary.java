package io.tailback.turnlane.internal;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.Arrays;

/**
 * Solves the triangle by the paper's recursion over levels (section 4.2), run upwards as Cholesky elimination. It takes
 * O(P⁴) time and shares nothing with {@link GreenBoundary}, so the reference uses it as a check on that.
 */
final class LevelBoundary implements Boundary {
    private static final int MOST_LEADING = 100;

    /** Its pivots lose as many digits as the service rates are apart. */
    private static final double LEAST_SERVICE_RATIO = 1e-2;

    /** For each level from 1, the rows [U W] that its elimination left, and under them what it passed on. */
    private double[][] factors = new double[0][];

    private double[][] levels = new double[0][];
    private double[] edge = Buffers.NONE;
    private int leading;

    static boolean suits(Rates rates, int leading) {
        return leading <= MOST_LEADING && rates.service2 >= LEAST_SERVICE_RATIO;
    }

    @Override
    public String method() {
        return "eigenvalues and level recursion";
    }

    @Override
    public void couple(
            Rates rates,
            int leading,
            Spectrum modes,
            double[] edge,
            double[] system,
            double[] rightSide,
            Computation computation) {
        this.leading = leading;
        this.edge = edge;
        if (factors.length < leading) {
            factors = new double[leading][];
            levels = new double[leading][];
            Arrays.setAll(factors, level -> new double[(2 * level + 3) * (2 * level + 3)]);
            Arrays.setAll(levels, level -> new double[level + 1]);
        }
        // The empty state's deviation is fixed at zero, so level 0 passes nothing on.
        for (int level = 1; level < leading; level++) {
            eliminate(rates, level, computation);
        }
        int n = leading + 1;
        int stride = 2 * leading + 1;
        int at = leading * stride + leading;
        double[] passed = factors[leading - 1];
        for (int m = 0; m < n; m++) {
            rightSide[m] = rates.serving(leading, m) * edge[m];
            for (int k = 0; k < n; k++) {
                passed[at + m * stride + k] = passedOn(leading - 1, m, k);
                rightSide[m] += passed[at + m * stride + k] * edge[k];
                system[m * n + k] = rates.arrival * (1 + modes.excess[k]) * modes.vectors[m * n + k];
            }
        }
        computation
                .kernels()
                .dense()
                .multiplyAdd(false, n, n, n, 1, passed, at, stride, modes.vectors, 0, n, system, 0, n);
    }

    private void eliminate(Rates rates, int level, Computation computation) {
        int size = level + 1;
        int stride = 2 * level + 3;
        double[] block = factors[level];
        Arrays.fill(block, 0);
        for (int m = 0; m < size; m++) {
            for (int k = m; k < size; k++) {
                block[m * stride + k] = passedOn(level - 1, m, k);
            }
            block[m * stride + m] += rates.arrival + rates.serving(level, m);
            block[m * stride + size + m] = -rates.link1;
            block[m * stride + size + m + 1] = -rates.link2;
        }
        if (!computation.kernels().dense().eliminate(stride, size, block, 0, stride)) {
            throw Checks.numerical("the recursion over levels met a pivot that is not positive at level " + level);
        }
        computation.worked((long) size * size * size);
    }

    /** Returns an entry of what eliminating the levels up to this one adds to the next one's matrix. */
    private double passedOn(int level, int m, int k) {
        return factors[level][(level + 1 + Math.min(m, k)) * (2 * level + 3) + level + 1 + Math.max(m, k)];
    }

    @Override
    public void resolve(Rates rates, double[] weights, double[] top, double[] below, Computation computation) {
        for (int level = leading - 1; level > 0; level--) {
            int size = level + 1;
            for (int m = level; m >= 0; m--) {
                int row = m * (2 * level + 3);
                double sum = 0;
                for (int k = 0; k <= size; k++) {
                    sum += factors[level][row + size + k] * (size == leading ? top[k] - edge[k] : levels[size][k]);
                }
                for (int k = m + 1; k < size; k++) {
                    sum += factors[level][row + k] * levels[level][k];
                }
                levels[level][m] = -sum / factors[level][row + m];
            }
        }
    }

    @Override
    public void deviationsAlong(int n1, int n2, int step1, int step2, int count, double[] target) {
        for (int i = 0; i < count; i++) {
            target[i] = levels[n1 + n2 + i * (step1 + step2)][n2 + i * step2];
        }
    }

    @Override
    public void deviations(double[] square, Computation computation) {
        for (int n1 = 0; n1 < leading; n1++) {
            for (int n2 = 0; n1 + n2 < leading; n2++) {
                square[n1 * leading + n2] = levels[n1 + n2][n2];
            }
        }
    }
}
