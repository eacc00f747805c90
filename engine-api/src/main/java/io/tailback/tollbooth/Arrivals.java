package io.tailback.tollbooth;

import io.tailback.internal.Checks;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;

/** An immutable stream of vehicles: random, or in bursts as a Markovian arrival process (MAP). */
public final class Arrivals {
    private static final int MOST_PHASES = 16;

    final Matrix d0;
    final Matrix d1;

    /** The column of arrival rates by phase. */
    final Matrix intensity;

    /** The row of shares of the time that the phases take. */
    final Matrix stationary;

    private Arrivals(Matrix d0, Matrix d1) {
        this.d0 = d0;
        this.d1 = d1;
        intensity = d1.rowSums();
        Rates.balance(d0, intensity.entries);
        stationary = Algebra.PLAIN.stationary(generator());
    }

    /** Returns random arrivals at a rate of 0, or from 1e-100 to 1e100. At 0, the times are those of a lone vehicle. */
    public static Arrivals poisson(double rate) {
        double checked = Checks.nonNegative("rate", rate) == 0 ? 0 : Rates.scale("rate", rate);
        return new Arrivals(new Matrix(1, 1), Matrix.row(checked));
    }

    /**
     * Returns a Markovian arrival process of up to 16 phases. Each row of D0 + D1 must sum to zero, but for rounding,
     * and each phase must lead to every other.
     *
     * @param d0 the rates of changing phase without an arrival, with a negative diagonal
     * @param d1 the rates of an arrival, by the phases before and after it
     */
    public static Arrivals markovian(double[][] d0, double[][] d1) {
        Checks.atLeast("D0's number of rows", d0.length, 1);
        if (d0.length > MOST_PHASES) {
            throw Checks.limit("D0 has " + d0.length + " phases, past the limit of " + MOST_PHASES);
        }
        Matrix silent = Rates.square("D0", d0, d0.length, true);
        Matrix arriving = Rates.square("D1", d1, d0.length, false);
        Matrix both = silent.plus(arriving);
        double[] sums = both.rowSums().entries;
        double[] first = new double[d0.length];
        first[0] = 1;
        boolean[] reached = Rates.connected(both, first, true);
        boolean[] returning = Rates.connected(both, first, false);
        for (int i = 0; i < sums.length; i++) {
            if (!(Math.abs(sums[i]) <= -Checks.ROUNDING * silent.get(i, i))) {
                throw Checks.invalid(
                        Rates.row("D0 + D1", i) + " sums to " + Checks.show(sums[i]) + ", but must sum to 0");
            }
        }
        for (int i = 0; i < sums.length; i++) {
            if (!reached[i] || !returning[i]) {
                throw Checks.invalid(
                        Rates.row("D0 + D1", i) + (reached[i] ? " never leads to" : " is never reached from")
                                + " row 1, but each phase must lead to every other");
            }
        }
        Arrivals arrivals = new Arrivals(silent, arriving);
        Rates.scale("D1's mean arrival rate", arrivals.rate());
        return arrivals;
    }

    /** Returns the mean number of arrivals in a unit of time. */
    public double rate() {
        return stationary.dot(intensity);
    }

    /** Returns the number of phases, which is 1 for random arrivals. */
    public int phases() {
        return d0.rows;
    }

    boolean areNone() {
        return intensity.largest() == 0;
    }

    /** Returns D0 + D1, with a diagonal that is free of the cancellation in that sum. */
    Matrix generator() {
        Matrix generator = d0.plus(d1);
        Rates.balance(generator, new double[phases()]);
        return generator;
    }

    @Override
    public String toString() {
        return "Arrivals[rate=" + rate() + ", phases=" + phases() + "]";
    }
}
