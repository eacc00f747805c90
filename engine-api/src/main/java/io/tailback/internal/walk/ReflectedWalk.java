package io.tailback.internal.walk;

import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.PoissonWeights;
import io.tailback.internal.stepping.Window;

/**
 * Crosses an M/M/1 slice with one Toeplitz and one Hankel product. With Y the free walk, y its distribution and ρ the
 * load, P(N ≥ j) = P(Y ≥ j) + ρ^j P(Y &lt; −j), and so
 *
 * <pre>P(N = j) = y(j) + ρ^j [y(−j − 1) + (1 − ρ) P(Y &lt; −j − 1)].</pre>
 *
 * <p>Above a load of 1 the last term is huge times tiny. There the start is tilted by ρ^−(i + 1), which by the symmetry
 * of the Skellam distribution gives ρ^j y(−j − 1) directly.
 */
public final class ReflectedWalk {
    /**
     * The tolerance is spent in this many equal parts. The Skellam table loses 5 (its two tails, the start of its
     * recurrence, and the trim at each edge), which a tilted reflection can triple. Cutting the reflection short loses 2,
     * and trimming the result takes the rest.
     */
    private static final double PARTS = 24;

    private static final double TRIM_PARTS = 7;

    /** Outputs are rounded up to a multiple of this, so that the kernels work on whole vectors. */
    private static final int GRAIN = 32;

    private final Band heavySide = new Band();
    private final Band lightSide = new Band();
    private final Window end = new Window();
    private double[] taps = new double[0];
    private double[] reflected = new double[0];

    // The slice in hand.
    private TabulatedDistribution start = TabulatedDistribution.certain(0);
    private double arrivals;
    private double services;
    private double ratio;
    private double scale;
    private int tapCount;

