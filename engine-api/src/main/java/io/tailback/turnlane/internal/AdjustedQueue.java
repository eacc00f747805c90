package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;
import java.util.Arrays;

/**
 * The adjusted queue: equation 52, and its counterpart below P.
 *
 * <p>The types of the vehicles behind the leading ones are independent draws. Count along the queue until one type
 * reaches P: if the other then stands at b, the adjusted queue is the total less b. If the queue ends first, it is the
 * larger count. Both cases need the binomial chances of j draws, which are built a row at a time.
 */
public final class AdjustedQueue {
    private static final int BLOCK = StateTable.BLOCK;

    private final StateTable states;
    private final double share;
    private final int leading;
    private final Computation computation;
    private final double[] head;
    private final double[] amounts;

    /** The chance that i of the draws so far go ahead. */
    private final double[] binomial;

    /** For each b in a block, the chance from each phase that the count stops with the other type at b. */
    private final double[] stops;

    private final double[] counts;

    /** The slowest mode's amount here, for each unit of its amount in the total queue. */
    private double slowestFactor;

    private AdjustedQueue(StateTable states, double share, Computation computation) {
        this.states = states;
        this.share = share;
        this.computation = computation;
        leading = states.leading;
        head = new double[leading];
        amounts = new double[states.excess.length];
        binomial = new double[leading + 1];
        stops = new double[BLOCK * (leading + 1)];
        counts = new double[leading];
    }

    /** Returns the distribution of the adjusted queue. */
    public static GeometricTail of(StateTable states, double share, Computation computation) {
        return new AdjustedQueue(states, share, computation).distribution();
    }

    private GeometricTail distribution() {
        int width = leading + 1;
        for (int n = 0; n < leading; n++) {
            for (int m = 0; m <= n; m++) {
                head[Math.max(m, n - m)] += states.probability(n, m);
            }
        }
        // In the phases 0 and P the count stops at once.
        stops[0] = 1;
        stops[leading] = 1;
        addStops(0, 1);
        binomial[0] = 1;
        double[] levels = new double[BLOCK * width];
        for (int from = 0; from < leading - 1; from += BLOCK) {
            int rows = Math.min(BLOCK, leading - 1 - from);
            states.levels(from, levels, computation);
            Arrays.fill(stops, 0);
            for (int row = 0; row < rows; row++) {
                addUnstopped(from + row, levels, row * width);
                fillStops(from + row, row * width);
                drawOneMore(from + row);
            }
            addStops(from + 1, rows);
            computation.progress((double) from / leading);
        }
        Doubt doubt = states.doubt;
        return new GeometricTail(head, amounts, states.excess, doubt == null ? null : doubt.times(slowestFactor));
    }

    /** Adds the queues of P + draws vehicles in which neither type reaches P. */
    private void addUnstopped(int draws, double[] level, int at) {
        int fewest = draws + 1;
        int length = leading - fewest;
        Arrays.fill(counts, 0);
        for (int i = 0; i <= draws; i++) {
            if (binomial[i] > 0) {
                computation.kernels().stepping().addScaled(binomial[i], level, at + fewest - i, counts, fewest, length);
            }
        }
        for (int ahead = fewest; ahead < leading; ahead++) {
            head[Math.max(ahead, leading + draws - ahead)] += counts[ahead];
        }
        computation.worked((long) fewest * length);
    }

    /** The next draw stops the count, with b = draws + 1, if it is of a type that stands at P − 1. */
    private void fillStops(int draws, int at) {
        for (int m = 1; m < leading; m++) {
            double byTurning = m <= draws + 1 ? binomial[draws + 1 - m] : 0;
            stops[at + m] = share * byTurning + (1 - share) * binomial[leading - 1 - m];
        }
    }

    private void drawOneMore(int draws) {
        for (int i = draws + 1; i >= 0; i--) {
            binomial[i] = Buffers.trimmed(share * binomial[i] + (i > 0 ? (1 - share) * binomial[i - 1] : 0));
        }
    }

    /** An adjusted queue of n is a total of n + b, so each mode's part takes a factor x^b. */
    private void addStops(int firstOther, int rows) {
        int modes = amounts.length;
        int width = leading + 1;
        double[] parts = new double[rows * modes];
        computation
                .kernels()
                .dense()
                .multiplyAdd(false, rows, modes, width, 1, stops, 0, width, states.amounts, 0, modes, parts, 0, modes);
        for (int k = 0; k < modes; k++) {
            double power = states.unit * Math.exp(-firstOther * Math.log1p(states.excess[k]));
            for (int row = 0; row < rows; row++) {
                amounts[k] += power * parts[row * modes + k];
                power /= 1 + states.excess[k];
            }
        }
        for (int row = 0; row < rows; row++) {
            double power = Math.exp(-(firstOther + row) * Math.log1p(states.excess[0]));
            for (int m = 0; m < width; m++) {
                slowestFactor += power * stops[row * width + m] * states.slowestShape[m];
            }
        }
        computation.worked((long) rows * modes * width);
    }
}
