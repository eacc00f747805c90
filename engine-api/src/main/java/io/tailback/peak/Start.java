package io.tailback.peak;

import io.tailback.Distribution;
import io.tailback.internal.Checks;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.peak.internal.RoundedNormal;
import org.jspecify.annotations.Nullable;

/** The queue at the start of a peak. An Erlang queue of n starts with n whole sets of stages, and a signal at red. */
public final class Start {
    private static final Start EMPTY = of(0);
    private static final Start EQUILIBRIUM = new Start(null);

    /** Null for the equilibrium. */
    final @Nullable TabulatedDistribution queue;

    /** What a continued forecast carries over: its clock, and the probability discarded so far. */
    final double time;

    final double discarded;

    /** And its type, with the stages or the part-cycle that the queue's length does not show. */
    final @Nullable QueueType type;

    final @Nullable QueueState state;

    private Start(@Nullable TabulatedDistribution queue) {
        this(queue, 0, 0, null, null);
    }

    Start(
            @Nullable TabulatedDistribution queue,
            double time,
            double discarded,
            @Nullable QueueType type,
            @Nullable QueueState state) {
        this.type = type;
        this.state = state;
        this.queue = queue;
        this.time = time;
        this.discarded = discarded;
    }

    /** Returns no queue. */
    public static Start empty() {
        return EMPTY;
    }

    /** Returns a queue of exactly this many vehicles. */
    public static Start of(int vehicles) {
        Checks.atLeast("initial", vehicles, 0);
        Limits.checkQueue(vehicles);
        return new Start(TabulatedDistribution.certain(vehicles));
    }

    /** Returns a queue of uncertain length. */
    public static Start of(Distribution vehicles) {
        TabulatedDistribution table = vehicles instanceof TabulatedDistribution given
                ? given
                : TabulatedDistribution.validated("initial", vehicles.probabilities());
        return new Start(table);
    }

    /**
     * Returns a queue with this mean and standard deviation, in the shape of a Normal curve whose negative part is put on
     * zero. If no whole number can have so small a spread, it is the two that neighbour the mean.
     */
    public static Start normal(double mean, double sd) {
        return new Start(
                RoundedNormal.of(Checks.nonNegative("initial.mean", mean), Checks.nonNegative("initial.sd", sd)));
    }

    /** Returns the equilibrium of the first slice, whose arrival rate must be below its capacity. */
    public static Start equilibrium() {
        return EQUILIBRIUM;
    }
}
