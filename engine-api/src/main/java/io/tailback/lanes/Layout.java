package io.tailback.lanes;

import io.tailback.internal.Checks;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What the equilibrium and the peak have in common.
 *
 * @param tolerance the probability that the exact chain may leave out; empty to let the solver choose
 */
record Layout(int lanes, LaneChoice choice, OptionalDouble tolerance) {
    /** Doubles cannot show a smaller share of the probability. */
    static final double TIGHTEST = 1e-15;

    /** Any looser, and the 95th percentile could move. */
    static final double LOOSEST = 1e-3;

    static Layout of(int lanes, LaneChoice choice) {
        Checks.atLeast("lanes", lanes, 1);
        return new Layout(lanes, Objects.requireNonNull(choice, "choice"), OptionalDouble.empty());
    }

    Layout withTolerance(double probability) {
        if (!(probability >= TIGHTEST && probability <= LOOSEST)) {
            throw Checks.outOfRange("tolerance", probability, "from " + TIGHTEST + " to " + LOOSEST);
        }
        return new Layout(lanes, choice, OptionalDouble.of(probability));
    }

    void checkLanes(int most, String method) {
        if (lanes > most) {
            throw Checks.limit("lanes is " + lanes + ", past the limit of " + most + " for " + method
                    + "; the effective-load approximation takes any number");
        }
    }
}
