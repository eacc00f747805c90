package io.tailback.lanes;

import io.tailback.peak.Slice;

/**
 * One slice of a {@link LanesPeak}.
 *
 * @param <Q> a queue: a {@link io.tailback.Distribution}, or from a simulation a {@link io.tailback.QueueEstimate}
 * @param <N> a number: a {@code Double}, or from a simulation an {@link io.tailback.Estimate}
 */
public final class LanesSliceResult<Q, N> {
    private final Slice slice;
    private final double end;
    private final Q lane;
    private final Q total;
    private final N timeAverage;

    LanesSliceResult(Slice slice, double end, Q lane, Q total, N timeAverage) {
        this.slice = slice;
        this.end = end;
        this.lane = lane;
        this.total = total;
        this.timeAverage = timeAverage;
    }

    /** Returns the slice itself. */
    public Slice slice() {
        return slice;
    }

    /** Returns the time at which the slice ends, counted from the start of the peak. */
    public double end() {
        return end;
    }

    /** Returns the queue in any one lane at the end of the slice. */
    public Q lane() {
        return lane;
    }

    /** Returns the queue in all the lanes together at the end of the slice. */
    public Q total() {
        return total;
    }

    /** Returns one lane's mean queue averaged over the slice. For a slice of no length it is the mean. */
    public N timeAverage() {
        return timeAverage;
    }
}
