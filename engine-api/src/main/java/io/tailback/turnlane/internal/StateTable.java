package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The equilibrium probability of every state (n, m): n vehicles, with m of the leading ones going ahead. */
public final class StateTable {
    /** The levels that one dense product covers. */
    static final int BLOCK = 32;

    final int leading;

    /** The factor that is left out of the amounts, so that they stay clear of underflow. */
    final double unit;

    /** The k-th mode's part in the state (P, m) is at m·modes + k. */
    final double[] amounts;

    final double[] excess;

    /** The slowest mode's part in each state of level P, scaled to sum to one, and any doubt about its amount. */
    final double[] slowestShape;

    final @Nullable Doubt doubt;
    private final double[] triangle;

    StateTable(
            int leading,
            double[] triangle,
            double unit,
            double[] amounts,
            double[] excess,
            double[] slowestShape,
            @Nullable Doubt doubt) {
        this.leading = leading;
        this.triangle = triangle;
        this.unit = unit;
        this.amounts = amounts;
        this.excess = excess;
        this.slowestShape = slowestShape;
        this.doubt = doubt;
    }

    /** Returns the states of an approach on which every vehicle turns, or none does. */
    public static StateTable ofOneStream(double arrivalRate, double serviceRate, boolean turning, int leading) {
        double[] triangle = new double[levelStart(leading)];
        double chance = (serviceRate - arrivalRate) / serviceRate;
        for (int n = 0; n < leading; n++) {
            triangle[levelStart(n) + (turning ? 0 : n)] = chance;
            chance *= arrivalRate / serviceRate;
        }
        double[] amounts = new double[leading + 1];
        amounts[turning ? 0 : leading] = 1;
        double[] excess = {GeometricTail.oneStreamExcess(arrivalRate, serviceRate)};
        return new StateTable(leading, triangle, chance, amounts, excess, amounts, null);
    }

    /** Returns how many states lie below a level, up to level P + 1. */
    static int levelStart(int level) {
        return level * (level + 1) / 2;
    }

    /** Returns the probability of a state, for m from 0 to the lesser of n and P. */
    public double probability(int n, int m) {
        if (n < leading) {
            return triangle[levelStart(n) + m];
        }
        double sum = 0;
        for (int k = 0; k < excess.length; k++) {
            sum += amounts[m * excess.length + k] * Math.exp((leading - n) * Math.log1p(excess[k]));
        }
        return Math.max(0, unit * sum);
    }

    /** Writes the probabilities of {@link #BLOCK} levels from P + {@code from}: (P + from + j, m) at j (P + 1) + m. */
    void levels(int from, double[] target, Computation computation) {
        int modes = excess.length;
        double[] powers = new double[modes * BLOCK];
        double slowest = Math.log1p(excess[0]);
        for (int k = 0; k < modes; k++) {
            double gap = slowest - Math.log1p(excess[k]);
            double ratio = Math.exp(gap);
            double power = Math.exp(from * gap);
            for (int j = 0; j < BLOCK; j++) {
                powers[k * BLOCK + j] = Buffers.trimmed(power);
                power *= ratio;
            }
        }
        double[] byPhase = new double[(leading + 1) * BLOCK];
        computation
                .kernels()
                .dense()
                .multiplyAdd(
                        false, leading + 1, BLOCK, modes, 1, amounts, 0, modes, powers, 0, BLOCK, byPhase, 0, BLOCK);
        for (int j = 0; j < BLOCK; j++) {
            double factor = unit * Math.exp(-(from + j) * slowest);
            for (int m = 0; m <= leading; m++) {
                target[j * (leading + 1) + m] = Math.max(0, factor * byPhase[m * BLOCK + j]);
            }
        }
        computation.worked((long) BLOCK * modes * leading);
    }

    /** Returns the states up to a level, numbered level by level as {@link TurnLaneChain} numbers them. */
    public TabulatedDistribution tabulate(int lastLevel, Computation computation) {
        if (lastLevel < leading) {
            return TabulatedDistribution.of(0, Arrays.copyOf(triangle, levelStart(lastLevel + 1)));
        }
        int width = leading + 1;
        Limits.checkLiveStates(triangle.length + (lastLevel - leading + 1.0) * width);
        double[] table = Arrays.copyOf(triangle, triangle.length + (lastLevel - leading + 1) * width);
        double[] block = new double[BLOCK * width];
        for (int from = 0; from <= lastLevel - leading; from += BLOCK) {
            levels(from, block, computation);
            int at = triangle.length + from * width;
            System.arraycopy(block, 0, table, at, Math.min(block.length, table.length - at));
        }
        return TabulatedDistribution.of(0, table);
    }
}
