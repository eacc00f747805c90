package io.tailback.internal.stepping;

import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;

/**
 * The time average of a slice that is known to end at its equilibrium p, without stepping there. From the start x, the
 * surplus of visits y = Σ (x(k) − p) solves y (I − P) = x − p. That is one banded elimination, in which each pivot is a
 * sum of chances of leaving, so that none cancels.
 *
 * <p>Only the multipliers on one side of the diagonal outlast their pivot. The states are put in the order, up or down,
 * that makes this the band's narrow side, so a chain with long jumps in one direction takes one multiplier a state.
 */
public final class Settling {
    /** About the memory that stepping takes at the limit on live states. */
    private static final double MOST_MULTIPLIERS = 4.0 * Limits.LIVE_STATES;

    private final BandedChain chain;
    private final int size;
    private final boolean fromTheTop;
    private final int back;
    private final int ahead;
    private final int width;

    /** The chances of moving from the pivot's place and the few after it, in a ring of rows. */
    private final double[] rows;

    /** For each place, the chances of moving back to it from those after. */
    private final double[] multipliers;

    /** The chance of reaching the likeliest state, where visits stop being counted; later, of leaving at all. */
    private final double[] leaving;

    private final double[] visits;

    private Settling(BandedChain chain, int size) {
        this.chain = chain;
        this.size = size;
        fromTheTop = chain.longestFall() > chain.longestRise();
        back = Math.min(chain.longestFall(), chain.longestRise());
        ahead = Math.max(chain.longestFall(), chain.longestRise());
        width = back + ahead + 1;
        rows = new double[(back + 1) * width];
        multipliers = new double[size * back];
        leaving = new double[size];
        visits = new double[size];
    }

    /** Returns whether memory allows so many states, given the shorter of the longest fall and the longest rise. */
    public static boolean fits(double states, double narrowSide) {
        return states <= Limits.LIVE_STATES && states * narrowSide <= MOST_MULTIPLIERS;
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
            system.visits[system.place(n)] = start.probability(n) - equilibrium.probability(n);
        }
        system.visits[system.place(mode)] = 0;
        system.eliminate(mode, computation);
        double total = system.substitute(computation);
        double[] average = new double[system.size];
        for (int n = 0; n < average.length; n++) {
            // Adding any multiple of p solves the equation too; the one that is wanted sums to zero.
            double settled = equilibrium.probability(n);
            average[n] = Math.max(0, settled + (system.visits[system.place(n)] - total * settled) / ticks);
        }
        return TabulatedDistribution.of(0, average);
    }

    private void eliminate(int mode, Computation computation) {
        SteppingKernels kernels = computation.kernels().stepping();
        double[] sums = new double[3];
        for (int n = 0, filled = 0; n < size; n++) {
            int last = Math.min(size - 1, n + back);
            while (filled <= last) {
                fill(filled++, mode);
            }
            int onward = Math.min(ahead, size - 1 - n);
            int pivot = at(n, n + 1);
            double stopped = leaving[n];
            if (onward > 0) {
                kernels.moments(rows, pivot, onward, 0, sums);
                leaving[n] += sums[0];
            }
            kernels.addScaled(visits[n] / leaving[n], rows, pivot, visits, n + 1, onward);
            for (int from = n + 1; from <= last; from++) {
                double through = rows[at(from, n)] / leaving[n];
                multipliers[n * back + from - n - 1] = through;
                leaving[from] += through * stopped;
                kernels.addScaled(through, rows, pivot, rows, at(from, n + 1), onward);
            }
            computation.worked((back + 4L) * (ahead + 4));
            computation.progress((double) n / size);
        }
    }

    private void fill(int from, int mode) {
        Arrays.fill(rows, at(from, from - back), at(from, from + ahead + 1), 0);
        int state = place(from);
        for (int k = 0; k < chain.workPerState(); k++) {
            int next = Math.max(0, Math.min(size - 1, state + chain.jump(k)));
            if (state == mode || next == mode) {
                leaving[from] += chain.chance(k, state);
            } else {
                rows[at(from, place(next))] += chain.chance(k, state);
            }
        }
    }

    /** Works back from the last place, and returns the sum of the visits. */
    private double substitute(Computation computation) {
        double total = 0;
        for (int n = size - 1; n >= 0; n--) {
            visits[n] /= leaving[n];
            for (int j = 0; j < Math.min(back, size - 1 - n); j++) {
                visits[n] += visits[n + 1 + j] * multipliers[n * back + j];
            }
            total += visits[n];
            computation.worked(back + 4L);
        }
        return total;
    }

    /** Returns a state's place in the order of elimination, and equally a place's state. */
    private int place(int state) {
        return fromTheTop ? size - 1 - state : state;
    }

    private int at(int from, int to) {
        return from % (back + 1) * width + back + to - from;
    }
}
