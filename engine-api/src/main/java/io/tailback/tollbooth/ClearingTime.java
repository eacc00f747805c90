package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The equilibrium of one order of the booths, in work that is polynomial in their number. Clearings that leave fewer
 * than K waiting form a Markov chain, and everything else follows from their rates. With b the backlog's density from
 * its first jump alone, and ω the density of the jumps that complete a batch, its whole density is b + ω ∗ L.
 */
final class ClearingTime {
    final Backlog backlog;
    final Law[] laws;

    /** The law of the longest service up to each booth. */
    final Law[] longest;

    /** The row of the rates of clearings, by the number waiting (below K) and the phase. */
    final Matrix clearings;

    final Filling filling;

    /** The field b. */
    final double[][] firstFall;

    /** The integral of ω: the row of the rates at which full batches start. */
    final Matrix fullBatches;

    /** The row of the chances that every booth is allotted, by place and phase. */
    final Matrix backlogged;

    private final int[] order;
    private final Grid grid;
    private final Algebra algebra;
    private final int booths;
    private final int phases;

    /** Solves the system whose k-th booth is number {@code order[k]} of the backlog's services. */
    ClearingTime(Backlog backlog, int[] order) {
        this.backlog = backlog;
        this.order = order.clone();
        grid = backlog.grid;
        algebra = backlog.algebra;
        booths = backlog.booths;
        phases = backlog.phases;
        laws = Arrays.stream(order).mapToObj(backlog.services::law).toArray(Law[]::new);
        longest = laws.clone();
        for (int k = 1; k < booths; k++) {
            longest[k] = longest[k - 1].max(laws[k]);
        }
        // The chain's shares become rates once divided by the mean time from one clearing of this kind to the next.
        Matrix chain = new Matrix(booths * phases, booths * phases);
        Matrix durations = new Matrix(1, chain.rows);
        Matrix busyPerHeight = busyPerHeight();
        for (int state = 0; state < chain.rows; state++) {
            Matrix unit = new Matrix(1, chain.rows);
            unit.set(0, state, 1);
            Filling from = new Filling(backlog, laws, longest, unit);
            chain.add(state, 0, from.clearedEarly);
            chain.add(state, 0, backlog.runOut(from.filled()));
            durations.set(
                    0,
                    state,
                    Arrays.stream(from.allotted).mapToDouble(Matrix::sum).sum());
        }
        Matrix shares = algebra.stationary(chain);
        double[] height = new Filling(backlog, laws, longest, shares).filled();
        firstFall = Descent.conserving(backlog.descent.backward(height), totals(grid.above(height)));
        Matrix firstMass = byState(false);
        double scale = 1 / (shares.dot(durations) + firstMass.dot(busyPerHeight));
        Arrays.setAll(firstFall, place -> Matrix.row(firstFall[place]).scaled(scale).entries);
        clearings = shares.scaled(scale);
        filling = new Filling(backlog, laws, longest, clearings);
        fullBatches =
                algebra.times(backlog.completing(firstMass), backlog.jumps).scaled(scale);
        backlogged = algebra.times(fullBatches, backlog.ladderMass).plus(scale, firstMass);
    }

    /** Returns the time that a backlog takes to fall by one unit in each state, with the jumps that it makes there. */
    private Matrix busyPerHeight() {
        Matrix times = new Matrix(booths * phases, 1);
        Arrays.fill(times.entries, 1);
        times.add(
                (booths - 1) * phases,
                0,
                algebra.times(backlog.arrivals.d1, backlog.jumps, backlog.ladderMass.rowSums()));
        return times;
    }

    private double[] totals(double[] curve) {
        return new Matrix(grid.nodes(), phases, curve).rowSums().entries;
    }

    private Matrix byState(boolean moment) {
        Matrix row = new Matrix(1, booths * phases);
        for (int place = 0; place < booths; place++) {
            row.add(0, place * phases, moment ? grid.moment(firstFall[place]) : grid.integral(firstFall[place]));
        }
        return row;
    }

    /** Returns the row of the rates of clearings that leave the given number waiting, which is below K. */
    Matrix clearings(int waiting) {
        return clearings.block(0, waiting * phases, 1, phases);
    }

    /** Returns the share of all vehicles that wait and then take the given booth. */
    double waitedFor(int booth) {
        return backlogged.block(0, booth * phases, 1, phases).dot(backlog.arrivals.intensity) / rate();
    }

    /** Returns the share of all vehicles that each booth serves. */
    double[] shares() {
        return IntStream.range(0, booths)
                .mapToDouble(k -> waitedFor(k) + filling.allotted[k].dot(backlog.arrivals.intensity) / rate())
                .toArray();
    }

    /** Returns the row of the shares of time in each phase of the arrivals. */
    Matrix phaseShares() {
        Matrix sum = new Matrix(1, phases);
        for (int k = 0; k < booths; k++) {
            sum = sum.plus(filling.allotted[k]).plus(backlogged.block(0, k * phases, 1, phases));
        }
        return sum;
    }

    double meanWait() {
        Matrix direct = byState(true).plus(algebra.times(fullBatches, backlog.ladderMoment));
        Matrix all = direct.plus(algebra.times(backlog.completing(direct), backlog.jumps, backlog.ladderMass));
        Matrix byPlace = new Matrix(booths, phases, all.entries);
        return algebra.times(byPlace, backlog.arrivals.intensity).sum() / rate();
    }

    double meanService() {
        double[] shares = shares();
        return IntStream.range(0, booths)
                .mapToDouble(
                        k -> shares[k] * backlog.services.booths.get(order[k]).mean())
                .sum();
    }

    /** Returns the share of all vehicles that take a booth, not the first, while those ahead need over r to clear. */
    double[] heldBehind(int booth) {
        Matrix arriving = backlog.arrivals.intensity.scaled(1 / rate());
        double[] held = grid.above(Grid.times(filling.residual[booth], arriving));
        Grid.addTimes(longest[booth - 1].above, Matrix.row(waitedFor(booth)), held);
        return held;
    }

    double rate() {
        return backlog.arrivals.rate();
    }

    /** Returns the estimated error of the polynomials, as a share of the probability. */
    double roughness() {
        return Arrays.stream(filling.residual).mapToDouble(grid::roughness).sum() + backlog.roughness();
    }
}
