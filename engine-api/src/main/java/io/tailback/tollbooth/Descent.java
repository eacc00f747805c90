package io.tailback.tollbooth;

import static io.tailback.tollbooth.Legendre.POINTS;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Solves y′ = y·Q + source, where Q moves the state (place, phase) as the backlog falls to each new low. The
 * <b>place</b> is the number waiting, modulo the number of booths K. An arrival adds one to it. From place K − 1 it
 * completes a batch, and the backlog comes back down in a state that the first-passage matrix gives.
 *
 * <p>So Q is bidiagonal in blocks but for its last row, and a panel costs two passes over the places. A <b>field</b>
 * is a curve for each place.
 */
final class Descent {
    private final Sweeper sweeper;
    private final Matrix d1;
    private final Algebra algebra;

    /** For each place, the rates into it from the last place. */
    private final Matrix[] returns;

    /** For each width of panel, what turns the last place's values without the returns into those with them. */
    private final Map<Double, Matrix> feedback = new HashMap<>();

    Descent(Sweeper sweeper, Matrix d1, Matrix firstPassage, Algebra algebra) {
        this.sweeper = sweeper;
        this.d1 = d1;
        this.algebra = algebra;
        Matrix all = algebra.times(d1, firstPassage);
        returns = new Matrix[all.columns / d1.rows];
        Arrays.setAll(returns, place -> all.block(0, place * d1.rows, d1.rows, d1.rows));
    }

    /** Returns the field ∫ source(t + u) · exp(Q u) du. Places past the end of the source have none. */
    double[][] backward(double[]... source) {
        return sweep(source, blankInputs(), true);
    }

    /** Returns the field exp(Q t) from place 0 in the given phase. */
    double[][] forward(int phase) {
        double[][] inputs = blankInputs();
        inputs[0][sweeper.size + phase] = 1;
        return sweep(new double[0][], inputs, false);
    }

    private double[][] blankInputs() {
        return new double[returns.length][sweeper.size + sweeper.phases];
    }

    private double[][] sweep(double[][] source, double[][] inputs, boolean backward) {
        int panels = sweeper.grid.panels();
        int size = sweeper.size;
        double[][] field = new double[returns.length][panels * size];
        double[][] values = new double[returns.length][size];
        double[] none = new double[size];
        for (int step = 0; step < panels; step++) {
            int panel = backward ? panels - 1 - step : step;
            for (int place = 0; place < source.length; place++) {
                sweeper.copy(source[place], panel * size, inputs[place], 0, backward);
            }
            Matrix unreturned = Matrix.row(pass(panel, inputs, none, values));
            pass(panel, inputs, algebra.times(unreturned, feedback(panel)).entries, values);
            for (int place = 0; place < returns.length; place++) {
                sweeper.copy(values[place], 0, field[place], panel * size, backward);
                sweeper.carry(values[place], inputs[place]);
            }
        }
        return field;
    }

    /** Solves the places in turn, taking the last place's values as given, and returns what those come out as. */
    private double[] pass(int panel, double[][] inputs, double[] last, double[][] values) {
        double[] input = new double[inputs[0].length];
        for (int place = 0; place < returns.length; place++) {
            System.arraycopy(inputs[place], 0, input, 0, input.length);
            Grid.addTimes(last, POINTS, returns[place], input);
            if (place > 0) {
                Grid.addTimes(values[place - 1], POINTS, d1, input);
            }
            sweeper.solve(panel, input, values[place]);
        }
        return values[returns.length - 1];
    }

    private Matrix feedback(int panel) {
        return feedback.computeIfAbsent(sweeper.grid.widths[panel], width -> {
            Matrix loop = Matrix.identity(sweeper.size);
            double[][] units = loop.toArrays();
            double[][] inputs = blankInputs();
            double[][] values = new double[returns.length][sweeper.size];
            for (int i = 0; i < units.length; i++) {
                loop.add(i, 0, Matrix.row(pass(panel, inputs, units[i], values)).scaled(-1));
            }
            return algebra.inverse(loop);
        });
    }

    /**
     * Scales a field so that its values at each node sum to what they must. Q conserves probability, so on a wide panel
     * that sum is the one thing that rounding can move by much.
     */
    static double[][] conserving(double[][] field, double[] totals) {
        int phases = field[0].length / totals.length;
        double[] sums = new double[totals.length];
        for (double[] curve : field) {
            for (int i = 0; i < curve.length; i++) {
                sums[i / phases] += curve[i];
            }
        }
        Arrays.setAll(sums, i -> Math.abs(totals[i] / sums[i] - 1) < 1e-3 ? totals[i] / sums[i] : 1);
        for (double[] curve : field) {
            for (int i = 0; i < curve.length; i++) {
                curve[i] *= sums[i / phases];
            }
        }
        return field;
    }
}
