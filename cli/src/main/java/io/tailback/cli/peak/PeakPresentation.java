package io.tailback.cli.peak;

import io.tailback.cli.answer.Chart;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Plot.Style;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A peak's forecast as people read it. */
final class PeakPresentation {
    private final List<String> labels;
    private final List<SliceResult> results;
    private final TimeUnit unit;
    private final int worst;

    PeakPresentation(List<String> labels, List<SliceResult> results, TimeUnit unit) {
        this.labels = labels;
        this.results = results;
        this.unit = unit;
        int longest = 0;
        for (int i = 1; i < results.size(); i++) {
            longest =
                    results.get(i).queue().mean() > results.get(longest).queue().mean() ? i : longest;
        }
        worst = longest;
    }

    Presentation build() {
        return new Presentation(headline())
                .table(table())
                .chart(this::flows)
                .chart(this::fan)
                .chart(this::distributions)
                .note(
                        "Queues are at the end of each interval, and count the vehicle being served. Delay is the mean time to wait and be served, for a vehicle that arrives in the interval.")
                .assumption(
                        "Assumes random arrivals and random service at one server (M/M/1), at rates that are constant within each interval.");
    }

    private String headline() {
        double total = results.stream()
                .mapToDouble(result -> result.timeAverage() * result.slice().duration())
                .sum();
        return "The worst interval starts at " + labels.get(worst) + ": it ends with a mean queue of "
                + Numbers.fixed(results.get(worst).queue().mean(), 1) + " vehicles, and a 95th percentile of "
                + results.get(worst).queue().percentile(0.95) + ". The total delay is "
                + Numbers.significant(unit.hours(total), 4)
                + (unit.known() ? " vehicle-hours." : " vehicles times the unit of time.");
    }

    private Table table() {
        Table table = new Table(
                "The queue by interval",
                Column.text("time"),
                Column.significant(unit.heading("demand", "veh/h"), 4),
                Column.significant(unit.heading("capacity", "veh/h"), 4),
                Column.fixed("ratio", 2),
                Column.fixed("mean queue (veh)", 2),
                Column.fixed("p95 queue (veh)", 0),
                unit.known() ? Column.fixed("delay (s/veh)", 1) : Column.significant("delay", 4));
        for (int i = 0; i < results.size(); i++) {
            SliceResult result = results.get(i);
            Slice slice = result.slice();
            table.row(
                            labels.get(i),
                            unit.rate(slice.arrivalRate()),
                            unit.rate(slice.capacity()),
                            slice.arrivalRate() / slice.capacity(),
                            result.queue().mean(),
                            result.queue().percentile(0.95),
                            unit.delay(result.meanDelay().orElse(Double.NaN)))
                    .markIf(i == worst);
        }
        return table;
    }

    private Plot flows() {
        return byInterval("Demand and capacity", unit.known() ? "veh/h" : "rate")
                .series(
                        "demand",
                        Style.BARS,
                        each(result -> unit.rate(result.slice().arrivalRate())))
                .series(
                        "capacity",
                        Style.LINE,
                        each(result -> unit.rate(result.slice().capacity())));
    }

    private Plot fan() {
        return byInterval("The queue at the end of each interval", "vehicles")
                .band("5th to 95th percentile", percentile(0.05), percentile(0.95))
                .band("25th to 75th percentile", percentile(0.25), percentile(0.75))
                .series("mean", Style.LINE, each(result -> result.queue().mean()));
    }

    private Chart distributions() {
        return new Chart.Picker(
                "The distribution of the queue",
                "Interval",
                results.size(),
                worst,
                i -> Plot.ofDistribution(
                        labels.get(i), "vehicles", results.get(i).queue()));
    }

    private Plot byInterval(String title, String yLabel) {
        return new Plot(
                        title,
                        "interval",
                        yLabel,
                        IntStream.range(0, results.size()).asDoubleStream().toArray())
                .named(labels);
    }

    private double[] percentile(double level) {
        return each(result -> result.queue().percentile(level));
    }

    private double[] each(ToDoubleFunction<SliceResult> measure) {
        return results.stream().mapToDouble(measure).toArray();
    }
}
