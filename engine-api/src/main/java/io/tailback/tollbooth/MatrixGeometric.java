package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.stream.IntStream;

/**
 * The paper's stationary distribution (section 4): with every booth allotted and n waiting it is π0 · Rⁿ. A state is a
 * state of the booths and a phase of the arrivals, the phase changing fastest. The boundary equations (8) are reduced to
 * a chain on the clearings that leave fewer than K waiting, which needs no subtraction.
 */
final class MatrixGeometric {
    final Arrivals arrivals;
    final BoothStates states;
    final Algebra algebra;
    final int booths;
    final int phases;
    final RateMatrix rate;

    /** For k from 0 to K, the row of the states in which k services start together. */
    final Matrix[] starts;

    /** For each booth, the rates at which arrivals take it. */
    final Matrix[] taking;

    /** For each j below K, the chances of first clearing with j waiting, from level 0: states by phases. */
    final Matrix[] runOut;

    /** The row of the rates of clearings, by the number waiting (below K) and the phase. */
    final Matrix clearings;

    /** For k below K, the row of chances with k booths allotted; and for K, the sum over all n. */
    final Matrix[] allotted;

    /** The row of the rates at which arrivals take the last booth. */
    final Matrix filled;

    /** π0. */
    final Matrix first;

    /** (I − R)⁻¹. */
    final Matrix levels;

    /** For each k below K, the times spent with k allotted. */
    private final Matrix[] staying;

    MatrixGeometric(Arrivals arrivals, BoothStates states, int booths, Algebra algebra) {
        this.arrivals = arrivals;
        this.states = states;
        this.booths = booths;
        this.algebra = algebra;
        phases = arrivals.phases();
        starts = new Matrix[booths + 1];
        taking = new Matrix[booths];
        staying = new Matrix[booths];
        starts[0] = Matrix.row(1);
        for (int k = 0; k < booths; k++) {
            starts[k + 1] = algebra.times(starts[k], states.taking(k));
            taking[k] = states.taking(k).kronecker(arrivals.d1);
            staying[k] = algebra.occupation(k == 0 ? arrivals.d0 : local(k));
        }
        Matrix arriving = Matrix.identity(states.size(booths)).kronecker(arrivals.d1);
        rate = RateMatrix.solve(
                new RateMatrix.Blocks(
                        booths, arriving, local(booths), eachPhase(states.exit(booths)), eachPhase(starts[booths])),
                algebra);
        levels = algebra.geometricSum(rate.r);
        runOut = IntStream.range(0, booths)
                .mapToObj(j -> algebra.times(rate.staying, rate.clearingAbove[j]))
                .toArray(Matrix[]::new);
        Matrix shares = algebra.stationary(clearingChain());
        Matrix[] unscaled = fill(shares);
        double total = algebra.times(unscaled[booths], rate.staying, levels).sum()
                + IntStream.range(0, booths).mapToDouble(k -> unscaled[k].sum()).sum();
        clearings = shares.scaled(1 / total);
        allotted = fill(clearings);
        filled = allotted[booths];
        first = algebra.times(filled, rate.staying);
        allotted[booths] = algebra.times(first, levels);
    }

    /** Returns the matrix that acts on the booths as given, and leaves the phase alone. */
    Matrix eachPhase(Matrix onBooths) {
        return onBooths.kronecker(Matrix.identity(phases));
    }

    private Matrix local(int k) {
        return eachPhase(states.moves(k)).plus(Matrix.identity(states.size(k)).kronecker(arrivals.d0));
    }

    /** Returns, for each row of clearings, the times with k allotted, and last the rates of taking the last booth. */
    private Matrix[] fill(Matrix from) {
        Matrix[] times = new Matrix[booths + 1];
        Matrix entering = new Matrix(from.rows, phases);
        for (int k = 0; k < booths; k++) {
            algebra.addProduct(from.block(0, k * phases, from.rows, phases), eachPhase(starts[k]), entering);
            times[k] = algebra.times(entering, staying[k]);
            entering = algebra.times(times[k], taking[k]);
        }
        times[booths] = entering;
        return times;
    }

    private Matrix clearingChain() {
        Matrix chain = new Matrix(booths * phases, booths * phases);
        Matrix[] times = fill(Matrix.identity(chain.rows));
        for (int k = 0; k < booths; k++) {
            chain.add(0, k * phases, algebra.times(times[booths], runOut[k]));
            if (k > 0) {
                chain.add(0, 0, algebra.times(times[k], eachPhase(states.exit(k))));
            }
        }
        return chain;
    }

    /** Returns the chances with k allotted as a matrix of booth states by phases. */
    Matrix byPhase(int k) {
        return new Matrix(states.size(k), phases, allotted[k].entries);
    }

    /** Returns the row of the shares of time in each phase of the arrivals, the left side of equation 10. */
    Matrix phaseShares() {
        Matrix sum = new Matrix(1, phases);
        for (int k = 0; k <= booths; k++) {
            for (int i = 0; i < allotted[k].columns; i++) {
                sum.add(0, i % phases, allotted[k].entries[i]);
            }
        }
        return sum;
    }

    /** Returns the share of all vehicles that each booth serves: those that find it next, and batches that reach it. */
    double[] shares() {
        double[] shares = new double[booths];
        double batches =
                algebra.times(allotted[booths], rate.clearingAbove[booths]).sum();
        for (int k = booths - 1; k >= 0; k--) {
            shares[k] = (batches + algebra.times(byPhase(k), arrivals.intensity).sum()) / arrivals.rate();
            batches += clearings.block(0, k * phases, 1, phases).sum();
        }
        return shares;
    }
}
