package io.tailback.lanes;

import io.tailback.internal.Checks;
import java.util.OptionalDouble;

/**
 * How the straight movement uses the two lanes.
 *
 * @param sharing φ, the share of its idle straight capacity that one lane lends to the other
 * @param split γ, the share of it that takes the left lane; empty if drivers look for the shorter queue
 */
record StraightRule(double sharing, OptionalDouble split) {
    static final StraightRule DEFAULT = new StraightRule(1, OptionalDouble.empty());

    StraightRule withSharing(double share) {
        return new StraightRule(Checks.probability("sharing", share), split);
    }

    StraightRule withSplit(double share) {
        return new StraightRule(sharing, OptionalDouble.of(Checks.probability("split", share)));
    }

    /** Returns the factor on a lane's half of the straight capacity, given the other lane's use of its half (6.4.12). */
    double gain(double otherUse) {
        return 1 + sharing * (1 - otherUse);
    }
}
