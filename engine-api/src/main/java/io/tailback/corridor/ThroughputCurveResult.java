package io.tailback.corridor;

import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;
import java.util.OptionalDouble;

/** How much a link carries as more and more people come. */
public final class ThroughputCurveResult implements Result {
    /**
     * The equilibrium at one arrival rate.
     *
     * @param arrivalRate the rate at which people come
     * @param throughput the rate at which they pass through
     * @param blocking the share of them that is lost
     */
    public record Point(double arrivalRate, double throughput, double blocking) {}

    private final List<Point> points;
    private final OptionalDouble bestArrivalRate;
    private final double maxThroughput;
    private final double jamThroughput;
    private final SolverReport solver;

    ThroughputCurveResult(
            List<Point> points,
            OptionalDouble bestArrivalRate,
            double maxThroughput,
            double jamThroughput,
            SolverReport solver) {
        this.points = List.copyOf(points);
        this.bestArrivalRate = bestArrivalRate;
        this.maxThroughput = maxThroughput;
        this.jamThroughput = jamThroughput;
        this.solver = solver;
    }

    /** Returns the curve. */
    public List<Point> points() {
        return points;
    }

    /** Returns the arrival rate that maximises the throughput, or none if more arrivals always give more. */
    public OptionalDouble bestArrivalRate() {
        return bestArrivalRate;
    }

    /** Returns the throughput at the best arrival rate, or its limit if there is no best. */
    public double maxThroughput() {
        return maxThroughput;
    }

    /** Returns the throughput of a link that is always full, at which the curve levels out. */
    public double jamThroughput() {
        return jamThroughput;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
