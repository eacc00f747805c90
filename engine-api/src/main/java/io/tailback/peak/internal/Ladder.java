package io.tailback.peak.internal;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TailedDistribution;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;

/**
 * The equilibrium of a walk that drifts down. It is the distribution of the free walk's highest point, so with a(j) the
 * chance that the next record is j above the last, p(n) = Σ a(j) p(n − j). The heights come from the Wiener-Hopf
 * factorisation, by the iteration of Grassmann and Jain. Nothing is subtracted, so tiny probabilities keep their digits.
 */
public final class Ladder {
    /** The iteration gains a digit every few rounds, whatever the load. */
    private static final int MOST_ROUNDS = 500;

    private static final double CONVERGED = 2e-15;
    private static final double GEOMETRIC = 1e-13;
    private static final double NEGLIGIBLE = 1e-40;

    private Ladder() {}

    /**
     * Returns the equilibrium of a walk whose jumps have a bell-shaped spread. (With a few isolated jumps the iteration
     * can swing for ever, and then it fails.)
     *
     * @param rises the chances of jumps up by 1, 2 and so on
     * @param falls the chances of jumps down by 1, 2 and so on
     * @param descent minus the mean jump, which the caller knows without the cancellation that summing would bring
     */
    public static TailedDistribution equilibrium(
            double[] rises, double[] falls, double descent, Computation computation) {
        if (rises.length == 0) {
            return TailedDistribution.empty();
        }
        double[] up = new double[rises.length];
        double[] down = falls.clone();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double moving = sum(down);
            double[] next = scaled(heights(rises, scaled(down, 1 / moving), computation), 1 / moving);
            double change = 0;
            for (int j = 0; j < up.length; j++) {
                change += Math.abs(next[j] - up[j]);
            }
            up = next;
            down = heights(falls, up, computation);
            // Rounding in sums of this length keeps the change from reaching zero.
            if (change <= CONVERGED * (1 + Math.sqrt(up.length) / 8) * sum(up)) {
                double meanFall = 0;
                for (int j = 0; j < down.length; j++) {
                    meanFall += (j + 1) * down[j];
                }
                // This is one minus the sum of the heights, by Wald's identity.
                return fromHeights(up, descent / meanFall, computation);
            }
        }
        throw Checks.numerical("the equilibrium did not converge in " + MOST_ROUNDS + " rounds");
    }

    /** Returns the equilibrium for known heights of 1, 2 and so on, which fall short of summing to one by p0. */
    public static TailedDistribution fromHeights(double[] heights, double p0, Computation computation) {
        if (!(sum(heights) > 0)) {
            return TailedDistribution.empty();
        }
        SteppingKernels kernels = computation.kernels().stepping();
        double decay = decay(heights, p0);
        int band = heights.length;
        double[] p = new double[4 * band + 16];
        p[0] = p0;
        for (int n = 0; ; n++) {
            if (n > 0 && n % band == 0) {
                // By Lundberg's inequality, no more than exp(-decay n) lies beyond n.
                if (isGeometric(p, n, band, decay) || Math.exp(-decay * n) <= NEGLIGIBLE * (p[1] + p[band])) {
                    return checked(new TailedDistribution(Arrays.copyOf(p, n + 1), decay));
                }
            }
            if (n + band >= p.length) {
                Limits.checkLiveStates(2.0 * p.length);
                p = Arrays.copyOf(p, 2 * p.length);
            }
            kernels.addScaled(p[n], heights, 0, p, n + 1, band);
            computation.worked(band);
        }
    }

    /** Solves x(j) = jumps(j) + Σ opposite(i) x(j + i), from the longest jump back. */
    private static double[] heights(double[] jumps, double[] opposite, Computation computation) {
        SteppingKernels kernels = computation.kernels().stepping();
        double[] x = reversed(jumps);
        for (int j = 0; j < x.length - 1; j++) {
            int reach = Math.min(opposite.length, x.length - 1 - j);
            kernels.addScaled(x[j], opposite, 0, x, j + 1, reach);
            computation.worked(reach);
        }
        return reversed(x);
    }

    /** Returns the θ above zero at which Σ a(j) exp(jθ) = 1. */
    private static double decay(double[] heights, double p0) {
        // No one term can pass 1, which bounds θ. The sum is convex, so Newton's steps fall to the root from there.
        double theta = Double.POSITIVE_INFINITY;
        for (int j = 1; j <= heights.length; j++) {
            theta = Math.min(theta, Math.min(Math.log1p(p0 / heights[j - 1]), 700) / j);
        }
        while (true) {
            double excess = -p0;
            double slope = 0;
            for (int j = 1; j <= heights.length; j++) {
                double growth = Math.expm1(j * theta);
                excess += heights[j - 1] * growth;
                slope += j * heights[j - 1] * (growth + 1);
            }
            double next = theta - excess / slope;
            if (!(next < theta)) {
                return theta;
            }
            theta = next;
        }
    }

    /** Returns whether the last band of terms is geometric, in which case all later ones are. */
    private static boolean isGeometric(double[] p, int last, int band, double decay) {
        for (int back = 1; back <= band; back++) {
            if (!(Math.abs(p[last - back] * Math.exp(-decay * back) - p[last]) <= GEOMETRIC * p[last])) {
                return false;
            }
        }
        return true;
    }

    private static TailedDistribution checked(TailedDistribution equilibrium) {
        if (!(Math.abs(equilibrium.total() - 1) <= 1e-10)) {
            throw Checks.numerical("the equilibrium's probabilities sum to " + Checks.show(equilibrium.total()));
        }
        return equilibrium;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    private static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, i -> factor * values[i]);
        return scaled;
    }

    private static double[] reversed(double[] values) {
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
        return reversed;
    }
}
