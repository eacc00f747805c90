package io.tailback.turnlane;

import io.tailback.Estimate;
import io.tailback.QueueEstimate;

/** The simulated measures of one slice of a turn lane's peak. */
public final class TurnLaneSliceEstimate {
    private final TurnLaneSlice slice;
    private final double end;
    private final QueueEstimate queue;
    private final Estimate timeAverage;
    private final Estimate blockage;

    TurnLaneSliceEstimate(
            TurnLaneSlice slice, double end, QueueEstimate queue, Estimate timeAverage, Estimate blockage) {
        this.slice = slice;
        this.end = end;
        this.queue = queue;
        this.timeAverage = timeAverage;
        this.blockage = blockage;
    }

    /** Returns the slice itself. */
    public TurnLaneSlice slice() {
        return slice;
    }

    /** Returns the time at which the slice ends, counted from the start of the peak. */
    public double end() {
        return end;
    }

    /** Returns the number of vehicles present at the end of the slice. */
    public QueueEstimate queue() {
        return queue;
    }

    /** Returns the mean queue averaged over the slice. */
    public Estimate timeAverage() {
        return timeAverage;
    }

    /** Returns the chance of blockage at the end of the slice. */
    public Estimate blockage() {
        return blockage;
    }
}
