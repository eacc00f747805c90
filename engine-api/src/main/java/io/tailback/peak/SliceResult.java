package io.tailback.peak;

import io.tailback.Distribution;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The forecast for one slice of a peak. */
public final class SliceResult {
    private final Slice slice;
    private final double end;
    private final Distribution queue;
    private final double timeAverage;
    private final double delay;
    private final @Nullable SignalResult signal;

    SliceResult(
            Slice slice,
            double end,
            Distribution queue,
            double timeAverage,
            double delay,
            @Nullable SignalResult signal) {
        this.slice = slice;
        this.end = end;
        this.queue = queue;
        this.timeAverage = timeAverage;
        this.delay = delay;
        this.signal = signal;
    }

    /** Returns the slice itself. */
    public Slice slice() {
        return slice;
    }

    /** Returns the time at which the slice ends, counted from the start of the peak. */
    public double end() {
        return end;
    }

    /** Returns the queue at the end of the slice; for a signal, the overflow from the last completed cycle. */
    public Distribution queue() {
        return queue;
    }

    /** Returns the mean queue averaged over the slice, the thesis's D. For a slice of no length it is the mean. */
    public double timeAverage() {
        return timeAverage;
    }

    /**
     * Returns the mean time to wait and be served, for a vehicle that arrives during the slice, were the slice's capacity
     * to last; for M/M/1 that is (D + 1) / capacity. At a timed signal it is the wait until the vehicle moves off, and at
     * any other signal only the cycles spent in the overflow. It is empty at a capacity of zero.
     */
    public OptionalDouble meanDelay() {
        return Double.isFinite(delay) ? OptionalDouble.of(delay) : OptionalDouble.empty();
    }

    /** Returns the further measures of a timed signal. It is empty for any other queue. */
    public Optional<SignalResult> signal() {
        return Optional.ofNullable(signal);
    }
}
