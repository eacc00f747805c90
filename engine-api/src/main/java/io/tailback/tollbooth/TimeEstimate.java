package io.tailback.tollbooth;

import io.tailback.Estimate;
import io.tailback.internal.Checks;
import io.tailback.internal.simulation.Tally;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A simulated time that a vehicle spends. Values come from all batches pooled, and half-widths from their spread. */
public final class TimeEstimate {
    private final List<TimeHistogram> batches;
    private final TimeHistogram pooled;

    TimeEstimate(List<TimeHistogram> batches) {
        this.batches = List.copyOf(batches);
        pooled = TimeHistogram.pooled(batches);
    }

    /** Returns the mean. */
    public Estimate mean() {
        return estimate(TimeHistogram::mean);
    }

    /** Returns the variance. */
    public Estimate variance() {
        return estimate(TimeHistogram::variance);
    }

    /** Returns the chance that the time is zero. */
    public Estimate p0() {
        return estimate(times -> 1 - times.tail(0));
    }

    /** Returns P(time &gt; t), for a finite t of 0 or more. */
    public Estimate tail(double t) {
        Checks.nonNegative("tailAt", t);
        return estimate(times -> times.tail(t));
    }

    /** Returns the least t with P(time &le; t) &ge; {@code level}, for a level strictly between 0 and 1. */
    public Estimate percentile(double level) {
        Checks.strictlyBetweenZeroAndOne("percentile", level);
        return estimate(times -> times.percentile(level));
    }

    private Estimate estimate(ToDoubleFunction<TimeHistogram> measure) {
        Tally spread = new Tally();
        batches.forEach(batch -> spread.add(measure.applyAsDouble(batch)));
        return new Estimate(measure.applyAsDouble(pooled), spread.estimate().halfWidth());
    }
}
