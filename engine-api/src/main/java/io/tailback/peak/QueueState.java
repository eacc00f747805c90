package io.tailback.peak;

import io.tailback.internal.TabulatedDistribution;
import org.jspecify.annotations.Nullable;

/**
 * All that a queue carries from one slice into the next. Only a signal that is stepped by cycles uses more than the
 * first part.
 *
 * @param states the distribution of the chain's state; for a signal, the overflow from the last completed cycle
 * @param phase how much of the current cycle has run
 * @param arrivals the mean number that have arrived in it
 * @param arrivalsInRed how many of those came in its red
 * @param endOfRed the queue at the end of red in the last completed cycle, if the signal is timed
 */
record QueueState(
        TabulatedDistribution states,
        double phase,
        double arrivals,
        double arrivalsInRed,
        @Nullable TabulatedDistribution endOfRed) {
    QueueState(TabulatedDistribution states) {
        this(states, 0, 0, 0, null);
    }
}
