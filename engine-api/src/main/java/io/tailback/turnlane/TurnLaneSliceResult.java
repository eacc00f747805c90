package io.tailback.turnlane;

import io.tailback.Distribution;

/** The forecast for one slice of a turn lane's peak. */
public final class TurnLaneSliceResult {
    private final TurnLaneSlice slice;
    private final double end;
    private final Distribution queue;
    private final double timeAverage;
    private final double blockage;

    TurnLaneSliceResult(TurnLaneSlice slice, double end, Distribution queue, double timeAverage, double blockage) {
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
    public Distribution queue() {
        return queue;
    }

    /** Returns the mean queue averaged over the slice. For a slice of no length it is the mean. */
    public double timeAverage() {
        return timeAverage;
    }

    /** Returns the chance of blockage at the end of the slice. */
    public double blockage() {
        return blockage;
    }
}
