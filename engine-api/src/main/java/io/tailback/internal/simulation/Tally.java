package io.tailback.internal.simulation;

import io.tailback.Estimate;
import org.apache.commons.statistics.distribution.TDistribution;

/** The mean of independent observations, such as batch means, with Student's 95% interval. */
public final class Tally {
    private static final double T_FOR_A_ROUND = studentT(Rounds.BATCHES - 1);

    private long count;
    private double mean;
    private double squares;

    public void add(double observation) {
        count++;
        double change = observation - mean;
        mean += change / count;
        squares += change * (observation - mean);
    }

    /** Returns the estimate, whose half-width is infinite until there are two observations. */
    public Estimate estimate() {
        if (count < 2) {
            return new Estimate(mean, Double.POSITIVE_INFINITY);
        }
        double t = count == Rounds.BATCHES ? T_FOR_A_ROUND : studentT(count - 1);
        return new Estimate(mean, t * Math.sqrt(squares / (count - 1) / count));
    }

    private static double studentT(long degreesOfFreedom) {
        return TDistribution.of((double) degreesOfFreedom).inverseCumulativeProbability(0.975);
    }
}
