package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The generating function of the number waiting while every booth is allotted, term by term: in powers of z for the
 * chances, or of z − 1 for the binomial moments. Arrivals over a time t have the function Ψ(t) = exp((D0 + z·D1) t).
 *
 * <p>When a full batch starts, those left waiting are the arrivals during the wait of its last vehicle: X = ∫ ω Ψ. As Ψ
 * does not commute with the ladder, the renewal equation for ω is carried on the Kronecker product Ω = ∫ ω ⊗ Ψ.
 */
final class CountSeries {
    /** Once the arrivals' terms fall this far below their peak, they are past the end of the grid. */
    private static final double SPENT = 1e-30;

    /**
     * What happens to one booth from level K on, as curves over the time from now.
     *
     * @param staying the rate of reaching level K with the booth occupied for longer than that
     * @param ending the rate of reaching it with a service to end at that time and leave the booth occupied
     * @param stayingInBatch the first of these for one full batch from its start, one-valued
     * @param endingInBatch the second, likewise
     */
    @SuppressWarnings("ArrayRecordComponent") // Only passed along; never compared or changed.
    record Booth(double[] staying, double[] ending, double[] stayingInBatch, double[] endingInBatch) {}

    /** A term's chance that each booth is occupied, by moment and booth, and its rate of full batches starting. */
    record Term(Matrix occupied, double batches) {}

    private static final int MOMENTS = Moment.values().length;

    private final Algebra algebra;
    private final Arrivals arrivals;
    private final Sweeper sweeper;
    private final boolean moments;
    private final int phases;
    private final int booths;

    /** A column of quadrature weights times values for each function that is integrated against Ψ. */
    private final Matrix functions;

    private final double[][] counts;
    private final List<Matrix> ladders = new ArrayList<>();
    private final List<Matrix> inBatch = new ArrayList<>();
    private final List<Matrix> jumps = new ArrayList<>();
    private final List<Matrix> batches = new ArrayList<>();
    private Matrix renewal = new Matrix(0, 0);
    private double peak;
    private boolean spent;
    private double work;

    CountSeries(ClearingTime system, List<Booth> atLevelK, boolean moments) {
        Backlog backlog = system.backlog;
        algebra = backlog.algebra;
        arrivals = backlog.arrivals;
        phases = backlog.phases;
        booths = backlog.booths;
        this.moments = moments;
        sweeper = moments ? new Sweeper(backlog.grid, arrivals.generator(), algebra) : backlog.quiet;
        counts = new double[phases][backlog.grid.nodes() * phases];
        List<double[]> curves = new ArrayList<>();
        for (Booth booth : atLevelK) {
            curves.addAll(List.of(booth.staying(), booth.ending(), booth.stayingInBatch(), booth.endingInBatch()));
        }
        curves.add(Grid.times(system.firstFall[booths - 1], arrivals.d1));
        for (double[][] field : backlog.ladder) {
            curves.add(Grid.times(field[booths - 1], arrivals.d1));
        }
        functions = weighted(backlog.grid, curves);
    }

    private static Matrix weighted(Grid grid, List<double[]> curves) {
        int nodes = grid.nodes();
        Matrix columns = new Matrix(
                nodes, curves.stream().mapToInt(c -> c.length / nodes).sum());
        int at = 0;
        for (double[] curve : curves) {
            double[] scaled = new double[curve.length];
            Grid.addScaled(curve, grid.weights, scaled);
            columns.add(0, at, new Matrix(nodes, curve.length / nodes, scaled));
            at += curve.length / nodes;
        }
        return columns;
    }

    double work() {
        return work;
    }

