package io.tailback.tollbooth;

import io.tailback.internal.Computation;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the best or worst order of the booths. A backlog behaves alike in every order, so that is solved once, and each
 * order costs only the filling of the booths.
 */
final class OrderSearch {
    private static final int MOST_EXHAUSTIVE = 5040;

    /** Multiply-adds that the heuristic may spend: some seconds. Being no time, it gives one answer everywhere. */
    private static final double HEURISTIC_WORK = 1e10;

    /** An order must be better by more than rounding, so that a tie goes to the one nearest the given order. */
    private static final double TIE = 1e-11;

    private final Tollbooths given;
    private final List<PhaseType> servers;
    private final Measure measure;
    private final int sign;
    private final Computation computation;
    private final Backlog backlog;
    private final List<Integer> asGiven;
    private List<Integer> best;
    private double least = Double.NaN;
    private int tried;

    /** Takes a sign of 1 to make the measure least, and −1 to make it greatest. */
    OrderSearch(Tollbooths given, Measure measure, int sign, Computation computation) {
        this.given = given;
        this.measure = measure;
        this.sign = sign;
        this.computation = computation;
        servers = given.servers();
        Algebra algebra = new Algebra(computation);
        backlog = Solver.resolved(given.arrivals(), Solver.stable(given, Services.NEAR, algebra), algebra).backlog;
        asGiven = IntStream.range(0, servers.size()).boxed().toList();
        best = asGiven;
    }

    Design run() {
        // The multinomial coefficient: booths that are alike need not change places.
        double orders = 1;
        for (int k = 0; k < servers.size(); k++) {
            orders = orders * (k + 1) / Collections.frequency(servers.subList(0, k + 1), servers.get(k));
        }
        boolean exhaustive = orders <= MOST_EXHAUSTIVE;
        if (exhaustive) {
            tryAll(new ArrayList<>(), new ArrayList<>(asGiven), orders);
        } else {
            improve();
        }
        String caveat = "The order was found by a heuristic, which tried " + tried + " orders; a better one may exist.";
        return new Design(given, best, exhaustive ? List.of() : List.of(caveat), tried, computation);
    }

    private void tryAll(List<Integer> placed, List<Integer> left, double orders) {
        if (left.isEmpty()) {
            consider(placed);
            computation.progress(tried / orders);
        }
        List<PhaseType> seen = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            if (!seen.contains(servers.get(left.get(i)))) {
                seen.add(servers.get(left.get(i)));
                placed.add(left.remove(i));
                tryAll(placed, left, orders);
                left.add(i, placed.remove(placed.size() - 1));
            }
        }
    }

    /** Starts from the best of the orders that the paper's observations suggest, and swaps pairs while that helps. */
    private void improve() {
        consider(asGiven);
        List<ToDoubleFunction<PhaseType>> keys =
                List.of(PhaseType::mean, PhaseType::variance, time -> time.variance() + time.mean() * time.mean());
        for (ToDoubleFunction<PhaseType> key : keys) {
            List<Integer> sorted = new ArrayList<>(asGiven);
            sorted.sort(Comparator.comparingDouble(k -> key.applyAsDouble(servers.get(k))));
            consider(sorted);
            Collections.reverse(sorted);
            consider(sorted);
        }
        int booths = servers.size();
        double sweeps = (double) booths * (booths * backlog.phases + 10);
        double most = HEURISTIC_WORK / (sweeps * backlog.grid.panels() * Math.pow(backlog.quiet.size, 2));
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int gap = 1; gap < booths; gap++) {
                for (int k = 0; k + gap < booths && tried < most; k++) {
                    List<Integer> swapped = new ArrayList<>(best);
                    Collections.swap(swapped, k, k + gap);
                    improved |= !servers.get(best.get(k)).equals(servers.get(swapped.get(k))) && consider(swapped);
                    computation.progress(tried / most);
                }
            }
        }
    }

    private boolean consider(List<Integer> order) {
        ClearingTime system =
                new ClearingTime(backlog, order.stream().mapToInt(k -> k).toArray());
        double score = sign * score(system);
        boolean better = tried++ == 0 || score < least - TIE * Math.abs(least);
        if (better) {
            least = score;
            best = List.copyOf(order);
        }
        return better;
    }

    /** Returns the measure, or by Little's law a time that is in proportion to it. */
    private double score(ClearingTime system) {
        return switch (measure) {
            case MEAN_WAIT, MEAN_WAITING -> system.meanWait();
            case MEAN_SOJOURN, MEAN_TOTAL -> system.meanWait() + system.meanService() + DepartureDelays.mean(system);
            case MEAN_AT_SERVERS -> system.meanService() + DepartureDelays.mean(system);
            case MEAN_DEPARTURE_DELAY -> DepartureDelays.mean(system);
            case VARIANCE_WAITING -> {
                Matrix[] moments = new ClearingCensus(system).moments();
                double mean = moments[1].rowSums().entries[0];
                yield 2 * moments[2].rowSums().entries[0] + mean - mean * mean;
            }
        };
    }
}
