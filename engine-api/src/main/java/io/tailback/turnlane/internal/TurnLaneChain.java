package io.tailback.turnlane.internal;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.Chain;
import io.tailback.internal.stepping.Window;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The turn lane's chain under one slice's rates. The states (n, m) are numbered level by level, so that above level P
 * every jump has a fixed size: one call of the kernel steps them all, and the two ends of each level are then put right.
 */
public final class TurnLaneChain implements Chain {
    private final int leading;
    private final double share;
    private final double rate;

    /** The chances, at a tick, of an arrival and of each server finishing. */
    private final double arrival;

    private final double service1;
    private final double service2;
    private final int[] jumpsAbove;
    private final double[] chancesAbove;
    private final int[] jumpsBelow = new int[4];
    private final double[] chancesBelow;
    private final Supplier<@Nullable TabulatedDistribution> equilibrium;

    /** Describes the chain; {@code equilibrium} supplies {@link Chain#equilibrium()}. */
    public TurnLaneChain(
            double arrivalRate,
            double share,
            double turnRate,
            double aheadRate,
            int leading,
            Supplier<@Nullable TabulatedDistribution> equilibrium) {
        this.leading = leading;
        this.share = share;
        this.equilibrium = equilibrium;
        rate = arrivalRate + turnRate + aheadRate;
        arrival = rate > 0 ? arrivalRate / rate : 0;
        service1 = rate > 0 ? turnRate / rate : 0;
        service2 = rate > 0 ? aheadRate / rate : 0;
        int width = leading + 1;
        jumpsAbove = new int[] {width, -width, 1 - width, -1 - width};
        chancesAbove = new double[] {
            arrival, share * service1 + (1 - share) * service2, (1 - share) * service1, share * service2
        };
        chancesBelow = new double[] {share * arrival, (1 - share) * arrival, service1, service2};
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public void step(Window now, Window next, SteppingKernels kernels) {
        int lowest = Math.max(0, levelOf(now.from()) - 1);
        int highest = levelOf(now.to() - 1) + 1;
        now.reserve(start(Math.max(0, lowest - 1)) - 1, start(highest + 2) + 1);
        next.overwrite(start(lowest), start(highest + 1));
        for (int n = lowest; n <= Math.min(highest, leading); n++) {
            stepLowLevel(n, now, next, kernels);
        }
        int first = Math.max(lowest, leading + 1);
        if (first <= highest) {
            stepHighLevels(start(first), start(highest + 1), now, next, kernels);
        }
    }

    private void stepLowLevel(int n, Window now, Window next, SteppingKernels kernels) {
        double[] x = now.values();
        double[] y = next.values();
        int here = now.at(start(n));
        int under = here - n;
        int over = here + n + 1;
        int at = next.at(start(n));
        if (n == 0) {
            y[at] = (service1 + service2) * x[here] + service1 * x[over] + service2 * x[over + 1];
        } else if (n == leading) {
            for (int m = 0; m <= n; m++) {
                double arrived =
                        (m < n ? chancesBelow[0] * x[under + m] : 0) + (m > 0 ? chancesBelow[1] * x[under + m - 1] : 0);
                y[at + m] = arrived + fromAbove(x, here, m);
            }
        } else {
            jumpsBelow[0] = n;
            jumpsBelow[1] = n + 1;
            jumpsBelow[2] = -n - 1;
            jumpsBelow[3] = -n - 2;
            kernels.step(jumpsBelow, chancesBelow, x, here + 1, y, at + 1, n - 1);
            y[at] = chancesBelow[0] * x[under] + service1 * x[over] + service2 * (x[over + 1] + x[here]);
            y[at + n] =
                    chancesBelow[1] * x[here - 1] + service2 * x[over + n + 1] + service1 * (x[over + n] + x[here + n]);
        }
    }

    private void stepHighLevels(int from, int to, Window now, Window next, SteppingKernels kernels) {
        double[] x = now.values();
        double[] y = next.values();
        int width = leading + 1;
        kernels.step(jumpsAbove, chancesAbove, x, now.at(from), y, next.at(from), to - from);
        for (int here = now.at(from), at = next.at(from); here < now.at(to); here += width, at += width) {
            y[at] = arrival * x[here - width] + fromAbove(x, here, 0);
            y[at + leading] = arrival * x[here - 1] + fromAbove(x, here, leading);
        }
    }

    /** Returns what a state from level P up gains by services, and keeps while a server has no vehicle. */
    private double fromAbove(double[] x, int here, int m) {
        int over = here + leading + 1 + m;
        double turned = m < leading ? share * (service1 * x[over] + service2 * x[over + 1]) : service1 * x[here + m];
        double ahead = m > 0 ? (1 - share) * (service2 * x[over] + service1 * x[over - 1]) : service2 * x[here];
        return turned + ahead;
    }

    @Override
    public int workPerState() {
        return jumpsAbove.length;
    }

    @Override
    public double liveStatesAfter(double duration, int liveNow) {
        // An underestimate only delays a refusal, so this takes the total queue of two separate lanes.
        double ticks = rate * duration;
        double levels =
                Math.max(spread(share * arrival, service1, ticks), spread((1 - share) * arrival, service2, ticks));
        return Math.max(liveNow, levels * Math.min(leading + 1, levels / 2 + 1));
    }

    private static double spread(double up, double down, double ticks) {
        double free = 9 * Math.sqrt((up + down) * ticks);
        return up == 0 ? 0 : up < down ? Math.min(free, 39 / Math.log(down / up)) : free;
    }

    @Override
    public @Nullable TabulatedDistribution equilibrium() {
        return equilibrium.get();
    }

    /** Returns the states of a queue in which each vehicle turns with the chance {@code share}. */
    public TabulatedDistribution mix(TabulatedDistribution queue, Computation computation) {
        int last = queue.first() + queue.size() - 1;
        double end = last < leading ? 0 : StateTable.levelStart(leading) + (last + 1.0 - leading) * (leading + 1);
        if (end > Limits.QUEUE / 2) {
            throw Checks.limit("initial reaches " + last + " vehicles, past the limit of "
                    + Limits.QUEUE / 2 / (leading + 1) + " at this length of lane");
        }
        int from = start(queue.first());
        Limits.checkLiveStates(start(last + 1) - from);
        double[] states = new double[start(last + 1) - from];
        double[] phases = Buffers.NONE;
        for (int n = queue.first(); n <= last; n++) {
            int drawn = Math.min(n, leading);
            if (phases.length != drawn + 1) {
                BinomialDistribution turning = BinomialDistribution.of(drawn, share);
                phases = new double[drawn + 1];
                Arrays.setAll(phases, m -> turning.probability(drawn - m));
                computation.worked(100L * drawn);
            }
            for (int m = 0; m <= drawn; m++) {
                states[start(n) - from + m] = queue.probability(n) * phases[m];
            }
            computation.worked(drawn);
        }
        return TabulatedDistribution.of(from, states);
    }

    /** Returns the distribution of the total, given that of the states. */
    public TabulatedDistribution totals(TabulatedDistribution states) {
        int lowest = levelOf(states.first());
        double[] totals = new double[levelOf(states.first() + states.size() - 1) - lowest + 1];
        for (int i = 0; i < totals.length; i++) {
            for (int state = start(lowest + i); state < start(lowest + i + 1); state++) {
                totals[i] += states.probability(state);
            }
        }
        return TabulatedDistribution.of(lowest, totals);
    }

    /** Returns the chance of blockage, equation 51, given the distribution of the states. */
    public double blockage(TabulatedDistribution states) {
        double sum = 0;
        int highest = levelOf(states.first() + states.size() - 1);
        for (int n = Math.max(leading + 1, levelOf(states.first())); n <= highest; n++) {
            sum -= Math.expm1((n - leading) * Math.log(share)) * states.probability(start(n));
            sum -= Math.expm1((n - leading) * Math.log1p(-share)) * states.probability(start(n) + leading);
        }
        return Math.min(1, sum);
    }

    /** Returns the number of the state (level, 0). */
    public int start(int level) {
        return level <= leading
                ? StateTable.levelStart(level)
                : StateTable.levelStart(leading) + (level - leading) * (leading + 1);
    }

    /** Returns the total of vehicles in a state. */
    public int levelOf(int state) {
        int past = state - StateTable.levelStart(leading);
        return past >= 0 ? leading + past / (leading + 1) : (int) ((Math.sqrt(8.0 * state + 1) - 1) / 2);
    }
}
