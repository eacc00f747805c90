package io.tailback.tollbooth;

import io.tailback.internal.Checks;

/** An immutable target for the wait: a most for its mean, for the chance that it is long, or for both. */
public final class WaitTarget {
    final double mean;
    final double time;
    final double chance;

    private WaitTarget(double mean, double time, double chance) {
        this.mean = mean;
        this.time = time;
        this.chance = chance;
    }

    /** Returns the target that the mean wait is at most this, which must be above 0. */
    public static WaitTarget meanAtMost(double wait) {
        return new WaitTarget(Checks.positive("maxMeanWait", wait), 0, 1);
    }

    /** Returns the target that P(wait &gt; time) is at most a chance, which must be above 0 and below 1. */
    public static WaitTarget tailAtMost(double time, double chance) {
        return new WaitTarget(Double.POSITIVE_INFINITY, 0, 1).withTailAtMost(time, chance);
    }

    /** Returns this target for the mean, with the given one for the tail. */
    public WaitTarget withTailAtMost(double longWait, double mostChance) {
        return new WaitTarget(
                mean, Checks.nonNegative("tailAt", longWait), Checks.strictlyBetweenZeroAndOne("maxTail", mostChance));
    }
}
