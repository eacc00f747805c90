package io.tailback.peak;

import io.tailback.Distribution;

/** What a {@linkplain QueueType#timedSignal timed signal} tells beyond its overflow queue. */
public final class SignalResult {
    private final Distribution endOfRed;
    private final double cycleFailure;
    private final double cycleAverage;

    SignalResult(Distribution endOfRed, double cycleFailure, double cycleAverage) {
        this.endOfRed = endOfRed;
        this.cycleFailure = cycleFailure;
        this.cycleAverage = cycleAverage;
    }

    /**
     * Returns the queue as the light turns green, which is the one to design storage for: the overflow from the cycle
     * before, and the arrivals in the red. In a peak it is that of the slice's last completed cycle.
     */
    public Distribution endOfRed() {
        return endOfRed;
    }

    /** Returns the chance that the same cycle's green fails to clear the queue. */
    public double cycleFailure() {
        return cycleFailure;
    }

    /** Returns the mean queue averaged over red and green alike. Times a slice's length, it is the total delay. */
    public double cycleAverage() {
        return cycleAverage;
    }
}
