package io.tailback.corridor;

import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The equilibrium of one link's occupancy, P(n) = P(n - 1) arrivalRate / exitRate(n), at one arrival rate after another.
 * Each term carries its own binary exponent: the terms overflow at a few hundred places, and the trough between two
 * modes underflows, which would lose the second.
 */
final class Occupancy {
    private static final double RESCALE_AT = 0x1p200;
    private static final int WORK_PER_STATE = 10;

    private final Computation computation;
    private final double[] exits;
    private final double[] chances;
    private final long[] exponents;
    private final int capacity;
    private double arrivalRate;

    Occupancy(Link link, Computation computation) {
        this.computation = computation;
        capacity = link.capacity();
        exits = link.exitRates(computation);
        chances = new double[capacity + 1];
        exponents = new long[capacity + 1];
    }

    int capacity() {
        return capacity;
    }

    double exitRate(int occupancy) {
        return exits[occupancy];
    }

    /** Returns the rate at which a full link empties. */
    double jamFlow() {
        return exits[capacity];
    }

    /** Returns the rate at which the link empties at its best occupancy. */
    double peakFlow() {
        double most = 0;
        for (double exit : exits) {
            most = exit > most ? exit : most;
        }
        return most;
    }

    /** Finds the equilibrium at this arrival rate, which the other methods then describe. */
    Occupancy at(double rate) {
        return at(rate, capacity);
    }

    /** Does the same, given that the occupancy never passes {@code top}. */
    Occupancy at(double rate, int top) {
        arrivalRate = rate;
        int last = rate > 0 ? top : 0;
        long largest = multiplyOut(last);
        double total = 0;
        for (int n = 0; n <= last; n++) {
            long shift = exponents[n] - largest;
            chances[n] = shift < 2 * Double.MIN_EXPONENT ? 0 : Math.scalb(chances[n], (int) shift);
            total += chances[n];
        }
        for (int n = 0; n <= last; n++) {
            chances[n] /= total;
        }
        Arrays.fill(chances, last + 1, capacity + 1, 0);
        return this;
    }

    /** Fills in the terms and their exponents, and returns the binary exponent of the largest. */
    private long multiplyOut(int last) {
        int rateExponent = Math.getExponent(arrivalRate);
        double rateDigits = Math.scalb(arrivalRate, -rateExponent);
        double term = 1;
        long exponent = 0;
        long largest = 0;
        chances[0] = 1;
        exponents[0] = 0;
        for (int n = 1; n <= last; n++) {
            term *= rateDigits / exits[n];
            exponent += rateExponent;
            if (term > RESCALE_AT || term < 1 / RESCALE_AT) {
                int shift = Math.getExponent(term);
                term = Math.scalb(term, -shift);
                exponent += shift;
            }
            chances[n] = term;
            exponents[n] = exponent;
            largest = Math.max(largest, exponent + Math.getExponent(term));
            computation.worked(WORK_PER_STATE);
        }
        return largest;
    }

    double blocking() {
        return chances[capacity];
    }

    double throughput() {
        return blocking() < 0.5 ? arrivalRate * (1 - blocking()) : meanExitRate();
    }

    double mean() {
        double sum = 0;
        for (int n = 1; n <= capacity; n++) {
            sum += n * chances[n];
        }
        return sum;
    }

    /** Returns the imbalance of the flows between neighbouring states, as a share of all of those flows. */
    double residual() {
        double imbalance = 0;
        for (int n = 1; n <= capacity; n++) {
            imbalance += Math.abs(arrivalRate * chances[n - 1] - exits[n] * chances[n]);
        }
        return imbalance / Math.max(throughput(), exits[1]);
    }

    TabulatedDistribution distribution() {
        int from = 0;
        int to = capacity + 1;
        while (chances[from] == 0) {
            from++;
        }
        while (chances[to - 1] == 0) {
            to--;
        }
        return TabulatedDistribution.of(from, Arrays.copyOfRange(chances, from, to));
    }

    /** Returns the local maxima. They are read from the rates, so one too unlikely for a double is still found. */
    List<Mode> modes() {
        List<Mode> modes = new ArrayList<>();
        boolean rising = true;
        int peak = 0;
        double share = chances[0];
        for (int n = 1; n <= capacity; n++) {
            if (arrivalRate > exits[n]) {
                if (!rising) {
                    modes.add(new Mode(peak, Math.min(1, share)));
                    share = 0;
                }
                rising = true;
                peak = n;
            } else if (arrivalRate < exits[n]) {
                rising = false;
            }
            share += chances[n];
        }
        modes.add(new Mode(peak, Math.min(1, share)));
        return modes;
    }

    /**
     * The way from empty to full.
     *
     * @param arrivals the mean number of arrivals until the link is first full, which may be infinite
     * @param hardest the occupancy that takes longest to get past
     */
    record Climb(double arrivals, int hardest) {}

    /** Returns the way from empty to full at this arrival rate, under exponential service. */
    Climb climb(double rate) {
        double step = 1;
        double arrivals = 1;
        double longest = 1;
        int hardest = 0;
        for (int n = 1; n < capacity && step < Double.POSITIVE_INFINITY; n++) {
            step = 1 + step * (exits[n] / rate);
            arrivals += step;
            if (step > longest) {
                longest = step;
                hardest = n;
            }
        }
        return new Climb(arrivals, hardest);
    }

    /** Returns the rate at which people leave, under another distribution of the occupancy. */
    double throughputUnder(TabulatedDistribution distribution) {
        double sum = 0;
        int last = Math.min(capacity, distribution.first() + distribution.size() - 1);
        for (int n = distribution.first(); n <= last; n++) {
            sum += exits[n] * distribution.probability(n);
        }
        return sum;
    }

    /** Returns the way from full back to free flow at this arrival rate, under exponential service. */
    Jam jam(double rate) {
        if (rate <= jamFlow()) {
            return new Jam(rate, rate, 0);
        }
        double weight = 1;
        double total = 0;
        double flow = 0;
        double step = 0;
        double duration = 0;
        int n = capacity;
        for (; n > 0 && exits[n] < rate; n--) {
            total += weight;
            flow += weight * exits[n];
            weight *= exits[n] / rate;
            step = (1 + rate * step) / exits[n];
            duration += step;
        }
        boolean clears = n > 0;
        for (; n > 0 && exits[n] >= rate; n--) {
            step = (1 + rate * step) / exits[n];
            duration += step;
        }
        return new Jam(flow / total, jamFlow(), clears ? duration : Double.POSITIVE_INFINITY);
    }

    /** Returns the least occupancy at which Little's law holds for a steady flow whose people are each held so long. */
    double steadyOccupancy(double flow, double holdingTime) {
        double excess = flow * (1 / exits[1] + holdingTime);
        for (int n = 1; n <= capacity; n++) {
            double next = flow * (n / exits[n] + holdingTime) - n;
            if (next <= 0) {
                return n - next / (next - excess);
            }
            excess = next;
        }
        return capacity;
    }

    private double meanExitRate() {
        double sum = 0;
        for (int n = 1; n <= capacity; n++) {
            sum += exits[n] * chances[n];
        }
        return sum;
    }
}
