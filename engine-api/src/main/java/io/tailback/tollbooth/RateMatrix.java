package io.tailback.tollbooth;

import io.tailback.internal.Checks;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;

/**
 * The matrix R of equation 9, A0 + R·A1 + R^(K+1)·A(K+1) = 0. The last block is the product of a thin column block,
 * clearing, and a thin row block, starting a batch. So R follows from the thin Z = R^K · clearing, which Newton's method
 * approaches from zero, rising all the way.
 */
final class RateMatrix {
    private static final int MOST_STEPS = 100;

    /** A step below this that is no smaller than the last is rounding. */
    private static final double STALLED = 1e-7;

    /** Rounding that is magnified less than this is left alone. */
    private static final double LOOSE = 30;

    final Matrix r;

    /** The times spent at a level before falling below it, by state: R = A0 · staying. */
    final Matrix staying;

    /** For j from 0 to K, R^j · clearing. */
    final Matrix[] clearingAbove;

    private RateMatrix(Blocks blocks, Matrix thin, Algebra algebra) {
        staying = algebra.occupation(blocks.local().plus(algebra.times(thin, blocks.starting())));
        r = algebra.times(blocks.arriving(), staying);
        clearingAbove = new Matrix[blocks.booths() + 1];
        clearingAbove[0] = blocks.clearing();
        for (int j = 1; j < clearingAbove.length; j++) {
            clearingAbove[j] = algebra.times(r, clearingAbove[j - 1]);
        }
    }

    /** A0, A1, and the two factors of A(K+1). */
    record Blocks(int booths, Matrix arriving, Matrix local, Matrix clearing, Matrix starting) {}

    static RateMatrix solve(Blocks blocks, Algebra algebra) {
        Matrix thin = new Matrix(blocks.clearing().rows, blocks.clearing().columns);
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            RateMatrix trial = new RateMatrix(blocks, thin, algebra);
            Matrix residual = trial.clearingAbove[blocks.booths()].plus(-1, thin);
            Matrix magnifier = algebra.geometricSum(trial.derivative(blocks, algebra));
            Matrix change = algebra.times(Matrix.row(residual.entries), magnifier);
            thin = thin.plus(change);
            double size = change.largest() / Math.max(Double.MIN_NORMAL, thin.largest());
            if (size <= 1e-14 || (size <= STALLED && size > 0.9 * before)) {
                return conserving(blocks, thin, algebra.times(Matrix.row(thin.entries), magnifier), algebra);
            }
            before = size;
        }
        throw Checks.numerical("the matrix R did not converge in " + MOST_STEPS + " steps");
    }

    /**
     * Near saturation the equation hardly pins Z down in one direction, along which it magnifies rounding. That every
     * backlog runs out does pin it down, so one secant step along that direction makes it hold.
     */
    private static RateMatrix conserving(Blocks blocks, Matrix thin, Matrix loose, Algebra algebra) {
        RateMatrix found = new RateMatrix(blocks, thin, algebra);
        if (!(loose.largest() > LOOSE * thin.largest())) {
            return found;
        }
        double probe = -1e-9 * thin.largest() / loose.largest();
        double lost = found.lost(blocks, algebra);
        double slope = (new RateMatrix(blocks, thin.plus(probe, loose), algebra).lost(blocks, algebra) - lost) / probe;
        return new RateMatrix(blocks, thin.plus(-lost / slope, loose), algebra);
    }

    /** Returns the chances, summed over the phases, that the backlog of one full batch never runs out. */
    private double lost(Blocks blocks, Algebra algebra) {
        Matrix restarted = algebra.times(blocks.starting(), staying);
        double lost = restarted.rows;
        for (int j = 0; j < blocks.booths(); j++) {
            lost -= algebra.times(restarted, clearingAbove[j]).sum();
        }
        return lost;
    }

    /** A change δ in Z changes R^K · clearing by the sum of R^(i+1) · δ · starting · staying · R^(K−1−i) · clearing. */
    private Matrix derivative(Blocks blocks, Algebra algebra) {
        int size = r.rows * blocks.clearing().columns;
        Matrix derivative = new Matrix(size, size);
        Matrix restarted = algebra.times(blocks.starting(), staying);
        Matrix transposed = new Matrix(r.rows, r.rows);
        for (int i = 0; i < r.entries.length; i++) {
            transposed.set(i % r.rows, i / r.rows, r.entries[i]);
        }
        Matrix power = transposed;
        for (int j = blocks.booths() - 1; j >= 0; j--) {
            derivative.add(0, 0, power.kronecker(algebra.times(restarted, clearingAbove[j])));
            algebra.worked(derivative.entries.length);
            power = j > 0 ? algebra.times(power, transposed) : power;
        }
        return derivative;
    }
}
