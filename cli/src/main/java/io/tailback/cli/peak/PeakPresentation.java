package io.tailback.cli.peak;

import io.tailback.Distribution;
import io.tailback.cli.answer.Chart;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Plot.Style;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.peak.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A peak's forecast as people read it. */
final class PeakPresentation {
    /** One interval. */
    record Row(String label, Slice slice, Outcome outcome) {
        Distribution design() {
            return outcome.design();
        }
    }

    private final List<Row> rows;
    private final QueueKeys keys;
    private final TimeUnit unit;
    private final int worst;

    PeakPresentation(List<Row> rows, QueueKeys keys, TimeUnit unit) {
        this.rows = rows;
        this.keys = keys;
        this.unit = unit;
        int longest = 0;
        for (int i = 1; i < rows.size(); i++) {
            longest = rows.get(i).design().mean() > rows.get(longest).design().mean() ? i : longest;
        }
        worst = longest;
    }

    Presentation build() {
        Presentation presentation = new Presentation(headline() + spillback())
                .table(table())
                .chart(this::flows)
                .chart(this::fan)
                .chart(this::distributions)
                .note(definitions())
                .assumption("Assumes " + keys.assumption() + ", at rates that are constant within each interval.");
        keys.storage()
                .ifPresent(held -> presentation.note("Spillback is the chance that the " + keys.queueName()
                        + " is over " + held + " vehicles as the interval ends."));
        return presentation;
    }

    private String definitions() {
        if (keys.isTimed()) {
            return "Queues are those of each interval's last completed cycle. The overflow is what its green leaves"
                    + " behind, and a failure is any overflow. Delay is the mean wait to move off, for a vehicle that"
                    + " arrives in the interval.";
        }
        if (keys.isSignal()) {
            return "Queues and delays are only of the overflow: the vehicles that a green leaves behind, which is a"
                    + " failure. With the signal's timing, the ordinary wait at red is counted too.";
        }
        return "Queues are at the end of each interval, and count the vehicle being served. Delay is the mean time to"
                + " wait and be served, for a vehicle that arrives in the interval.";
    }

    private String headline() {
        double total = rows.stream()
                .mapToDouble(row -> row.outcome.average() * row.slice.duration())
                .sum();
        Row row = rows.get(worst);
        return "The worst interval starts at " + row.label + ": it ends with a mean "
                + keys.queueName() + " of " + Numbers.fixed(row.design().mean(), 1)
                + " vehicles, and a 95th percentile of " + row.design().percentile(0.95) + ". The total "
                + keys.delayName() + " is " + Numbers.significant(unit.hours(total), 4)
                + (unit.known() ? " vehicle-hours." : " vehicles times the unit of time.");
    }

    private String spillback() {
        if (keys.storage().isEmpty()) {
            return "";
        }
        int held = keys.storage().getAsInt();
        Row riskiest = rows.stream()
                .max(Comparator.comparingDouble(row -> row.design().tail(held)))
                .orElseThrow();
        return " The chance of spilling past the storage of " + held + " vehicles reaches "
                + Numbers.percent(riskiest.design().tail(held)) + ", in the interval from " + riskiest.label + ".";
    }

    private Table table() {
        Map<Column, Function<Row, Object>> columns = columns();
        Table table = new Table("The queue by interval", new ArrayList<>(columns.keySet()));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            table.row(columns.values().stream().map(cell -> cell.apply(row)).toArray())
                    .markIf(i == worst);
        }
        return table;
    }

    private Map<Column, Function<Row, Object>> columns() {
        Map<Column, Function<Row, Object>> columns = new LinkedHashMap<>();
        columns.put(Column.text("time"), Row::label);
        columns.put(Column.significant(unit.heading("demand", "veh/h"), 4), row -> unit.rate(row.slice.arrivalRate()));
        columns.put(Column.significant(unit.heading("capacity", "veh/h"), 4), row -> unit.rate(row.slice.capacity()));
        columns.put(Column.fixed("ratio", 2), row -> row.slice.arrivalRate() / row.slice.capacity());
        if (keys.isTimed()) {
            columns.put(
                    Column.fixed("mean overflow (veh)", 2),
                    row -> row.outcome.queue().mean());
        }
        String name = keys.isTimed() ? "end of red" : keys.isSignal() ? "overflow" : "queue";
        columns.put(
                Column.fixed("mean " + name + " (veh)", 2), row -> row.design().mean());
        if (rows.get(0).outcome.isSimulated()) {
            columns.put(Column.fixed("half-width (veh)", 2), row -> row.outcome.halfWidth());
        }
        columns.put(
                Column.fixed("p95 " + name + " (veh)", 0), row -> row.design().percentile(0.95));
        if (keys.isSignal()) {
            columns.put(chance("cycle failure"), row -> row.outcome.queue().tail(0));
        }
        columns.put(
                unit.known() ? Column.fixed(keys.delayName() + " (s/veh)", 1) : Column.significant(keys.delayName(), 4),
                row -> unit.delay(row.outcome.delay()));
        keys.storage()
                .ifPresent(held ->
                        columns.put(chance("spillback"), row -> row.design().tail(held)));
        return columns;
    }

    private static Column chance(String heading) {
        return new Column(heading, true, value -> Numbers.fixed(100 * value, 1) + "%");
    }

    private Plot flows() {
        return byInterval("Demand and capacity", unit.known() ? "veh/h" : "rate")
                .series("demand", Style.BARS, each(row -> unit.rate(row.slice.arrivalRate())))
                .series("capacity", Style.LINE, each(row -> unit.rate(row.slice.capacity())));
    }

    private Plot fan() {
        String title = keys.isTimed()
                ? "The queue at the end of red, in each interval's last cycle"
                : "The " + keys.queueName() + " at the end of each interval";
        Plot fan = byInterval(title, "vehicles")
                .band("5th to 95th percentile", percentile(0.05), percentile(0.95))
                .band("25th to 75th percentile", percentile(0.25), percentile(0.75))
                .series("mean", Style.LINE, each(row -> row.design().mean()));
        keys.storage().ifPresent(held -> fan.rule("storage", held));
        return fan;
    }

    private Chart distributions() {
        return new Chart.Picker(
                "The distribution of the " + keys.queueName(),
                "Interval",
                rows.size(),
                worst,
                i -> Plot.ofDistribution(
                        rows.get(i).label, "vehicles", rows.get(i).design()));
    }

    private Plot byInterval(String title, String yLabel) {
        double[] positions = IntStream.range(0, rows.size()).asDoubleStream().toArray();
        return new Plot(title, "interval", yLabel, positions)
                .named(rows.stream().map(Row::label).toList());
    }

    private double[] percentile(double level) {
        return each(row -> row.design().percentile(level));
    }

    private double[] each(ToDoubleFunction<Row> measure) {
        return rows.stream().mapToDouble(measure).toArray();
    }
}
