package io.tailback.formulas;

import io.tailback.internal.Checks;

/** The check that every equilibrium formula starts with. */
final class Loads {
    private Loads() {}

    static double stable(double load) {
        if (Checks.nonNegative("load", load) >= 1) {
            throw Checks.unstable("load is " + Checks.show(load)
                    + ", but there is an equilibrium only below 1, where demand is less than capacity");
        }
        return load + 0.0;
    }
}
