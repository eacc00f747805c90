package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.FirstPassage;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;

/**
 * How the system behaves while every booth is allotted, which does not depend on the booths' order. The <b>backlog</b>
 * is the wait that an arrival would have. It falls at rate one, and jumps by the longest of K services whenever an
 * arrival completes a batch. So it is the workload of a single server fed by every K-th arrival.
 *
 * <p>With g the density of a jump, and E picking place 0, the <b>ladder</b> L(y) = ∫ g(y + u) · E · exp(Q u) du is the
 * chance, by state, that the backlog falls through y above where it jumped from, before it first gets back there. L(0)
 * is the first-passage matrix, on which Q itself depends.
 */
final class Backlog {
    final Arrivals arrivals;
    final Services services;
    final Grid grid;
    final Algebra algebra;
    final int booths;
    final int phases;

    /** Sweeps by D0: time passing with no arrival. */
    final Sweeper quiet;

    final Descent descent;

    /** The ladder's field, for each phase just after the jump. */
    final double[][][] ladder;

    /** The integrals of the ladder, and of height times the ladder: phases by states. */
    final Matrix ladderMass;

    final Matrix ladderMoment;

    /** The mean number of jumps that one jump leads to on its way down, with theirs and itself: phases by phases. */
    final Matrix jumps;

    /** The field E · exp(Q t), for each starting phase. */
    private final double[][][] falling;

    Backlog(Arrivals arrivals, Services services, Algebra algebra) {
        this.arrivals = arrivals;
        this.services = services;
        this.algebra = algebra;
        grid = services.grid;
        booths = services.booths.size();
        phases = arrivals.phases();
        quiet = new Sweeper(grid, arrivals.d0, algebra);
        descent = new Descent(quiet, arrivals.d1, FirstPassage.solve(guess(), this::tangent), algebra);
        ladder = ladder(descent);
        ladderMass = new Matrix(phases, booths * phases);
        ladderMoment = new Matrix(phases, booths * phases);
        falling = new double[phases][][];
        double[] ones = new double[grid.nodes()];
        Arrays.fill(ones, 1);
        for (int a = 0; a < phases; a++) {
            falling[a] = Descent.conserving(descent.forward(a), ones);
            for (int place = 0; place < booths; place++) {
                ladderMass.add(a, place * phases, grid.integral(ladder[a][place]));
                ladderMoment.add(a, place * phases, grid.moment(ladder[a][place]));
            }
        }
        jumps = algebra.geometricSum(completing(ladderMass));
    }

    /** A backlog tends to come down in the calmest phase, and a guess on that side leads to the right solution. */
    private Matrix guess() {
        double[] intensity = arrivals.intensity.entries;
        double calmest = Arrays.stream(intensity).min().orElseThrow();
        Matrix guess = new Matrix(phases, booths * phases);
        Arrays.setAll(guess.entries, i -> intensity[i % phases] == calmest ? 1 : 0);
        return guess.stochastic();
    }

    private FirstPassage.Tangent tangent(Matrix firstPassage) {
        Descent trial = new Descent(quiet, arrivals.d1, firstPassage, algebra);
        double[][][] fields = ladder(trial);
        return new FirstPassage.Tangent(atZero(fields), change -> {
            Matrix rates = algebra.times(arrivals.d1, change);
            double[][][] changes = new double[phases][][];
            for (int a = 0; a < phases; a++) {
                double[] last = fields[a][booths - 1];
                double[][] source = new double[booths][];
                Arrays.setAll(source, place -> Grid.times(last, rates.block(0, place * phases, phases, phases)));
                changes[a] = trial.backward(source);
            }
            return atZero(changes);
        });
    }

    private double[][][] ladder(Descent along) {
        double[][][] fields = new double[phases][][];
        Matrix units = Matrix.identity(phases);
        for (int a = 0; a < phases; a++) {
            double[] source = Grid.times(services.batch.density, units.block(a, 0, 1, phases));
            fields[a] = Descent.conserving(along.backward(source), services.batch.above);
        }
        return fields;
    }

    private Matrix atZero(double[][][] fields) {
        Matrix values = new Matrix(phases, booths * phases);
        for (int a = 0; a < phases; a++) {
            for (int place = 0; place < booths; place++) {
                values.add(a, place * phases, grid.atZero(fields[a][place]));
            }
        }
        return values;
    }

    /** Returns the rates at which arrivals complete a batch, by the phase after, from rows over the states. */
    Matrix completing(Matrix states) {
        return algebra.times(states.block(0, (booths - 1) * phases, states.rows, phases), arrivals.d1);
    }

    /** Returns the row of the states in which a backlog runs out, given the density of its height in place 0. */
    Matrix runOut(double[] height) {
        double[] states = new double[booths * phases];
        double[] weighted = new double[grid.nodes()];
        for (int a = 0; a < phases; a++) {
            for (int node = 0; node < weighted.length; node++) {
                weighted[node] = grid.weights[node] * height[node * phases + a];
            }
            for (int state = 0; state < states.length; state++) {
                double[] curve = falling[a][state / phases];
                double sum = 0;
                for (int node = 0, at = state % phases; node < weighted.length; node++, at += phases) {
                    sum += weighted[node] * curve[at];
                }
                states[state] += sum;
            }
        }
        algebra.worked((long) height.length * states.length);
        return Matrix.row(states);
    }

    /** Returns the estimated relative error of the ladder's polynomials. */
    double roughness() {
        return Arrays.stream(ladder)
                        .flatMap(Arrays::stream)
                        .mapToDouble(grid::roughness)
                        .sum()
                / ladderMass.sum();
    }
}
