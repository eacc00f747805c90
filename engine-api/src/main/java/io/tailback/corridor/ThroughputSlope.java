package io.tailback.corridor;

import io.tailback.internal.Computation;

/**
 * The sign of a link's throughput curve's slope, which is that of Cov(N, exitRate(N)). A search asks for it some sixty
 * times, and in a large link few states have any weight; so the terms are kept as logarithms, and the rest are skipped.
 */
final class ThroughputSlope {
    /** A term whose logarithm is this far below the largest adds nothing. */
    private static final double NEGLIGIBLE = 100;

    private static final int WORK_PER_STATE = 10;

    private final Occupancy occupancy;
    private final Computation computation;
    private final double peakFlow;

    /** The logarithm of P(n) / P(0) when the arrival rate is the peak flow. */
    private final double[] logTerms;

    /** The greatest difference between two neighbours among those. */
    private final double steepest;

    ThroughputSlope(Occupancy occupancy, Computation computation) {
        this.occupancy = occupancy;
        this.computation = computation;
        peakFlow = occupancy.peakFlow();
        logTerms = new double[occupancy.capacity() + 1];
        double most = 0;
        for (int n = 1; n < logTerms.length; n++) {
            double step = Math.log(peakFlow / occupancy.exitRate(n));
            logTerms[n] = logTerms[n - 1] + step;
            most = Math.max(most, step);
            computation.worked(WORK_PER_STATE);
        }
        steepest = most;
    }

    boolean risesAt(double arrivalRate) {
        double tilt = Math.log(arrivalRate / peakFlow);
        double largest = 0;
        for (int n = 0; n < logTerms.length; n = next(n, tilt, largest)) {
            double logTerm = logTerms[n] + n * tilt;
            largest = logTerm > largest ? logTerm : largest;
        }
        double total = 0;
        double mean = 0;
        double flow = 0;
        double covariance = 0;
        for (int n = 0; n < logTerms.length; n = next(n, tilt, largest - NEGLIGIBLE)) {
            double weight = Math.exp(logTerms[n] + n * tilt - largest);
            if (weight > 0) {
                double share = weight / (total + weight);
                double faster = occupancy.exitRate(n) / peakFlow - flow;
                covariance += total * share * (n - mean) * faster;
                mean += share * (n - mean);
                flow += share * faster;
                total += weight;
            }
        }
        return covariance > 0;
    }

    /** Returns the next state whose term could reach the level. */
    private int next(int n, double tilt, double level) {
        computation.worked(WORK_PER_STATE);
        double shortfall = level - (logTerms[n] + n * tilt);
        return n + (shortfall > 0 ? 1 + (int) Math.min(logTerms.length, shortfall / (steepest + Math.abs(tilt))) : 1);
    }
}
