package io.tailback.lanes;

/**
 * One slice of a {@link TurningPeak}.
 *
 * @param <T> {@code Double} from the analytical method, or {@link io.tailback.Estimate} from a simulation
 */
public final class TurningSliceResult<T> {
    private final double end;
    private final T split;
    private final TurningQueues<T> queues;
    private final TurningQueues<T> timeAverage;

    TurningSliceResult(double end, T split, TurningQueues<T> queues, TurningQueues<T> timeAverage) {
        this.end = end;
        this.split = split;
        this.queues = queues;
        this.timeAverage = timeAverage;
    }

    /** Returns the time from the start of the peak to the end of this slice. */
    public double end() {
        return end;
    }

    /** Returns the share of this slice's straight arrivals that take the left lane. */
    public T split() {
        return split;
    }

    /** Returns the mean queues at the end of the slice. */
    public TurningQueues<T> queues() {
        return queues;
    }

    /** Returns the mean queues averaged over the slice. */
    public TurningQueues<T> timeAverage() {
        return timeAverage;
    }
}
