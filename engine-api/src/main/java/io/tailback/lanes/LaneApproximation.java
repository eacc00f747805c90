package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.internal.Checks;

/** The thesis's closed-form estimates of one lane's queue at equilibrium, for n lanes at a load ρ. */
public enum LaneApproximation {
    /**
     * An M/M/1 queue at the effective load η = ρ / (ρ + n(1 − ρ)) (6.2.4), for any number of lanes and either choice. Its
     * mean is exact.
     */
    EFFECTIVE_LOAD,

    /**
     * An M/M/1 queue whose P₀ is (1 − η)(1 + e / 100), where e = ρ / (1 − √ρ) (6.3.11, 6.3.12). The print lacks the
     * division by 100, though its Table 6.3.4 has it. It was fitted to random choice on two to four lanes at loads up to
     * 0.95. It improves P₀, but its mean is too low.
     */
    ADJUSTED_LOAD,

    /**
     * For two lanes and random choice (section 6.2.7): while one lane is empty, the other's queue is taken to fall off
     * by the ratio η = 1 − s, where s = √(1 − ρ). The balance equations (6.2.13) then make a lane geometric with ratio ρ
     * and weight η / 2, or else with ratio η. Its mean is exact.
     */
    TWO_LANE;

    void check(Layout layout) {
        if (this != EFFECTIVE_LOAD && layout.choice() != LaneChoice.RANDOM) {
            throw Checks.invalid("choice is shortest, but must be random for the " + label() + " approximation");
        }
        if (this == TWO_LANE && layout.lanes() != 2) {
            throw Checks.invalid("lanes is " + layout.lanes() + ", but must be 2 for the two-lane approximation");
        }
    }

    String label() {
        return switch (this) {
            case EFFECTIVE_LOAD -> "effective-load";
            case ADJUSTED_LOAD -> "adjusted-load";
            case TWO_LANE -> "two-lane";
        };
    }

    /** Returns a lane's queue, given the mean of the total, ρ / (1 − ρ). */
    Distribution lane(int lanes, double totalMean) {
        double idle = 1 / (1 + totalMean);
        double load = totalMean * idle;
        return switch (this) {
            case EFFECTIVE_LOAD -> GeometricMix.geometric(totalMean / lanes);
            case ADJUSTED_LOAD -> {
                double raise = lanes == 1 ? 0 : totalMean * (1 + Math.sqrt(load)) / 100;
                double mean = (totalMean / lanes - raise) / (1 + raise);
                if (mean < 0) {
                    throw Checks.invalid("lanes is " + lanes + ", but at this load must be below "
                            + Checks.show(100 / (1 + Math.sqrt(load))) + " for the adjusted-load approximation");
                }
                yield GeometricMix.geometric(mean);
            }
            case TWO_LANE -> {
                double root = Math.sqrt(idle);
                double ratio = load / (1 + root);
                yield new GeometricMix(ratio / 2, totalMean, ratio / root);
            }
        };
    }
}
