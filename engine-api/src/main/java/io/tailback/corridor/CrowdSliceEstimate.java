package io.tailback.corridor;

import io.tailback.Estimate;
import io.tailback.QueueEstimate;

/** One simulated slice of a peak. The measures are those of {@link CrowdSliceResult}. */
public final class CrowdSliceEstimate {
    private final CrowdSlice slice;
    private final double end;
    private final QueueEstimate occupancy;
    private final Estimate timeAverage;
    private final Estimate blocking;
    private final Estimate throughput;

    CrowdSliceEstimate(
            CrowdSlice slice,
            double end,
            QueueEstimate occupancy,
            Estimate timeAverage,
            Estimate blocking,
            Estimate throughput) {
        this.slice = slice;
        this.end = end;
        this.occupancy = occupancy;
        this.timeAverage = timeAverage;
        this.blocking = blocking;
        this.throughput = throughput;
    }

    /** Returns the slice itself. */
    public CrowdSlice slice() {
        return slice;
    }

    /** Returns the time at which the slice ends, counted from the start of the peak. */
    public double end() {
        return end;
    }

    /** Returns the number in the link at the end of the slice. */
    public QueueEstimate occupancy() {
        return occupancy;
    }

    /** Returns the mean number in the link, averaged over the slice. */
    public Estimate timeAverage() {
        return timeAverage;
    }

    /** Returns the share of the slice for which the link was full. */
    public Estimate blocking() {
        return blocking;
    }

    /** Returns the rate at which people left the link's far end, averaged over the slice. */
    public Estimate throughput() {
        return throughput;
    }

    /** Returns the mean number who were turned away in the slice. */
    public Estimate turnedAway() {
        return new Estimate(
                slice.arrivalRate() * (blocking.value() * slice.duration()),
                slice.arrivalRate() * (blocking.halfWidth() * slice.duration()));
    }
}
