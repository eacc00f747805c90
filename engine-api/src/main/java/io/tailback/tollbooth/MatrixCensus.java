package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;

/** The counts from the matrix-geometric solution (section 5). */
final class MatrixCensus implements Census {
    private static final int MOMENTS = Moment.values().length;

    private final MatrixGeometric system;
    private final Algebra algebra;
    private final int counts;
    private final Matrix full;
    private Matrix level;
    private double work;

    MatrixCensus(MatrixGeometric system) {
        this.system = system;
        algebra = system.algebra;
        counts = system.booths + 1;
        level = system.first;
        full = weights(system.booths);
        // A clearing K levels higher starts a full batch at this one.
        Matrix refilled = system.rate.clearingAbove[system.booths].rowSums();
        full.add(0, MOMENTS * counts - 1, refilled.scaled(1 / system.arrivals.rate()));
    }

    /** Returns what each state with this many booths allotted adds to each moment's count, clearings apart. */
    private Matrix weights(int allotted) {
        BoothStates states = system.states;
        int phases = system.phases;
        double rate = system.arrivals.rate();
        Matrix weights = new Matrix(states.size(allotted) * phases, MOMENTS * counts);
        for (int i = 0; i < weights.rows; i++) {
            int count = allotted == 0 ? 0 : allotted - states.vacated(i / phases);
            weights.set(i, count, 1);
            weights.set(i, counts + count, system.arrivals.intensity.entries[i % phases] / rate);
        }
        for (BoothStates.Ending ending : states.endings) {
            if (allotted > 0 && ending.from() < states.size(allotted) && ending.to() != BoothStates.IDLE) {
                int count = allotted - states.vacated(ending.to());
                for (int a = 0; a < phases; a++) {
                    weights.add(ending.from() * phases + a, 2 * counts + count, ending.rate() / rate);
                }
            }
        }
        return weights;
    }

    private Matrix weighed(Matrix chances, Matrix weights) {
        return new Matrix(MOMENTS, counts, algebra.times(chances, weights).entries);
    }

    @Override
    public Matrix filling() {
        Matrix sum = new Matrix(MOMENTS, counts);
        for (int k = 0; k < system.booths; k++) {
            sum = sum.plus(weighed(system.allotted[k], weights(k)));
            double clearings = system.clearings
                    .block(0, k * system.phases, 1, system.phases)
                    .sum();
            sum.add(Moment.AFTER_SERVICE.row, k, clearings / system.arrivals.rate());
        }
        return sum;
    }

    @Override
    public Matrix[] moments() {
        Matrix all = system.allotted[system.booths];
        Matrix first = algebra.times(all, system.rate.r, system.levels);
        Matrix second = algebra.times(first, system.rate.r, system.levels);
        return new Matrix[] {weighed(all, full), weighed(first, full), weighed(second, full)};
    }

    @Override
    public Matrix next() {
        Matrix chances = weighed(level, full);
        level = algebra.times(level, system.rate.r);
        work += system.rate.r.entries.length + full.entries.length;
        return chances;
    }

    @Override
    public double work() {
        return work;
    }
}
