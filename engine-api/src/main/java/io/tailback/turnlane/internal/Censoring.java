package io.tailback.turnlane.internal;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The equilibrium by the matrix-geometric method, with no subtraction anywhere, so that every state's probability is
 * accurate relative to its own size. The modes cannot promise that for a state far less likely than others of its level.
 *
 * <p>The rate matrix R comes from Latouche and Ramaswami's logarithmic reduction, and each pivot is a sum of what leaves
 * its state, as in Grassmann, Taksar and Heyman's elimination. It takes O(P⁴) time, so it runs only on demand.
 */
final class Censoring {
    /** Some seconds of work, and 8P³/3 bytes. */
    static final int MOST_LEADING = 400;

    /** Each round doubles the levels that are spanned, and no queue that doubles can describe is longer than this. */
    private static final int MOST_DOUBLINGS = 500;

    private static final double VANISHED = 1e-300;

    private final double arrival;
    private final double share;
    private final double turnRate;
    private final double aheadRate;
    private final int order;

    /** The levels up to P, relative to the empty state. */
    private final double[][] levels;

    /** R, R², R⁴ and so on, as far as has been needed. */
    private final List<double[]> squares = new ArrayList<>();

    private double[] latest;
    private int latestLevel;

    Censoring(
            double arrivalRate, double share, double turnRate, double aheadRate, int leading, Computation computation) {
        double unit = Math.max(turnRate, aheadRate);
        arrival = arrivalRate / unit;
        this.share = share;
        this.turnRate = turnRate / unit;
        this.aheadRate = aheadRate / unit;
        order = leading + 1;
        levels = new double[order][];
        double[][] stays = new double[order][];
        double[] returns = firstPassage(computation);
        scale(returns, arrival);
        for (int n = leading; n > 0; n--) {
            stays[n] = timesSpent(n, returns, computation);
            returns = returnsBelow(n, stays[n]);
            computation.progress(1 - Math.pow((n - 1.0) / leading, 4));
        }
        levels[0] = new double[] {1};
        for (int n = 1; n <= leading; n++) {
            double[] entering = new double[n + 1];
            for (int m = 0; m < n; m++) {
                entering[m] += arrival * share * levels[n - 1][m];
                entering[m + 1] += arrival * (1 - share) * levels[n - 1][m];
            }
            levels[n] = product(entering, stays[n], n + 1, computation);
        }
        scale(stays[leading], arrival);
        squares.add(stays[leading]);
        latest = levels[leading];
        latestLevel = leading;
    }

    /** Returns the probability of (n, m) over that of the empty state. It is quickest for an n that does not fall. */
    double weight(int n, int m, Computation computation) {
        if (n < order) {
            return levels[n][m];
        }
        if (n != latestLevel) {
            double[] level = n > latestLevel ? latest : levels[order - 1];
            int steps = n - (n > latestLevel ? latestLevel : order - 1);
            for (int bit = 0; steps >> bit != 0; bit++) {
                if (bit == squares.size()) {
                    squares.add(product(squares.get(bit - 1), squares.get(bit - 1), order, computation));
                }
                level = (steps >> bit & 1) == 0 ? level : product(level, squares.get(bit), order, computation);
            }
            latest = level;
            latestLevel = n;
        }
        return latest[m];
    }

    /** Returns how many times the slowest mode's left vector is in level P: their ratio along its right vector. */
    double slowestWeight(double[] shape, Computation computation) {
        double[] power = squares.get(0);
        // Squared this often, R has lost every other mode that doubles can tell from the slowest.
        for (int round = 0; round < Long.SIZE; round++) {
            power = power.clone();
            scale(power, 1 / Arrays.stream(power).max().orElseThrow());
            power = product(power, power, order, computation);
        }
        return sum(product(levels[order - 1], power, order, computation), 0, order)
                / sum(product(shape, power, order, computation), 0, order);
    }

    private double serving(int level, int m) {
        return (m < level ? turnRate : 0) + (m > 0 ? aheadRate : 0);
    }

