package io.tailback.peak;

import io.tailback.Distribution;
import io.tailback.internal.Checks;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import org.jspecify.annotations.Nullable;

/** The queue at the start of a peak. */
public final class Start {
    private static final Start EMPTY = of(0);
    private static final Start EQUILIBRIUM = new Start(null, 0, 0);

    /** Null for the equilibrium. */
    final @Nullable TabulatedDistribution queue;

    /** What a continued forecast carries over: its clock, and the probability discarded so far. */
    final double time;

    final double discarded;

    Start(@Nullable TabulatedDistribution queue, double time, double discarded) {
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
        return new Start(TabulatedDistribution.certain(vehicles), 0, 0);
    }

    /** Returns a queue of uncertain length. */
    public static Start of(Distribution vehicles) {
        TabulatedDistribution table = vehicles instanceof TabulatedDistribution given
                ? given
                : TabulatedDistribution.validated("initial", vehicles.probabilities());
        return new Start(table, 0, 0);
    }

    /** Returns the equilibrium of the first slice, whose arrival rate must be below its capacity. */
    public static Start equilibrium() {
        return EQUILIBRIUM;
    }
}