    /** Returns how many states of a geometric distribution with this ratio leave out no more than the given tail. */
    public static double geometricLength(double ratio, double tail) {
        return ratio < 1 ? Math.ceil(Math.log(tail) / Math.log(ratio)) + 1 : Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the queue at the end of a slice.
     *
     * @param arrivals the expected arrivals in it
     * @param services the services on offer in it; with the arrivals, at least 1
     * @param tolerance the probability that may be lost, from 1e-70 to 1e-10
     */
    public TabulatedDistribution cross(
            TabulatedDistribution start, double arrivals, double services, double tolerance, Computation computation) {
        this.start = start;
        this.arrivals = arrivals;
        this.services = services;
        double part = tolerance / PARTS;
        double larger = Math.max(arrivals, services);
        double smaller = Math.min(arrivals, services);
        ratio = smaller / larger;
        double reach = PoissonWeights.reach(arrivals + services, part);
        Limits.checkQueue(start.first() + (arrivals - services) + start.size() + reach);
        Limits.checkSliceWork(2 * reach * start.size());
        scale = 1 / (Skellam.fill(heavySide, larger, smaller, reach, part) * start.total());
        if (taps.length < start.size()) {
            taps = new double[start.size() + start.size() / 2];
        }
        walkFreely(computation);
        double significant = geometricLength(ratio, part);
        if (arrivals > services) {
            reflectOverloaded(significant, computation);
        } else {
            reflectUnderloaded(significant, computation);
        }
        end.trim(TRIM_PARTS * part);
        Limits.checkLiveStates(end.size());
        return end.toDistribution(computation.kernels().stepping());
    }

    /** Sets the end to y(j), for j from 0 up. */
    private void walkFreely(Computation computation) {
        Band steps = heavySide;
        if (arrivals <= services) {
            steps = lightSide;
            steps.mirror(heavySide);
        }
        double[] weights = start.weights();
        int count = weights.length;
        for (int t = 0; t < count; t++) {
            taps[t] = scale * weights[count - 1 - t];
        }
        long last = start.first() + count - 1L;
        int from = (int) Math.max(0, start.first() + steps.first);
        int length = grains(last + steps.last() + 1 - from);
        end.overwrite(from, from + length);
        steps.slide(taps, count, from - last, end.values(), end.at(from), length, computation);
    }

    private void reflectUnderloaded(double significant, Computation computation) {
        long depth = heavySide.last() - start.first();
        tapCount = (int) Math.max(0, Math.min(start.size(), depth));
        if (tapCount == 0) {
            return;
        }
        double[] weights = start.weights();
        for (int t = 0; t < tapCount; t++) {
            taps[t] = scale * weights[t];
        }
        // Where ρ^j is negligible only the sum of the rest matters.
        int length = reflect(Math.min((double) depth, significant), computation);
        double deeper = length < depth ? chanceBelow(length) : 0;
        for (int j = length - 1; j >= 0; j--) {
            double chance = reflected[j];
            reflected[j] = chance + (1 - ratio) * deeper;
            deeper += chance;
        }
        length = (int) Math.min(length, significant);
        end.widen(0, length);
        double[] values = end.values();
        double power = 1;
        for (int j = 0, at = end.at(0); j < length; j++) {
            values[at + j] += power * reflected[j];
            power *= ratio;
        }
    }

    private void reflectOverloaded(double significant, Computation computation) {
        long depth = heavySide.last() - start.first();
        tapCount = (int) Math.max(0, Math.min(Math.min(start.size(), (double) depth), significant - 1 - start.first()));
        if (tapCount == 0) {
            return;
        }
        double[] weights = start.weights();
        double tilt = scale * Math.pow(ratio, start.first() + 1.0);
        for (int t = 0; t < tapCount; t++) {
            taps[t] = tilt * weights[t];
            tilt *= ratio;
        }
        // A long overload leaves nothing near zero, so the product starts where it first meets the table.
        int from = (int) Math.max(0, heavySide.first - start.first() - tapCount);
        int length = grains(depth - from);
        reserveReflected(length);
        heavySide.slide(taps, tapCount, start.first() + 1L + from, reflected, 0, length, computation);
        end.widen(from, from + length);
        double[] values = end.values();
        double deeper = 0;
        for (int j = length - 1, at = end.at(from); j >= 0; j--) {
            double chance = values[at + j] + reflected[j] - (1 - ratio) * deeper;
            values[at + j] = chance > 0 ? chance : 0;
            deeper = reflected[j] + ratio * deeper;
        }
    }

    /** Sets {@code reflected[j]} to y(−j − 1), tilted if overloaded, for at least so many j, and returns how many. */
    private int reflect(double wanted, Computation computation) {
        Limits.checkLiveStates(wanted);
        int length = grains((long) wanted);
        reserveReflected(length);
        heavySide.slide(taps, tapCount, start.first() + 1L, reflected, 0, length, computation);
        return length;
    }

    /** Returns P(Y &lt; −depth), at a load of 1 or less. */
    private double chanceBelow(int depth) {
        // A start at tap t gets there if the walk falls by this index of the table plus t, or more.
        long needed = start.first() + 1L + depth - heavySide.first;
        double[] falls = heavySide.values;
        double tail = 0;
        double sum = 0;
        int i = heavySide.size - 1;
        for (int t = tapCount - 1; t >= 0; t--) {
            for (long stop = Math.max(0, needed + t); i >= stop; i--) {
                tail += falls[heavySide.at + i];
            }
            sum += taps[t] * tail;
        }
        return sum;
    }

    /**
     * Returns the mean queue averaged over the slice just crossed, by a route that holds at a load of exactly 1.
     *
     * <p>The mean queue is the free walk's, plus E ψ(Y) for the services that found nobody, where
     * ψ(−k) = k + ρ + ... + ρ^(k − 1). By Dynkin's formula the integral of that is E Φ(Y), where Φ is zero from −1 up and
     * the free walk's generator takes it to ψ. The recurrences below build Φ from positive terms, tilted like y.
     */
    public double timeAverage(Computation computation) {
        double freeAverage = start.mean() + (arrivals - services) / 2;
        if (tapCount == 0) {
            return freeAverage;
        }
        int length = reflect((double) (heavySide.last() - start.first()), computation);
        double up = arrivals > services ? 1 : ratio;
        double down = arrivals > services ? ratio : 1;
        double perEvent = 1 / Math.max(arrivals, services);
        double tilt = 1;
        double powers = 0;
        double rise = 0;
        double phi = 0;
        double sum = 0;
        for (int k = 1; k <= length; k++) {
            sum += reflected[k - 1] * phi;
            rise = up * rise + (k * tilt + powers) * perEvent;
            phi = down * phi + rise;
            powers = up + ratio * powers;
            tilt = tilt > 1e-100 ? tilt * down : 0;
        }
        return freeAverage + sum;
    }

    private void reserveReflected(int length) {
        if (reflected.length < length) {
            reflected = new double[length + length / 2];
        }
    }

    private static int grains(long length) {
        return (int) ((Math.max(0, length) + GRAIN - 1) / GRAIN * GRAIN);
    }
}
