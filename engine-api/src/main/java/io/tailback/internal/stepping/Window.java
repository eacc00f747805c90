package io.tailback.internal.stepping;

import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.spi.SteppingKernels;
import java.util.Arrays;

/**
 * A mutable vector over a moving range of states, which may be negative. Its array is zero outside the live range, so a
 * kernel may read past the edges as far as has been {@linkplain #reserve reserved}.
 */
public final class Window {
    private final double[] sums = new double[3];
    private double[] values = new double[0];
    private int base;
    private int from;
    private int to;

    /** Returns the first live state. */
    public int from() {
        return from;
    }

    /** Returns the state after the last live one. */
    public int to() {
        return to;
    }

    public int size() {
        return to - from;
    }

    /** Returns the array, which any call that widens or reserves may replace. */
    public double[] values() {
        return values;
    }

    /** Returns where a state is in the array, until the next call that widens or reserves. */
    public int at(int state) {
        return state - base;
    }

    public double get(int state) {
        return state < from || state >= to ? 0 : values[state - base];
    }

    /** Makes the states from {@code start} up to {@code end} addressable, as well as the live ones. */
    public void reserve(int start, int end) {
        if (start >= base && (long) end - base <= values.length) {
            return;
        }
        int least = from == to ? start : Math.min(start, from);
        int most = from == to ? end : Math.max(end, to);
        Limits.checkQueue(most);
        // A window is padded by a band's width on each side, and a band may be as wide as the window.
        Limits.checkLiveStates(((double) most - least) / 3);
        int span = most - least;
        double[] target = values.length >= span + span / 4 ? values : new double[span + span / 2 + 32];
        int newBase = least - (target.length - span) / 2;
        if (from < to) {
            System.arraycopy(values, from - base, target, from - newBase, size());
            Arrays.fill(target, 0, from - newBase, 0);
            Arrays.fill(target, to - newBase, target.length, 0);
        }
        values = target;
        base = newBase;
    }

    public void clear() {
        zero(from, to);
        to = from;
    }

    /** Makes exactly this range live, with values that the caller must overwrite. */
    public void overwrite(int start, int end) {
        if (start < base || (long) end - base > values.length) {
            clear();
            reserve(start, end);
        } else {
            zero(from, Math.min(to, start));
            zero(Math.max(from, end), to);
        }
        from = start;
        to = end;
    }

    /** Makes this range live as well, keeping every value. */
    public void widen(int start, int end) {
        reserve(start, end);
        boolean empty = from == to;
        from = empty ? start : Math.min(from, start);
        to = empty ? end : Math.max(to, end);
    }

    /** Zeroes and drops every state outside this range. */
    public void narrow(int start, int end) {
        int newFrom = Math.min(to, Math.max(from, start));
        overwrite(newFrom, Math.max(newFrom, Math.min(to, end)));
    }

    public void load(TabulatedDistribution distribution) {
        overwrite(distribution.first(), distribution.first() + distribution.size());
        distribution.copyTo(values, at(from));
    }

    /** Returns a copy of the live states, in proportion. */
    public TabulatedDistribution toDistribution(SteppingKernels kernels) {
        return TabulatedDistribution.of(from, Arrays.copyOfRange(values, at(from), at(to)), kernels, sums);
    }

    public void add(double weight, Window other, SteppingKernels kernels) {
        if (other.size() > 0) {
            widen(other.from, other.to);
            kernels.addScaled(weight, other.values, other.at(other.from), values, at(other.from), other.size());
        }
    }

    /** Moves whatever is on negative states to state 0. */
    public void foldAtZero() {
        if (from >= 0) {
            return;
        }
        widen(0, 1);
        double below = 0;
        for (int i = at(from); i < at(0); i++) {
            below += values[i];
        }
        values[at(0)] += below;
        narrow(0, to);
    }

    /** Drops states at each edge that hold up to half the allowance, and returns what they held. One always stays. */
    public double trim(double allowance) {
        int start = at(from);
        int end = at(to);
        double low = 0;
        while (start < end - 1 && low + Math.abs(values[start]) <= allowance / 2) {
            low += Math.abs(values[start]);
            values[start++] = 0;
        }
        double high = 0;
        while (start < end - 1 && high + Math.abs(values[end - 1]) <= allowance / 2) {
            high += Math.abs(values[--end]);
            values[end] = 0;
        }
        from = base + start;
        to = base + end;
        return low + high;
    }

    /** Replaces the negative values that rounding leaves after a subtraction with zero. */
    public void dropNegatives() {
        for (int i = at(from); i < at(to); i++) {
            values[i] = values[i] > 0 ? values[i] : 0;
        }
    }

    public double total(SteppingKernels kernels) {
        if (from == to) {
            return 0;
        }
        kernels.moments(values, at(from), size(), 0, sums);
        return sums[0];
    }

    private void zero(int start, int end) {
        for (int i = at(start), stop = at(end); start < end && i < stop; i++) {
            values[i] = 0;
        }
    }
}
