package io.tailback.internal.stepping;

import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.spi.SteppingKernels;

/**
 * Moves a distribution through time under any {@link Chain}. With x(k) the distribution after k ticks of the chain's
 * clock and K the Poisson number of ticks in the slice, the distribution at the end is the sum of P(K = k) x(k), and its
 * average over the slice is the sum of P(K &gt; k) x(k) / E[K].
 *
 * <p>A long slice stops when x(k) reaches the equilibrium. Rounding would stall x(k) short of it, so once it is near,
 * its deviation is stepped in its place; that keeps its relative accuracy all the way down.
 */
public final class Uniformization {
    /** The probability that one slice may discard, unless its caller needs less. */
    public static final double TOLERANCE = 1e-17;

    private static final double LONG_SLICE_TICKS = 2000;
    private static final int TICKS_PER_LOOK = 64;
    private static final double NEAR = 1e-6;

    /**
     * A slice's outcome.
     *
     * @param end the distribution at its end
     * @param average the share of the slice that is spent in each state
     * @param discarded a bound on the probability that was dropped
     */
    public record Passage(TabulatedDistribution end, TabulatedDistribution average, double discarded) {}

    private final Window end = new Window();
    private final Window average = new Window();
    private final Window equilibrium = new Window();
    private Window now = new Window();
    private Window next = new Window();

    private Uniformization() {}

    public static Passage advance(
            Chain chain, TabulatedDistribution start, double duration, double tolerance, Computation computation) {
        if (!(chain.rate() * duration >= Double.MIN_NORMAL)) {
            return new Passage(start, start, 0);
        }
        double live = chain.liveStatesAfter(duration, start.size());
        Limits.checkLiveStates(live);
        return computation
                .scratch(Uniformization.class, Uniformization::new)
                .run(chain, start, chain.rate() * duration, true, live, tolerance, computation);
    }

    /**
     * Takes a whole number of ticks, as a regular clock would. The average is over the distributions from which each
     * tick starts. The caller answers for the limit on live states.
     */
    public static Passage repeat(
            Chain chain, TabulatedDistribution start, double ticks, double tolerance, Computation computation) {
        if (ticks == 0) {
            return new Passage(start, start, 0);
        }
        return computation
                .scratch(Uniformization.class, Uniformization::new)
                .run(chain, start, ticks, false, 1, tolerance, computation);
    }

    private Passage run(
            Chain chain,
            TabulatedDistribution start,
            double ticks,
            boolean random,
            double live,
            double tolerance,
            Computation computation) {
        SteppingKernels kernels = computation.kernels().stepping();
        double expectedWork = ticks * live * chain.workPerState();
        TabulatedDistribution settled = ticks >= LONG_SLICE_TICKS ? chain.equilibrium() : null;
        if (settled == null) {
            Limits.checkSliceWork(expectedWork);
        } else {
            equilibrium.load(settled);
        }
        now.load(start);
        end.clear();
        average.clear();

        // Half the tolerance goes to the number of ticks, and the rest to the window's edges and to stopping early.
        double discarded = tolerance / 2;
        double reach = random ? PoissonWeights.reach(ticks, tolerance / 4) : 0;
        double allowancePerTick = tolerance / 4 / Math.min(ticks + reach + 2, Limits.SLICE_WORK);
        // The weights wait until they matter, as a slice that settles may have more than could be stored.
        PoissonWeights weights = null;
        boolean deviating = false;
        double endWeightLeft = 1;
        double averageWeightLeft = 1;
        double work = 0;
        for (long k = 0; ; k++) {
            if (weights == null && k + 1 >= ticks - reach) {
                weights = random ? new PoissonWeights(ticks, tolerance / 2) : PoissonWeights.certain((long) ticks);
            }
            if (settled != null && k % TICKS_PER_LOOK == 0) {
                if (!deviating && distanceToEquilibrium(kernels) < NEAR) {
                    deviating = true;
                    end.add(endWeightLeft, equilibrium, kernels);
                    average.add(averageWeightLeft, equilibrium, kernels);
                }
                double deviation = deviating ? centreDeviation(kernels) : 1;
                if (deviation <= tolerance / 4) {
                    discarded += deviation;
                    break;
                }
            }
            double moreTicks = weights == null ? 1 : weights.tail(k);
            if (weights != null && weights.chance(k) > 0) {
                end.add(weights.chance(k), now, kernels);
            }
            // The weights reach far further than a very short slice needs, and a tick may widen the window a lot.
            if (moreTicks <= tolerance / 8 * Math.min(1, ticks)) {
                discarded += moreTicks;
                break;
            }
            average.add(moreTicks / ticks, now, kernels);
            endWeightLeft = moreTicks;
            averageWeightLeft -= moreTicks / ticks;

            chain.step(now, next, kernels);
            Window spent = now;
            now = next;
            next = spent;
            discarded += now.trim(allowancePerTick);

            // Even the smallest step costs as much as some tens of states.
            long stepWork = (now.size() + 32L) * chain.workPerState();
            work += stepWork;
            Limits.checkSliceWork(work);
            computation.worked(stepWork);
            computation.progress(Math.min(1, k / ticks));
        }
        if (deviating) {
            end.dropNegatives();
            average.dropNegatives();
        }
        discarded += end.trim(tolerance / 4);
        return new Passage(end.toDistribution(kernels), average.toDistribution(kernels), discarded);
    }

    private double distanceToEquilibrium(SteppingKernels kernels) {
        if (now.from() >= equilibrium.to() || now.to() <= equilibrium.from()) {
            return 2;
        }
        next.clear();
        next.add(1, now, kernels);
        next.add(-1, equilibrium, kernels);
        return magnitude(next);
    }

    /** Takes the equilibrium out of the stepped vector, so that it sums to zero, and returns the size of the rest. */
    private double centreDeviation(SteppingKernels kernels) {
        now.add(-now.total(kernels), equilibrium, kernels);
        return magnitude(now);
    }

    private static double magnitude(Window window) {
        double sum = 0;
        for (int state = window.from(); state < window.to(); state++) {
            sum += Math.abs(window.get(state));
        }
        return sum;
    }
}
