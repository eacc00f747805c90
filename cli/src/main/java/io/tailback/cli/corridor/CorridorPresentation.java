package io.tailback.cli.corridor;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.cli.scenario.Solver;
import io.tailback.corridor.Corridor;
import io.tailback.corridor.CorridorEstimate;
import io.tailback.corridor.CorridorResult;
import io.tailback.corridor.Link;
import io.tailback.corridor.ThroughputCurve;
import io.tailback.corridor.ThroughputCurveResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One link's equilibrium as people read it. */
final class CorridorPresentation {
    private static final int SPEED_POINTS = 200;

    private final Corridor corridor;
    private final Link link;
    private final boolean sized;
    private final ThroughputCurveResult curve;
    private final Solver solver;
    private final Words words;

    CorridorPresentation(Corridor corridor, boolean sized, ThroughputCurveResult curve, Solver solver) {
        this.corridor = corridor;
        this.link = corridor.link();
        this.sized = sized;
        this.curve = curve;
        this.solver = solver;
        words = Words.of(link);
    }

    Presentation of(CorridorResult result) {
        Table table = Table.ofMeasures("In equilibrium")
                .row("capacity (" + words.who() + ")", link.capacity())
                .row("blocking", result.blocking())
                .row(words.rateHeading("throughput"), result.throughput())
                .row("mean occupancy", result.mean())
                .row("p95 occupancy", result.occupancy().percentile(0.95))
                .row(words.timeHeading("mean travel time"), result.meanTime())
                .row(
                        words.rateHeading("best arrival rate"),
                        curve.bestArrivalRate().orElse(Double.NaN))
                .row(words.rateHeading("greatest throughput"), curve.maxThroughput())
                .row(words.rateHeading("throughput when jammed"), curve.jamThroughput());
        return build(table, result.throughput(), result.blocking(), result.occupancy());
    }

    Presentation of(CorridorEstimate estimate) {
        Table table = new Table(
                "Simulated, from empty",
                Column.text("measure"),
                Column.significant("value", 5),
                Column.significant("95% half-width", 2));
        add(table, "blocking", estimate.blocking());
        add(table, words.rateHeading("throughput"), estimate.throughput());
        add(table, "mean occupancy", estimate.mean());
        add(table, "p95 occupancy", estimate.occupancy().p95());
        add(table, words.timeHeading("mean travel time"), estimate.meanTime());
        return build(
                        table,
                        estimate.throughput().value(),
                        estimate.blocking().value(),
                        estimate.occupancy().distribution())
                .note("The throughput curve, its best point and any least width come from the formula.");
    }

    private static void add(Table table, String name, Estimate estimate) {
        table.row(name, estimate.value(), estimate.halfWidth());
    }

    private Presentation build(Table measures, double throughput, double blocking, Distribution occupancy) {
        Presentation presentation = new Presentation(headline(throughput, blocking));
        if (!curve.points().isEmpty()) {
            presentation.table(curveTable());
        }
        return presentation
                .table(measures)
                .chart(() -> curvePlot(throughput))
                .chart(() -> Plot.ofDistribution("The distribution of the occupancy", words.who(), occupancy))
                .chart(this::speedPlot)
                .assumption(words.speedAssumption())
                .assumption("Whoever finds it full is lost. The figures are long-run averages.");
    }

    private String headline(double throughput, double blocking) {
        String size = sized
                ? "It needs " + (link.isRoad() ? "" : "a width of ") + words.width(link) + ". It then"
                : link.isRoad() ? "The road" : "The corridor";
        String best = curve.bestArrivalRate().isPresent()
                ? " It carries most, " + Numbers.significant(curve.maxThroughput(), 4) + ", at an arrival rate of "
                        + Numbers.significant(curve.bestArrivalRate().getAsDouble(), 4) + "."
                : "";
        return size + " carries " + words.rate(throughput) + ", and turns away " + Numbers.percent(blocking) + "."
                + best;
    }

    private Table curveTable() {
        Table table = new Table(
                "The throughput curve",
                Column.significant(words.rateHeading("arrival rate"), 4),
                Column.significant(words.rateHeading("throughput"), 4),
                Column.significant("blocking", 3));
        for (ThroughputCurveResult.Point point : curve.points()) {
            table.row(point.arrivalRate(), point.throughput(), point.blocking())
                    .markIf(point.arrivalRate() == curve.bestArrivalRate().orElse(Double.NaN));
        }
        return table;
    }

    private Plot curvePlot(double throughput) {
        List<ThroughputCurveResult.Point> points =
                new ArrayList<>(solver.solve(ThroughputCurve.of(link)).points());
        if (corridor.arrivalRate() > points.get(points.size() - 1).arrivalRate()) {
            points.addAll(solver.solve(ThroughputCurve.of(link).withArrivalRates(corridor.arrivalRate()))
                    .points());
        }
        return new Plot(
                        "Throughput against the arrival rate",
                        words.rateHeading("arrival rate"),
                        words.rateHeading("throughput"),
                        points.stream()
                                .mapToDouble(ThroughputCurveResult.Point::arrivalRate)
                                .toArray())
                .series(
                        "throughput",
                        Plot.Style.LINE,
                        points.stream()
                                .mapToDouble(ThroughputCurveResult.Point::throughput)
                                .toArray())
                .rule("when jammed", curve.jamThroughput())
                .mark("working point", corridor.arrivalRate(), throughput);
    }

    private Plot speedPlot() {
        int[] occupancies = IntStream.rangeClosed(0, SPEED_POINTS)
                .map(i -> 1 + (int) ((link.capacity() - 1L) * i / SPEED_POINTS))
                .distinct()
                .toArray();
        return new Plot(
                        "Speed against the occupancy",
                        words.who(),
                        words.metric() ? "speed (m/s)" : "speed",
                        Arrays.stream(occupancies).asDoubleStream().toArray())
                .series(
                        "speed",
                        Plot.Style.LINE,
                        Arrays.stream(occupancies).mapToDouble(link::speed).toArray());
    }
}
