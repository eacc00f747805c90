package io.tailback.peak;

import io.tailback.Estimate;
import io.tailback.QueueEstimate;

/** A simulated {@link SignalResult}. */
public final class SignalEstimate {
    private final QueueEstimate endOfRed;
    private final Estimate cycleFailure;
    private final Estimate cycleAverage;

    SignalEstimate(QueueEstimate endOfRed, Estimate cycleFailure, Estimate cycleAverage) {
        this.endOfRed = endOfRed;
        this.cycleFailure = cycleFailure;
        this.cycleAverage = cycleAverage;
    }

    /** Returns the queue as the light turns green. */
    public QueueEstimate endOfRed() {
        return endOfRed;
    }

    /** Returns the chance that the green fails to clear the queue. */
    public Estimate cycleFailure() {
        return cycleFailure;
    }

    /** Returns the mean queue averaged over red and green alike. */
    public Estimate cycleAverage() {
        return cycleAverage;
    }
}
