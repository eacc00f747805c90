package io.tailback.peak;

import io.tailback.Distribution;
import java.util.OptionalDouble;

/** The forecast for one slice of a peak. */
public final class SliceResult {
    private final Slice slice;
    private final double end;
    private final Distribution queue;
    private final double timeAverage;

    SliceResult(Slice slice, double end, Distribution queue, double timeAverage) {
        this.slice = slice;
        this.end = end;
        this.queue = queue;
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

    /** Returns the queue at the end of the slice. */
    public Distribution queue() {
        return queue;
    }

    /** Returns the mean queue averaged over the slice, the thesis's D. For a slice of no length it is the mean. */
    public double timeAverage() {
        return timeAverage;
    }

    /**
     * Returns the mean time to wait and be served, for a vehicle that arrives during the slice, were the slice's capacity
     * to last: (D + 1) / capacity. It is empty at a capacity of zero.
     */
    public OptionalDouble meanDelay() {
        double delay = (timeAverage + 1) / slice.capacity();
        return Double.isFinite(delay) ? OptionalDouble.of(delay) : OptionalDouble.empty();
    }
}
