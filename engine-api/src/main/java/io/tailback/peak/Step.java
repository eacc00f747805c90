package io.tailback.peak;

import org.jspecify.annotations.Nullable;

/**
 * What came of one slice, for any queue but M/M/1.
 *
 * @param state where the next slice starts
 * @param timeAverage the mean queue averaged over the slice
 * @param delay the mean delay, which is not finite if there is none
 * @param signal the measures of a timed signal
 * @param discarded a bound on the probability dropped
 */
record Step(
        QueueState state,
        double timeAverage,
        double delay,
        @Nullable SignalResult signal,
        double discarded) {}
