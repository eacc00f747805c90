package io.tailback.turnlane.internal;

import io.tailback.Distribution;
import io.tailback.internal.Checks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A distribution that is tabulated up to some length, and from there on is a sum of geometric terms. */
public final class GeometricTail implements Distribution {
    private final double[] head;
    private final double[] amounts;
    private final double[] excess;
    private final @Nullable Doubt doubt;
    private final double total;
    private final double mean;
    private final double variance;

    /**
     * Takes over the arrays. The weight of n is {@code head[n]}, and j places past the head it is the sum over k of
     * {@code amounts[k] / (1 + excess[k])^j}. The excesses ascend.
     */
    GeometricTail(double[] head, double[] amounts, double[] excess, @Nullable Doubt doubt) {
        this.head = head;
        this.amounts = amounts;
        this.excess = excess;
        this.doubt = doubt;
        total = sumAbout(0, 0);
        mean = sumAbout(0, 1) / total;
        variance = sumAbout(mean, 2) / total;
        if (!(total > 0 && variance >= 0 && variance < Double.POSITIVE_INFINITY)) {
            throw Checks.numerical("the turn lane's probabilities came out with a total of " + Checks.show(total)
                    + " and a variance of " + Checks.show(variance));
        }
    }

    /** Returns the equilibrium of an M/M/1 queue. */
    public static GeometricTail ofOneStream(double arrivalRate, double serviceRate) {
        double[] excess = {oneStreamExcess(arrivalRate, serviceRate)};
        return new GeometricTail(new double[] {1}, new double[] {arrivalRate / serviceRate}, excess, null);
    }

    static double oneStreamExcess(double arrivalRate, double serviceRate) {
        return Math.min(Double.MAX_VALUE, (serviceRate - arrivalRate) / arrivalRate);
    }

    /** Returns the sum of the weights times (n − centre)^power, for a power of 0, 1 or 2. */
    private double sumAbout(double centre, int power) {
        double sum = 0;
        double start = head.length - centre;
        for (int k = 0; k < amounts.length; k++) {
            // This is the mean of the geometric term, counted from its start.
            double past = 1 / excess[k];
            double offset = start + past;
            sum += amounts[k]
                    * (1 + past)
                    * (power == 0 ? 1 : power == 1 ? offset : offset * offset + past * (1 + past));
        }
        for (int n = head.length - 1; n >= 0; n--) {
            sum += head[n] * (power == 0 ? 1 : power == 1 ? n - centre : (n - centre) * (n - centre));
        }
        return sum;
    }

    double total() {
        return total;
    }

    /** Returns the ratio that P(N = n + 1) / P(N = n) tends to. */
    public double decayRate() {
        return excess[0] == Double.MAX_VALUE ? 0 : 1 / (1 + excess[0]);
    }

    /** Returns E[N^order]. */
    public double moment(int order) {
        double rest = 0;
        for (int k = 1; k < amounts.length; k++) {
            rest += amounts[k] * termMoment(excess[k], order);
        }
        for (int n = head.length - 1; n >= 0; n--) {
            rest += head[n] * Math.pow(n, order);
        }
        return withSlowest(rest, termMoment(excess[0], order)) / total;
    }

    /** A geometric N from h on is h with chance 1 − x, and else N + 1; that gives each moment from the lower ones. */
    private double termMoment(double eta, int order) {
        double[] moments = new double[order + 1];
        for (int r = 0; r <= order; r++) {
            moments[r] = Math.pow(head.length, r);
            double binomial = 1;
            for (int i = 0; i < r; i++) {
                moments[r] += binomial * moments[i] / eta;
                binomial = binomial * (r - i) / (i + 1);
            }
        }
        return (1 + 1 / eta) * moments[order];
    }

    private double withSlowest(double rest, double factor) {
        return doubt == null ? rest + factor * amounts[0] : doubt.sum(rest, factor, amounts[0]);
    }

    @Override
    public double probability(int n) {
        return n < 0 ? 0 : (n < head.length ? head[n] : pastHead(0, n - head.length, false)) / total;
    }

    @Override
    public double tail(int n) {
        if (n < 0) {
            return 1;
        }
        double inHead = 0;
        for (int i = head.length - 1; i > n; i--) {
            inHead += head[i];
        }
        return Math.min(1, pastHead(inHead, Math.max(0, n - (head.length - 1)), true) / total);
    }

    /** Adds to a sum the weight so many places past the head, alone or with all beyond it. */
    private double pastHead(double sum, int places, boolean andBeyond) {
        double rest = sum;
        for (int k = 1; k < amounts.length; k++) {
            double factor = termFactor(k, places, andBeyond);
            if (factor == 0) {
                break;
            }
            rest += amounts[k] * factor;
        }
        return Math.max(0, withSlowest(rest, termFactor(0, places, andBeyond)));
    }

    private double termFactor(int k, int places, boolean andBeyond) {
        return Math.exp(-places * Math.log1p(excess[k])) * (andBeyond ? 1 + 1 / excess[k] : 1);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeometricTail that
                && Arrays.equals(head, that.head)
                && Arrays.equals(amounts, that.amounts)
                && Arrays.equals(excess, that.excess);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(head) + Arrays.hashCode(amounts);
    }

    @Override
    public String toString() {
        return "Distribution[mean=" + mean + ", variance=" + variance + "]";
    }
}
