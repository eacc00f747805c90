package io.tailback.tollbooth;

import io.tailback.internal.Checks;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable phase-type time, such as a booth's service: the time until a Markov chain that starts by α and moves by
 * T leaves its phases. P(time &gt; t) = α · exp(T t) · 1.
 */
public final class PhaseType {
    private static final int MOST_PHASES = 400;

    /** The coefficient of variation of an Erlang time with the most phases. */
    private static final double LEAST_CV = 0.05;

    private static final double MOST_CV = 1e4;

    final Matrix start;
    final Matrix moves;

    /** The column of rates of leaving. It is kept apart, as a row of T may hold it only to a few digits. */
    final Matrix exit;

    private final double mean;
    private final double variance;

    /** Takes over the matrices, and sets the diagonal of the moves from the rest. */
    PhaseType(Matrix start, Matrix moves, Matrix exit, Algebra algebra) {
        this.start = start;
        this.moves = moves;
        this.exit = exit;
        Rates.balance(moves, exit.entries);
        Matrix occupation = algebra.occupation(moves);
        Matrix visits = algebra.times(start, occupation);
        mean = visits.sum();
        variance = 2 * visits.dot(occupation.rowSums()) - mean * mean;
    }

    /** Returns an exponential time with the given rate, and so a mean of 1 / rate. */
    public static PhaseType exponential(double rate) {
        return stages(1, Rates.scale("rate", rate), 0);
    }

    /** Returns the sum of 1 to 400 equal exponential stages, with the given mean in all. */
    public static PhaseType erlang(int stages, double mean) {
        Checks.atLeast("stages", stages, 1);
        checkPhases("stages", stages);
        return stages(stages, stages / Rates.scale("mean", mean), 0);
    }

    /** Returns a time that is exponential at {@code rates[i]} with chance {@code probabilities[i]}. */
    public static PhaseType hyperexponential(double[] probabilities, double[] rates) {
        checkPhases("probabilities", probabilities.length);
        double[] start = Checks.probabilities("probabilities", probabilities);
        if (rates.length != start.length) {
            throw Checks.invalid(
                    "rates has " + rates.length + " entries, but must have " + start.length + ", one a probability");
        }
        double[] exit = new double[rates.length];
        Arrays.setAll(exit, i -> Rates.scale("rates[" + i + "]", rates[i]));
        return reachablePart(start, new Matrix(exit.length, exit.length), exit);
    }

    /**
     * Returns a time with exactly this mean and coefficient of variation (standard deviation over mean, from 0.05 to
     * 10,000). Below 1 it mixes Erlang times of k − 1 and k stages at one rate, with k = ⌈1 / cv²⌉. Above 1 it mixes two
     * exponentials that each carry half the mean. Higher moments are the fit's, not the user's.
     */
    public static PhaseType fitted(double mean, double cv) {
        Rates.scale("mean", mean);
        if (!(cv >= LEAST_CV && cv <= MOST_CV)) {
            String why = cv >= 0 && cv < LEAST_CV
                    ? ": a steadier time needs more than the limit of " + MOST_PHASES + " phases, so " + LEAST_CV
                            + " is the nearest to a constant one"
                    : "";
            throw Checks.outOfRange("cv", cv, "from " + LEAST_CV + " to " + Checks.show(MOST_CV) + why);
        }
        double square = cv * cv;
        if (square > 1) {
            double rare = 1 / ((square + 1) * (1 + Math.sqrt((square - 1) / (square + 1))));
            double[] rates = {2 * (1 - rare) / mean, 2 * rare / mean};
            return reachablePart(new double[] {1 - rare, rare}, new Matrix(2, 2), rates);
        }
        int stages = (int) Math.ceil((1 - 1e-13) / square);
        double root = Math.sqrt(Math.max(0, stages * (1 + square - stages * square)));
        double skip = Math.abs(stages * square - 1) < 1e-12 ? 0 : (stages * square - root) / (1 + square);
        return stages(stages, (stages - skip) / mean, skip);
    }

    /**
     * Returns any phase-type time of up to 400 phases. Phases that are never reached are dropped.
     *
     * @param alpha the chance of starting in each phase
     * @param t the rates between phases, with a negative diagonal; what a row falls short of zero is its rate of ending
     */
    public static PhaseType of(double[] alpha, double[][] t) {
        checkPhases("alpha", alpha.length);
        double[] start = Checks.probabilities("alpha", alpha);
        Matrix moves = Rates.square("T", t, start.length, true);
        double[] exit = moves.rowSums().entries;
        for (int i = 0; i < exit.length; i++) {
            double leaving = -moves.get(i, i);
            if (exit[i] > Checks.ROUNDING * leaving) {
                throw Checks.invalid(
                        Rates.row("T", i) + " sums to " + Checks.show(exit[i]) + ", but must sum to 0 or less");
            }
            exit[i] = -exit[i] > 4 * Math.ulp(leaving) ? -exit[i] : 0;
        }
        boolean[] ending = Rates.connected(moves, exit, false);
        for (int i = 0; i < exit.length; i++) {
            if (!ending[i]) {
                throw Checks.invalid(Rates.row("T", i)
                        + " sums to 0, as do all the rows it leads to, so service never ends; one must sum to below 0");
            }
        }
        return reachablePart(start, moves, exit);
    }

    private static PhaseType stages(int count, double rate, double skipFirst) {
        double[] start = new double[count];
        double[] exit = new double[count];
        Matrix moves = new Matrix(count, count);
        for (int i = 1; i < count; i++) {
            moves.set(i - 1, i, rate);
        }
        start[0] = 1 - skipFirst;
        start[Math.min(1, count - 1)] += skipFirst;
        exit[count - 1] = rate;
        return reachablePart(start, moves, exit);
    }

    private static PhaseType reachablePart(double[] start, Matrix moves, double[] exit) {
        boolean[] reached = Rates.connected(moves, start, true);
        int[] kept = IntStream.range(0, start.length).filter(i -> reached[i]).toArray();
        Matrix keptMoves = new Matrix(kept.length, kept.length);
        Arrays.setAll(keptMoves.entries, i -> moves.get(kept[i / kept.length], kept[i % kept.length]));
        return new PhaseType(
                Matrix.row(Arrays.stream(kept).mapToDouble(i -> start[i]).toArray()),
                keptMoves,
                Matrix.column(Arrays.stream(kept).mapToDouble(i -> exit[i]).toArray()),
                Algebra.PLAIN);
    }

    private static void checkPhases(String key, int phases) {
        if (phases > MOST_PHASES) {
            throw Checks.limit(key + " asks for " + phases + " phases, past the limit of " + MOST_PHASES);
        }
    }

    /** Returns the number of phases. */
    public int phases() {
        return moves.rows;
    }

    /** Returns α. In a result's form, what it falls short of one is the chance that the time is zero. */
    public double[] alpha() {
        return start.entries.clone();
    }

    /** Returns T, by rows. */
    public double[][] generator() {
        return moves.toArrays();
    }

    /** Returns the mean time, α · (−T)⁻¹ · 1. */
    public double mean() {
        return mean;
    }

    /** Returns the variance of the time. */
    public double variance() {
        return variance;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof PhaseType that
                        && Arrays.equals(start.entries, that.start.entries)
                        && Arrays.equals(exit.entries, that.exit.entries)
                        && Arrays.equals(moves.entries, that.moves.entries));
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(start.entries) + Arrays.hashCode(exit.entries);
    }

    @Override
    public String toString() {
        return "PhaseType[mean=" + mean + ", variance=" + variance + ", phases=" + phases() + "]";
    }
}
