package io.tailback.internal.stepping;

import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A chain whose jumps are of a few fixed sizes. Each has one rate from the <b>boundary</b> up, and may have a rate for
 * each state below it. A jump that would pass zero lands on zero. A finite chain is all boundary, with no rate out of its
 * top.
 */
public final class BandedChain implements Chain {
    /** Past this many kinds of jump, a band with few gaps is faster as one dense product. */
    private static final int DENSE_FROM = 8;

    private final double rate;
    private final int[] jumps;
    private final double[] chances;
    private final double[][] boundaryChances;
    private final double[] denseTaps;
    private final int boundary;
    private final int down;
    private final int up;
    private final Supplier<@Nullable TabulatedDistribution> equilibrium;

    /**
     * Describes a chain.
     *
     * @param jumps the sizes of the jumps, up or down
     * @param rates each jump's rate from the boundary up
     * @param boundaryRates for each jump, its rate from each state below the boundary; or no rows, for no boundary
     * @param equilibrium supplies {@link Chain#equilibrium()}
     */
    public BandedChain(
            int[] jumps,
            double[] rates,
            double[][] boundaryRates,
            Supplier<@Nullable TabulatedDistribution> equilibrium) {
        this.equilibrium = equilibrium;
        boundary = boundaryRates.length == 0 ? 0 : boundaryRates[0].length;
        double[] leaving = new double[boundary];
        for (double[] row : boundaryRates) {
            Arrays.setAll(leaving, n -> leaving[n] + row[n]);
        }
        double leavingAbove = Arrays.stream(rates).sum();
        double fastest = Math.max(leavingAbove, Arrays.stream(leaving).max().orElse(0));
        // With a boundary the chain could be periodic, and never settle, unless some ticks do nothing.
        rate = boundary == 0 ? fastest : 1.02 * fastest;
        double tick = rate > 0 ? 1 / rate : 0;

        int kinds = jumps.length + (boundary == 0 ? 0 : 1);
        this.jumps = Arrays.copyOf(jumps, kinds);
        chances = new double[kinds];
        boundaryChances = new double[kinds][boundary];
        for (int k = 0; k < kinds; k++) {
            boolean stay = k == jumps.length;
            chances[k] = tick * (stay ? rate - leavingAbove : rates[k]);
            for (int n = 0; n < boundary; n++) {
                boundaryChances[k][n] = tick * (stay ? rate - leaving[n] : boundaryRates[k][n]);
            }
        }
        // Either may be negative: a band that lies far to one side of zero costs only its own width.
        down = -Arrays.stream(this.jumps).min().orElse(0);
        up = Arrays.stream(this.jumps).max().orElse(0);
        denseTaps = new double[kinds >= DENSE_FROM && 3 * kinds > down + up ? down + up + 1 : 0];
        for (int k = 0; k < kinds && denseTaps.length > 0; k++) {
            denseTaps[up - this.jumps[k]] += chances[k];
        }
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public void step(Window now, Window next, SteppingKernels kernels) {
        Limits.checkQueue((double) now.to() + up + Math.max(0, down));
        int from = now.from() - down;
        int to = now.to() + up;
        now.reserve(from - up, to + down);
        next.overwrite(from, to);
        // States from here up are reached only from above the boundary.
        int regular = now.from() >= boundary ? from : Math.min(to, boundary + up);
        if (regular > from) {
            stepBoundary(now, next, regular, kernels);
        }
        if (denseTaps.length > 0) {
            kernels.correlate(
                    denseTaps,
                    0,
                    denseTaps.length,
                    now.values(),
                    now.at(regular - up),
                    next.values(),
                    next.at(regular),
                    to - regular);
        } else {
            kernels.step(jumps, chances, now.values(), now.at(regular), next.values(), next.at(regular), to - regular);
        }
        next.foldAtZero();
    }

    private void stepBoundary(Window now, Window next, int regular, SteppingKernels kernels) {
        double[] x = now.values();
        double[] y = next.values();
        Arrays.fill(y, next.at(next.from()), next.at(regular), 0);
        int from = now.from();
        for (int k = 0; k < jumps.length; k++) {
            int end = Math.min(now.to(), regular - jumps[k]);
            int varying = Math.min(end, boundary) - from;
            kernels.addProducts(boundaryChances[k], from, x, now.at(from), y, next.at(from + jumps[k]), varying);
            if (end > boundary) {
                kernels.addScaled(chances[k], x, now.at(boundary), y, next.at(boundary + jumps[k]), end - boundary);
            }
        }
    }

    @Override
    public int workPerState() {
        return jumps.length;
    }

    /** Returns the size of the longest jump down, or 0 if there is none. */
    public int longestFall() {
        return Math.max(0, down);
    }

    /** Returns the size of the longest jump up, or 0 if there is none. */
    public int longestRise() {
        return Math.max(0, up);
    }

    /** Returns the size of one of the {@link #workPerState()} kinds of jump. */
    int jump(int kind) {
        return jumps[kind];
    }

    /** Returns the chance that a tick makes that jump from a state. */
    double chance(int kind, int state) {
        return state < boundary ? boundaryChances[kind][state] : chances[kind];
    }

    @Override
    public double liveStatesAfter(double duration, int liveNow) {
        double drift = 0;
        double variance = 0;
        for (int k = 0; k < jumps.length; k++) {
            drift += chances[k] * jumps[k];
            variance += chances[k] * jumps[k] * jumps[k];
        }
        // Nine standard deviations each way hold all but 1e-18; so do 21 variances per unit of drift back to zero.
        double spread = 18 * Math.sqrt(variance * rate * duration);
        double settled = drift < 0 ? 21 * variance / -drift : variance == 0 ? 0 : Double.POSITIVE_INFINITY;
        return Math.max(liveNow, Math.min(spread, settled));
    }

    @Override
    public @Nullable TabulatedDistribution equilibrium() {
        return equilibrium.get();
    }
}
