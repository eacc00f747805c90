package io.tailback.tollbooth;

import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.List;

/**
 * The counts, by clearing times. Booth j is occupied until the first j services are all over, and until then nothing
 * clears, so the <b>level</b> (allotted plus waiting) rises by arrivals alone. For each booth this follows the chance
 * that it is occupied, and the rate of the ends of service that leave it occupied, up to level K. From there on the
 * arrivals are counted by a {@link CountSeries}. The difference between neighbouring booths says which is the first
 * occupied one, and so how many vehicles are at booths.
 */
final class ClearingCensus implements Census {
    private static final int MOMENTS = Moment.values().length;

    private final ClearingTime system;
    private final Grid grid;
    private final Sweeper quiet;
    private final Matrix d1;
    private final int booths;

    /** For each level below K: by moment and booth, the chance that the booth is occupied. */
    private final List<Matrix> occupied = new ArrayList<>();

    private final List<CountSeries.Booth> atLevelK = new ArrayList<>();
    private final CountSeries levels;

    ClearingCensus(ClearingTime system) {
        this.system = system;
        grid = system.backlog.grid;
        quiet = system.backlog.quiet;
        d1 = system.backlog.arrivals.d1;
        booths = system.laws.length;
        for (int level = 0; level < booths; level++) {
            occupied.add(new Matrix(MOMENTS, booths));
        }
        // The services under way among those allotted, by the time that they have left.
        double[] pending = new double[grid.nodes() * d1.rows];
        double[] densities = new double[grid.nodes()];
        for (int booth = 0; booth < booths; booth++) {
            double[] source = Grid.times(pending, d1);
            Matrix entering = system.backlog.algebra.times(system.filling.allotted[booth], d1);
            Grid.addTimes(system.laws[booth].density, entering, source);
            densities = Grid.plus(densities, 1, system.laws[booth].density);
            follow(booth, source, densities);
            if (booth + 1 < booths) {
                Grid.addTimes(densities, system.clearings(booth + 1), source);
                pending = quiet.backward(source);
            }
        }
        levels = new CountSeries(system, atLevelK, false);
    }

    /** Follows one booth from when it is taken. All services up to it count, but the last to end, which frees it. */
    private void follow(int booth, double[] pendingSource, double[] densities) {
        Law longest = system.longest[booth];
        double[] staying = grid.above(system.filling.taken[booth]);
        double[] ending = Grid.plus(pendingSource, -1, system.filling.taken[booth]);
        double[] endingInBatch = Grid.plus(densities, -1, longest.density);
        for (int level = booth + 1; level < booths; level++) {
            Grid.addTimes(longest.above, system.clearings(level), staying);
            Grid.addTimes(endingInBatch, system.clearings(level), ending);
            double[] stays = quiet.backward(staying);
            double[] ends = quiet.backward(ending);
            Matrix chances = grid.atZero(stays);
            occupied.get(level)
                    .add(0, booth, weigh(system, chances, grid.atZero(ends).sum()));
            staying = Grid.times(stays, d1);
            ending = Grid.times(ends, d1);
            Grid.addScaled(staying, system.laws[level].density, ending);
            Grid.addScaled(longest.above, system.laws[level].density, endingInBatch);
        }
        atLevelK.add(new CountSeries.Booth(staying, ending, longest.above, endingInBatch));
    }

    /** Returns the column of chances at each moment, from a row of chances by phase and a rate of ends of service. */
    private static Matrix weigh(ClearingTime system, Matrix chances, double ends) {
        return Matrix.column(
                chances.sum(), chances.dot(system.backlog.arrivals.intensity) / system.rate(), ends / system.rate());
    }

    @Override
    public Matrix filling() {
        Matrix chances = new Matrix(MOMENTS, booths + 1);
        chances.add(
                0,
                0,
                weigh(system, system.filling.allotted[0], system.clearings(0).sum()));
        for (int level = 1; level < booths; level++) {
            chances = chances.plus(
                    byCount(occupied.get(level), level, system.clearings(level).sum()));
        }
        return chances;
    }

    /** Turns the chances that each booth is occupied into those of each count, with the clearings into this level. */
    private Matrix byCount(Matrix byBooth, int allotted, double clearings) {
        Matrix chances = new Matrix(MOMENTS, booths + 1);
        for (int row = 0; row < MOMENTS; row++) {
            for (int booth = 0; booth < allotted; booth++) {
                double ahead = booth == 0 ? 0 : byBooth.get(row, booth - 1);
                chances.set(row, allotted - booth, byBooth.get(row, booth) - ahead);
            }
        }
        chances.add(Moment.AFTER_SERVICE.row, allotted, clearings / system.rate());
        return chances;
    }

    @Override
    public Matrix[] moments() {
        CountSeries series = new CountSeries(system, atLevelK, true);
        return new Matrix[] {term(series), term(series), term(series)};
    }

    @Override
    public Matrix next() {
        return term(levels);
    }

    private Matrix term(CountSeries series) {
        CountSeries.Term term = series.next();
        return byCount(term.occupied(), booths, term.batches());
    }

    @Override
    public double work() {
        return levels.work();
    }
}
