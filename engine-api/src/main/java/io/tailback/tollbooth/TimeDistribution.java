package io.tailback.tollbooth;

import io.tailback.internal.Checks;
import io.tailback.internal.analytic.Algebra;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jspecify.annotations.Nullable;

/** The immutable distribution of a time that a vehicle spends. Tails and percentiles are computed when asked for. */
public final class TimeDistribution {
    private static final BrentSolver ROOTS = new BrentSolver(1e-12, 0, 1e-12);

    private final double positive;
    private final double mean;
    private final double variance;
    private final DoubleUnaryOperator tail;
    private final @Nullable PhaseType form;

    /** Takes P(time &gt; 0), the moments, and the tail at finite times above zero. */
    TimeDistribution(
            double positive, double mean, double variance, DoubleUnaryOperator tail, @Nullable PhaseType form) {
        this.positive = Math.min(1, Math.max(0, positive));
        this.mean = Math.max(0, mean);
        this.variance = Math.max(0, variance);
        this.tail = tail;
        this.form = form;
    }

    static TimeDistribution of(PhaseType form, double positive) {
        PhaseFlow flow = new PhaseFlow(form);
        DoubleUnaryOperator tail = time -> flow.tail(flow.advance(flow.start(), time, Algebra.PLAIN));
        return new TimeDistribution(positive, form.mean(), form.variance(), tail, form);
    }

    /** Returns the mean. */
    public double mean() {
        return mean;
    }

    /** Returns the variance. */
    public double variance() {
        return variance;
    }

    /** Returns the chance that the time is zero. */
    public double p0() {
        return 1 - positive;
    }

    /** Returns P(time &gt; t), for a finite t of 0 or more. It is computed directly, never as one minus something. */
    public double tail(double t) {
        if (Checks.nonNegative("tailAt", t) == 0 || positive == 0) {
            return positive;
        }
        return Math.min(positive, Math.max(0, tail.applyAsDouble(t)));
    }

    /** Returns the least t with P(time &le; t) &ge; {@code level}, for a level strictly between 0 and 1. */
    public double percentile(double level) {
        double allowed = 1 - Checks.strictlyBetweenZeroAndOne("percentile", level);
        if (positive <= allowed) {
            return 0;
        }
        double low = 0;
        double high = Math.max(Double.MIN_NORMAL, mean / positive);
        while (tail(high) > allowed) {
            low = high;
            high *= 3;
        }
        // The logarithm of a tail is nearly straight, so the search takes few steps.
        return ROOTS.findRoot(t -> Math.log(Math.max(Double.MIN_NORMAL, tail(t)) / allowed), low, high);
    }

    /** Returns the time as a phase-type, which only the matrix-geometric methods give: it is exponential in size. */
    public Optional<PhaseType> phaseType() {
        return Optional.ofNullable(form);
    }

    @Override
    public String toString() {
        return "TimeDistribution[mean=" + mean + ", variance=" + variance + "]";
    }
}