    /** Returns G: from each phase, the chance of each phase when the level first falls by one. */
    private double[] firstPassage(Computation computation) {
        int n = order;
        double[] rise = new double[n * n];
        double[] fall = new double[n * n];
        for (int m = 0; m < n; m++) {
            double leaving = arrival + serving(n - 1, m);
            rise[m * n + m] = arrival / leaving;
            if (m < n - 1) {
                fall[m * n + m] += share * turnRate / leaving;
                fall[m * n + m + 1] += (1 - share) * turnRate / leaving;
            }
            if (m > 0) {
                fall[m * n + m - 1] += share * aheadRate / leaving;
                fall[m * n + m] += (1 - share) * aheadRate / leaving;
            }
        }
        double[] passage = fall.clone();
        double[] climbed = rise;
        for (int round = 0; sum(climbed, 0, n * n) > VANISHED; round++) {
            if (round == MOST_DOUBLINGS) {
                throw Checks.numerical("the turn lane's logarithmic reduction did not converge");
            }
            double[] returns = product(rise, fall, n, computation);
            add(product(fall, rise, n, computation), returns, computation);
            double[] twiceUp = product(rise, rise, n, computation);
            double[] twiceDown = product(fall, fall, n, computation);
            double[] exits = new double[n];
            Arrays.setAll(exits, m -> sum(twiceUp, m * n, n) + sum(twiceDown, m * n, n));
            double[] visits = inverse(returns, exits, computation);
            rise = product(visits, twiceUp, n, computation);
            fall = product(visits, twiceDown, n, computation);
            add(product(climbed, fall, n, computation), passage, computation);
            climbed = product(climbed, rise, n, computation);
        }
        return passage;
    }

    /** Returns the mean time in each state of a level before it is left downwards, given the rates of return from above. */
    private double[] timesSpent(int level, double[] returns, Computation computation) {
        double[] exits = new double[level + 1];
        Arrays.setAll(exits, m -> serving(level, m));
        return inverse(returns, exits, computation);
    }

    /** Returns the rates at which the level under this one is left upwards and entered again, from state to state. */
    private double[] returnsBelow(int level, double[] stay) {
        double[] returns = new double[level * level];
        for (int i = 0; i < level; i++) {
            for (int j = 0; j < level; j++) {
                int at = i * (level + 1) + j;
                double turning = turnRate * stay[at] + aheadRate * stay[at + 1];
                double ahead = turnRate * stay[at + level + 1] + aheadRate * stay[at + level + 2];
                returns[i * level + j] = arrival * (share * turning + (1 - share) * ahead);
            }
        }
        return returns;
    }

    /** Inverts the negated generator of states with these rates between them and these rates out, by Gauss and Jordan. */
    private static double[] inverse(double[] between, double[] exits, Computation computation) {
        int n = exits.length;
        int width = 2 * n + 1;
        double[] rows = new double[n * width];
        for (int i = 0; i < n; i++) {
            System.arraycopy(between, i * n, rows, i * width, n);
            rows[i * width + n] = exits[i];
            rows[i * width + n + 1 + i] = 1;
        }
        for (int p = 0; p < n; p++) {
            // What is in play of a row: its later rates, its rate out, and the first p + 1 entries of the inverse.
            int at = p * width + p + 1;
            double pivot = sum(rows, at, n - p);
            for (int j = at; j <= at + n; j++) {
                rows[j] /= pivot;
            }
            for (int i = 0; i < n; i++) {
                if (i != p) {
                    computation
                            .kernels()
                            .stepping()
                            .addScaled(rows[i * width + p], rows, at, rows, i * width + p + 1, n + 1);
                }
            }
            computation.worked((long) n * n);
        }
        double[] inverse = new double[n * n];
        for (int i = 0; i < n; i++) {
            System.arraycopy(rows, i * width + n + 1, inverse, i * n, n);
        }
        return inverse;
    }

    /** Returns one or more rows of length n, times a square matrix. */
    private static double[] product(double[] rows, double[] matrix, int n, Computation computation) {
        double[] result = new double[rows.length];
        computation
                .kernels()
                .dense()
                .multiplyAdd(false, rows.length / n, n, n, 1, rows, 0, n, matrix, 0, n, result, 0, n);
        computation.worked((long) rows.length * n);
        return result;
    }

    private static void add(double[] from, double[] to, Computation computation) {
        computation.kernels().stepping().addScaled(1, from, 0, to, 0, to.length);
    }

    private static void scale(double[] values, double factor) {
        Arrays.setAll(values, i -> factor * values[i]);
    }

    private static double sum(double[] values, int from, int length) {
        return Arrays.stream(values, from, from + length).sum();
    }
}
