package io.tailback.tollbooth;

import io.tailback.Distribution;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a method finds, before it is checked.
 *
 * @param phaseShares the row of the shares of time in each phase of the arrivals
 * @param tables the tables of the number waiting, and unless {@code queues} says otherwise, of the other counts
 */
record Solution(
        Matrix phaseShares,
        Matrix shares,
        QueueTables tables,
        List<Queues<Distribution>> queues,
        TimeDistribution waiting,
        TimeDistribution sojourn,
        TimeDistribution departureDelay,
        List<TimeDistribution> departureDelays) {

    static Solution byClearingTimes(ClearingTime system, Decay decay, double tolerance) {
        QueueTables tables = new QueueTables(new ClearingCensus(system), decay, tolerance);
        WaitTransforms transforms = new WaitTransforms(system);
        DepartureDelays delays = new DepartureDelays(system);
        return new Solution(
                system.phaseShares(),
                Matrix.row(system.shares()),
                tables,
                tables.queues(),
                transforms.waiting(decay.perTime()),
                transforms.sojourn(decay.perTime()),
                delays.overall(),
                IntStream.range(0, system.laws.length).mapToObj(delays::at).toList());
    }

    /** Solves the paper's chain. The smaller one leaves the counts at the booths and each booth's delay to be replaced. */
    static Solution byMatrices(Tollbooths problem, boolean smaller, Decay decay, double tolerance, Algebra algebra) {
        int booths = problem.servers().size();
        MatrixGeometric system =
                new MatrixGeometric(problem.arrivals(), new BoothStates(problem.servers(), smaller), booths, algebra);
        QueueTables tables = new QueueTables(new MatrixCensus(system), decay, tolerance);
        MatrixTimes times = new MatrixTimes(system);
        double[] shares = system.shares();
        return new Solution(
                system.phaseShares(),
                Matrix.row(shares),
                tables,
                tables.queues(),
                times.waiting(),
                times.sojourn(),
                times.departureDelay(0, booths, 1),
                IntStream.range(0, smaller ? 0 : booths)
                        .mapToObj(booth -> times.departureDelay(booth, booth + 1, shares[booth]))
                        .toList());
    }

    /** Returns this with the measures that need to know which booths are busy taken from another solution. */
    Solution completedBy(Solution other) {
        List<Queues<Distribution>> merged = IntStream.range(0, queues.size())
                .mapToObj(i -> new Queues<>(
                        queues.get(i).waiting(),
                        other.queues.get(i).atServers(),
                        other.queues.get(i).total()))
                .toList();
        return new Solution(
                phaseShares, shares, tables, merged, waiting, sojourn, departureDelay, other.departureDelays);
    }

    Measures measures() {
        return new Measures(
                shares, queues, tables.batchesWaitedFor(), waiting, sojourn, departureDelay, departureDelays);
    }

    /** Returns the largest relative error in the paper's identities, whose two sides come from different formulas. */
    double residual(Tollbooths problem) {
        double rate = problem.arrivals().rate();
        Queues<Distribution> anyTime = queues.get(Moment.ANY_TIME.row);
        double service = shares.dot(Matrix.row(
                problem.servers().stream().mapToDouble(PhaseType::mean).toArray()));
        double total = anyTime.total().mean();
        return Matrix.row(
                        phaseShares.plus(-1, problem.arrivals().stationary).largest(),
                        shares.sum() - 1,
                        tables.residual(),
                        (rate * waiting.mean() - anyTime.waiting().mean()) / total,
                        rate * sojourn.mean() / total - 1,
                        (waiting.mean() + service + departureDelay.mean()) / sojourn.mean() - 1)
                .largest();
    }
}
