package io.tailback.corridor;

import io.tailback.Distribution;

/** A link in one slice of a peak. In a slice of no length, the averages are the values at that moment. */
public final class CrowdSliceResult {
    private final CrowdSlice slice;
    private final double end;
    private final Distribution occupancy;
    private final double timeAverage;
    private final double blocking;
    private final double throughput;

    CrowdSliceResult(
            CrowdSlice slice,
            double end,
            Distribution occupancy,
            double timeAverage,
            double blocking,
            double throughput) {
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
    public Distribution occupancy() {
        return occupancy;
    }

    /** Returns the mean number in the link, averaged over the slice. */
    public double timeAverage() {
        return timeAverage;
    }

    /** Returns the share of the slice for which the link is full, which is the share of its arrivals that are lost. */
    public double blocking() {
        return blocking;
    }

    /** Returns the rate at which people leave the link's far end, averaged over the slice. */
    public double throughput() {
        return throughput;
    }

    /** Returns the mean number who are turned away in the slice. */
    public double turnedAway() {
        return slice.arrivalRate() * (blocking * slice.duration());
    }
}
