package io.tailback.turnlane;

import io.tailback.internal.Checks;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** The largest loads that a turn lane can carry: sections 5.1 and 5.2 of the paper. Each is a bound that is not reached. */
public final class Stability {
    private Stability() {}

    /**
     * Returns the largest total load ρ1 + ρ2, from 1 to 2: equation 50.
     *
     * @param leading P, which is 1 or more
     * @param balance ω = ρ1 / (ρ1 + ρ2), from 0 to 1
     */
    public static double largestLoad(int leading, double balance) {
        Checks.atLeast("leading", leading, 1);
        double turning = Checks.probability("balance", balance);
        double heavier = Math.max(turning, 1 - turning);
        return usable(Math.min(turning, 1 - turning) / heavier, leading) / heavier;
    }

    /**
     * Returns the largest load of one type, given the other's.
     *
     * @param leading P, which is 1 or more
     * @param otherLoad the other type's load, from 0 to 1
     */
    public static double largestLoadGiven(int leading, double otherLoad) {
        Checks.atLeast("leading", leading, 1);
        double given = Checks.probability("otherLoad", otherLoad);
        if (given == 0 || given == 1) {
            return 1 - given;
        }
        return new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
                .findRoot(
                        load -> {
                            double heavier = Math.max(load, given);
                            return heavier - usable(Math.min(load, given) / heavier, leading);
                        },
                        0,
                        1);
    }

    /**
     * Returns the share of the time that the busier exit can work, when the other's load is r times its own: (1 − r^P) /
     * (1 − r^(P + 1)).
     */
    static double usable(double ratio, int leading) {
        double log = Math.log(ratio);
        return ratio == 1 ? leading / (leading + 1.0) : Math.expm1(leading * log) / Math.expm1((leading + 1.0) * log);
    }
}
