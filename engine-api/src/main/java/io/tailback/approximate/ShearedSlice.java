package io.tailback.approximate;

import io.tailback.Distribution;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import java.util.OptionalDouble;

/** The approximate forecast for one slice. Its measures are those of a {@link SliceResult}. */
public final class ShearedSlice {
    private final Slice slice;
    private final double end;
    private final Distribution queue;
    private final double timeAverage;
    private final double delay;

    ShearedSlice(Slice slice, double end, Distribution queue, double timeAverage, double delay) {
        this.slice = slice;
        this.end = end;
        this.queue = queue;
        this.timeAverage = timeAverage;
        this.delay = delay;
    }

    /** Returns the slice itself. */
    public Slice slice() {
        return slice;
    }

    /** Returns the time at which the slice ends. */
    public double end() {
        return end;
    }

    /** Returns the queue at the end. Its p0, mean and variance are the method's own; the rest is fitted to them. */
    public Distribution queue() {
        return queue;
    }

    /** Returns the mean queue averaged over the slice. */
    public double timeAverage() {
        return timeAverage;
    }

    /** Returns the mean delay of a vehicle that arrives during the slice. It is empty at a capacity of zero. */
    public OptionalDouble meanDelay() {
        return Double.isFinite(delay) ? OptionalDouble.of(delay) : OptionalDouble.empty();
    }
}
