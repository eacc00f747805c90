package io.tailback.peak;

import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A simulated {@link SliceResult}. */
public final class SliceEstimate {
    private final Slice slice;
    private final double end;
    private final QueueEstimate queue;
    private final Estimate timeAverage;
    private final @Nullable Estimate delay;
    private final @Nullable SignalEstimate signal;
    private final Spillback spillback;

    SliceEstimate(
            Slice slice,
            double end,
            QueueEstimate queue,
            Estimate timeAverage,
            @Nullable Estimate delay,
            @Nullable SignalEstimate signal,
            Spillback spillback) {
        this.slice = slice;
        this.end = end;
        this.queue = queue;
        this.timeAverage = timeAverage;
        this.delay = delay;
        this.signal = signal;
        this.spillback = spillback;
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
    public QueueEstimate queue() {
        return queue;
    }

    /** Returns the mean queue averaged over the slice. */
    public Estimate timeAverage() {
        return timeAverage;
    }

    /** Returns the mean delay. It is empty at a capacity of zero, or if too few arrivals were seen to tell. */
    public Optional<Estimate> meanDelay() {
        return Optional.ofNullable(delay);
    }

    /** Returns the chance that the queue is longer than so many vehicles; at a timed signal, at the end of red. */
    public Estimate spillback(int storage) {
        return spillback.past(storage);
    }

    /** Returns the further measures of a timed signal. It is empty for any other queue. */
    public Optional<SignalEstimate> signal() {
        return Optional.ofNullable(signal);
    }
}
