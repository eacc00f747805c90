package io.tailback.internal.stepping;

import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.spi.SteppingKernels;

/**
 * The time average of a slice that is known to end at its equilibrium p, without stepping there. From the start x, the
 * surplus of visits y = Σ (x(k) − p) solves y (I − P) = x − p. That is one banded elimination, in which each pivot is a
 * sum of chances of leaving, so that none cancels.
 */
public final class Settling {
    private final int size;
    private final int down;
    private final int up;
    private final int width;

    /** The chance of going from i to j is at i × width + down + j − i. */
    private final double[] band;

    /** The chance of reaching the likeliest state, where visits stop being counted; later, of leaving at all. */
    private final double[] leaving;

    private final double[] visits;

    private Settling(BandedChain chain, int size) {
        this.size = size;
        down = chain.longestFall();
        up = chain.longestRise();
        width = down + up + 1;
        band = new double[size * width];
        leaving = new double[size];
        visits = new double[size];
    }

    /** Returns whether the elimination over this many states is within the limit on memory. */
    public static boolean fits(double states, double bandWidth) {
        return states * bandWidth <= Limits.LIVE_STATES;
    }

    /** Returns the share of so many ticks that is spent in each state. The equilibrium must start at state 0. */
    public static TabulatedDistribution average(
            BandedChain chain,
            TabulatedDistribution start,
            TabulatedDistribution equilibrium,
            double ticks,
            Computation computation) {
        // The queue climbs above its start no further than the equilibrium reaches above zero.
        Settling system = new Settling(chain, start.first() + start.size() + equilibrium.size());
        int mode = 0;
        for (int n = 0; n < system.size; n++) {
            mode = equilibrium.probability(n) > equilibrium.probability(mode) ? n : mode;
            system.visits[n] = start.probability(n) - equilibrium.probability(n);
        }
        system.visits[mode] = 0;
        system.fill(chain, mode, computation);
        system.eliminate(computation);
        double total = system.substitute(computation);
        double[] average = new double[system.size];
        for (int n = 0; n < average.length; n++) {
            // Adding any multiple of p solves the equation too; the one that is wanted sums to zero.
            double settled = equilibrium.probability(n);
            average[n] = Math.max(0, settled + (system.visits[n] - total * settled) / ticks);
        }
        return TabulatedDistribution.of(0, average);
    }

    private void fill(BandedChain chain, int mode, Computation computation) {
        for (int from = 0; from < size; from++) {
            for (int k = 0; k < chain.workPerState(); k++) {
                int to = Math.max(0, Math.min(size - 1, from + chain.jump(k)));
                if (from == mode || to == mode) {
                    leaving[from] += chain.chance(k, from);
                } else {
                    band[at(from, to)] += chain.chance(k, from);
                }
            }
            computation.worked(4L * chain.workPerState());
        }
    }

    private void eliminate(Computation computation) {
        SteppingKernels kernels = computation.kernels().stepping();
        for (int n = 0; n < size; n++) {
            int above = Math.min(up, size - 1 - n);
            double stopped = leaving[n];
            for (int j = 1; j <= above; j++) {
                leaving[n] += band[at(n, n + j)];
            }
            kernels.addScaled(visits[n] / leaving[n], band, at(n, n + 1), visits, n + 1, above);
            for (int from = n + 1; from <= Math.min(size - 1, n + down); from++) {
                double through = band[at(from, n)] / leaving[n];
                leaving[from] += through * stopped;
                kernels.addScaled(through, band, at(n, n + 1), band, at(from, n + 1), above);
            }
            computation.worked((down + 1L) * (up + 4));
        }
    }

    /** Works back from the top state, and returns the sum of the visits. */
    private double substitute(Computation computation) {
        double total = 0;
        for (int n = size - 1; n >= 0; n--) {
            for (int from = n + 1; from <= Math.min(size - 1, n + down); from++) {
                visits[n] += visits[from] * band[at(from, n)];
            }
            visits[n] /= leaving[n];
            total += visits[n];
            computation.worked(down + 4L);
        }
        return total;
    }

    private int at(int from, int to) {
        return from * width + down + to - from;
    }
}
