package io.tailback.corridor;

import io.tailback.Estimate;
import io.tailback.internal.simulation.Rounds;
import io.tailback.internal.simulation.Tally;

/** A ratio of two totals over one round. Batches differ in length, so a mean of their own ratios would be biased. */
final class Ratio {
    private final double[] numerators = new double[Rounds.BATCHES];
    private final double[] denominators = new double[Rounds.BATCHES];
    private int batches;

    void add(double numerator, double denominator) {
        numerators[batches] = numerator;
        denominators[batches++] = denominator;
    }

    /** Returns the estimate, or the given value if nothing was observed. */
    Estimate estimate(double unobserved) {
        double numerator = 0;
        double denominator = 0;
        for (int i = 0; i < batches; i++) {
            numerator += numerators[i];
            denominator += denominators[i];
        }
        if (denominator == 0) {
            return new Estimate(unobserved, 0);
        }
        double value = numerator / denominator;
        Tally deviations = new Tally();
        for (int i = 0; i < batches; i++) {
            deviations.add((numerators[i] - value * denominators[i]) / (denominator / batches));
        }
        return new Estimate(value, deviations.estimate().halfWidth());
    }
}