    Term next() {
        int n = batches.size();
        Matrix source = new Matrix(phases, phases * phases);
        Matrix occupied = new Matrix(1, MOMENTS * booths);
        if (!spent) {
            Matrix integrals = integrals(n);
            splitByBooth(integrals, occupied);
            splitRenewal(integrals, source);
        }
        if (n == 0) {
            renewal = algebra.geometricSum(ladders.get(0));
        }
        int reach = Math.min(n + 1, ladders.size());
        for (int k = 1; k < reach; k++) {
            algebra.addProduct(jumps.get(n - k), ladders.get(k), source);
        }
        Matrix jump = algebra.times(source, renewal);
        Matrix starting = new Matrix(1, phases);
        for (int a = 0; a < phases; a++) {
            starting.add(0, 0, jump.block(a, a * phases, 1, phases));
        }
        jumps.add(jump);
        batches.add(starting);
        for (int k = 0; k < reach; k++) {
            algebra.addProduct(batches.get(n - k), inBatch.get(k), occupied);
        }
        // A small product costs about as much as a hundred multiply-adds before it does any.
        work += reach * (100 + Math.pow(phases, 5) + (double) phases * occupied.columns);
        return new Term(new Matrix(MOMENTS, booths, occupied.entries), starting.sum());
    }

    /** Advances Ψ to term n, and returns the integral of its entry (c, d) times each function, in row c · phases + d. */
    private Matrix integrals(int n) {
        int nodes = functions.rows;
        Matrix entries = new Matrix(phases * phases, nodes);
        for (int c = 0; c < phases; c++) {
            double[] atZero = new double[phases];
            atZero[c] = n == 0 ? 1 : 0;
            counts[c] = sweeper.forward(Grid.times(counts[c], arrivals.d1), atZero);
            if (moments && n == 0) {
                // This term is stochastic, and a load near one magnifies any drift from that.
                counts[c] = new Matrix(nodes, phases, counts[c]).stochastic().entries;
            }
            for (int i = 0; i < counts[c].length; i++) {
                entries.set(c * phases + i % phases, i / phases, counts[c][i]);
            }
        }
        Matrix integrals = algebra.times(entries, functions);
        peak = Math.max(peak, integrals.largest());
        spent = n > 2 && integrals.largest() < SPENT * peak;
        work += (double) entries.entries.length * (functions.columns + sweeper.size);
        return integrals;
    }

    /** Adds the term of each booth before any full batch starts, and keeps its term within one batch. */
    private void splitByBooth(Matrix integrals, Matrix occupied) {
        Matrix batch = new Matrix(phases, MOMENTS * booths);
        double rate = arrivals.rate();
        for (int booth = 0; booth < booths; booth++) {
            int at = booth * (2 * phases + 2);
            for (int row = 0; row < integrals.rows; row++) {
                int from = row / phases;
                double arriving = arrivals.intensity.entries[row % phases] / rate;
                double staying = integrals.get(row, at + from);
                occupied.add(0, booth, staying);
                occupied.add(0, booths + booth, staying * arriving);
                occupied.add(0, 2 * booths + booth, integrals.get(row, at + phases + from) / rate);
                double stayingInBatch = integrals.get(row, at + 2 * phases);
                batch.add(from, booth, stayingInBatch);
                batch.add(from, booths + booth, stayingInBatch * arriving);
                batch.add(from, 2 * booths + booth, integrals.get(row, at + 2 * phases + 1) / rate);
            }
        }
        inBatch.add(batch);
    }

    /** Adds the term of ∫ b ⊗ Ψ to the source, and keeps that of ∫ L ⊗ Ψ. */
    private void splitRenewal(Matrix integrals, Matrix source) {
        int at = booths * (2 * phases + 2);
        Matrix ladder = new Matrix(phases * phases, phases * phases);
        Arrays.setAll(source.entries, i -> {
            int column = i % source.columns;
            return integrals.get(i / source.columns * phases + column % phases, at + column / phases);
        });
        Arrays.setAll(ladder.entries, i -> {
            int row = i / ladder.columns;
            int column = i % ladder.columns;
            return integrals.get(
                    row % phases * phases + column % phases, at + phases * (1 + row / phases) + column / phases);
        });
        ladders.add(ladder);
    }
}
