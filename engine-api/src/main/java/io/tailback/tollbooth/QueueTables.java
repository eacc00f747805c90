package io.tailback.tollbooth;

import io.tailback.Distribution;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.analytic.LongTailed;
import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a census into distributions. Tables grow until the tail is geometric or negligible, or the work runs out. */
final class QueueTables {
    private static final double NEGLIGIBLE = 1e-20;
    private static final double RATIO_TOLERANCE = 1e-12;
    private static final int LONGEST = 200_000;
    private static final double MOST_WORK = 4e9;

    /** The work spent in the hope of an early geometric tail, when the table could never reach a negligible one. */
    private static final double HOPEFUL_WORK = 2e8;

    private final List<Table> tables = new ArrayList<>();
    private final double decay;
    private final int booths;
    private int length;
    private boolean whole;

    QueueTables(Census census, Decay decay, double tolerance) {
        this.decay = decay.perVehicle();
        Matrix filling = census.filling();
        Matrix[] moments = census.moments();
        booths = filling.columns - 1;
        for (int row = 0; row < filling.rows; row++) {
            tables.add(new Table(row, filling, moments));
        }
        double budget = -Math.log(NEGLIGIBLE) / this.decay > LONGEST ? HOPEFUL_WORK : MOST_WORK;
        while (!whole && (length <= 2 * booths || (length < LONGEST && census.work() < budget))) {
            Matrix level = census.next();
            tables.forEach(table -> table.add(level));
            length++;
            whole = length > booths && tables.stream().allMatch(table -> table.finished(tolerance));
        }
    }

    /** Returns whether the distributions are known all the way out. */
    boolean whole() {
        return whole;
    }

    /** Returns the number of lengths in the tables. */
    int length() {
        return length;
    }

    List<Queues<Distribution>> queues() {
        return tables.stream().map(Table::queues).toList();
    }

    Distribution batchesWaitedFor() {
        return tables.get(Moment.ARRIVAL.row).waiting().grouped(booths);
    }

    /** Returns how far from one the probabilities at any moment sum. */
    double residual() {
        return tables.stream()
                .mapToDouble(table -> Math.abs(Arrays.stream(table.atServers).sum() - 1))
                .max()
                .orElseThrow();
    }

    /** The counts at one moment. */
    private final class Table {
        private final int row;
        private final double[] atServers = new double[booths + 1];
        private double[] waiting = new double[4 * booths + 4];
        private double[] total = new double[waiting.length];
        private double meanWaiting;
        private double squareWaiting;
        private double meanTotal;
        private double squareTotal;
        private double tabulated;
        private int geometricRun;

        Table(int row, Matrix filling, Matrix[] moments) {
            this.row = row;
            for (int count = 0; count <= booths; count++) {
                total[count] = Math.max(0, filling.get(row, count));
                waiting[0] += total[count];
                atServers[count] = total[count] + Math.max(0, moments[0].get(row, count));
                double first = moments[1].get(row, count);
                double second = first + 2 * moments[2].get(row, count);
                meanWaiting += first;
                squareWaiting += second;
                meanTotal += first + count * atServers[count];
                squareTotal += second + 2 * count * first + count * count * atServers[count];
            }
        }

        void add(Matrix level) {
            if (length + booths >= waiting.length) {
                waiting = Arrays.copyOf(waiting, 2 * waiting.length);
                total = Arrays.copyOf(total, waiting.length);
            }
            double sum = 0;
            for (int count = 1; count <= booths; count++) {
                total[length + count] += Math.max(0, level.get(row, count));
                sum += level.get(row, count);
            }
            waiting[length] += Math.max(0, sum);
            tabulated += waiting[length];
            double expected = length == 0 ? -1 : Math.exp(-decay) * waiting[length - 1];
            geometricRun = Math.abs(sum - expected) <= RATIO_TOLERANCE * sum ? geometricRun + 1 : 0;
        }

        /** The total at one length draws on the last K levels, so all of those must be geometric. */
        boolean finished(double tolerance) {
            double beyond = waiting[length - 1] / Math.expm1(decay);
            boolean negligible = Math.max(waiting[length - 1], total[length - 1]) / -Math.expm1(-decay) < NEGLIGIBLE;
            return (negligible || geometricRun > booths + 8) && Math.abs(tabulated + beyond - 1) <= tolerance;
        }

        LongTailed waiting() {
            return distribution(waiting, meanWaiting, squareWaiting);
        }

        Queues<Distribution> queues() {
            return new Queues<>(
                    waiting(), TabulatedDistribution.of(0, atServers), distribution(total, meanTotal, squareTotal));
        }

        private LongTailed distribution(double[] values, double mean, double square) {
            double[] table = Arrays.copyOf(values, length);
            return whole
                    ? LongTailed.geometric(table, 1, -decay, Math.max(0, mean), square - mean * mean)
                    : LongTailed.cut(table, Math.max(0, mean), square - mean * mean);
        }
    }
}
