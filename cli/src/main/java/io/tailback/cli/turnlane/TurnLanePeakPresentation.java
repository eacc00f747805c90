package io.tailback.cli.turnlane;

import io.tailback.Distribution;
import io.tailback.cli.answer.Chart;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Plot.Style;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.turnlane.TurnLane;
import io.tailback.turnlane.TurnLaneSlice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A turn lane's peak as people read it. */
record TurnLanePeakPresentation(List<Row> rows, int storage, TimeUnit unit) {
    /** One slice's outcome. The half-widths are those of a simulation. */
    record Row(
            String label,
            TurnLaneSlice slice,
            Distribution queue,
            double blockage,
            @Nullable Double meanHalfWidth,
            @Nullable Double blockageHalfWidth) {}

    Presentation build() {
        int worst = IntStream.range(0, rows.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> rows.get(i).queue().mean()))
                .orElseThrow();
        return new Presentation(headline(rows.get(worst)))
                .table(table(worst))
                .chart(() -> plot("Demand and capacity", unit.known() ? "veh/h" : "rate")
                        .series("demand", Style.BARS, each(this::demand))
                        .series("capacity", Style.LINE, each(this::capacity)))
                .chart(() -> plot("The queue at the end of each interval", "vehicles")
                        .band("5th to 95th percentile", percentile(0.05), percentile(0.95))
                        .series("mean", Style.LINE, each(row -> row.queue().mean())))
                .chart(() -> plot("Blockage at the end of each interval", "%")
                        .series("blockage", Style.LINE, each(row -> 100 * row.blockage())))
                .chart(() -> new Chart.Picker(
                        "The distribution of the queue",
                        "Interval",
                        rows.size(),
                        worst,
                        i -> Plot.ofDistribution(
                                rows.get(i).label(), "vehicles", rows.get(i).queue())))
                .note("Figures are at the end of each interval. The queue counts the vehicles in both lanes and on the"
                        + " shared road. " + TurnLaneKeys.BLOCKAGE)
                .assumption(TurnLaneKeys.ASSUMPTION);
    }

    private String headline(Row worst) {
        Row blocked = Collections.max(rows, Comparator.comparingDouble(Row::blockage));
        return "With a storage of " + storage + ", the worst interval starts at " + worst.label()
                + ": it ends with a mean queue of "
                + Numbers.fixed(worst.queue().mean(), 1)
                + " vehicles, and a 95th percentile of " + worst.queue().percentile(0.95) + ". Blockage reaches "
                + Numbers.percent(blocked.blockage()) + ".";
    }

    private Table table(int worst) {
        boolean simulated = rows.get(0).meanHalfWidth() != null;
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("time"),
                Column.significant(unit.heading("demand", "veh/h"), 4),
                Column.percent("turning"),
                Column.significant(unit.heading("capacity", "veh/h"), 4),
                Column.fixed("mean queue (veh)", 2),
                Column.fixed("p95 queue (veh)", 0),
                Column.percent("blockage")));
        if (simulated) {
            columns.addAll(List.of(Column.significant("mean +/-", 2), Column.percent("blockage +/-")));
        }
        Table table = new Table("The turn lane by interval", columns);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<@Nullable Object> cells = new ArrayList<>(List.of(
                    row.label(),
                    demand(row),
                    row.slice().approach().share(),
                    capacity(row),
                    row.queue().mean(),
                    row.queue().percentile(0.95),
                    row.blockage()));
            if (simulated) {
                cells.add(row.meanHalfWidth());
                cells.add(row.blockageHalfWidth());
            }
            table.row(cells.toArray()).markIf(i == worst);
        }
        return table;
    }

    private double demand(Row row) {
        return unit.rate(row.slice().approach().arrivalRate());
    }

    private double capacity(Row row) {
        return unit.rate(TurnLane.ofStorage(row.slice().approach(), storage).capacity());
    }

    private Plot plot(String title, String yLabel) {
        return new Plot(
                        title,
                        "interval",
                        yLabel,
                        IntStream.range(0, rows.size()).asDoubleStream().toArray())
                .named(rows.stream().map(Row::label).toList());
    }

    private double[] percentile(double level) {
        return each(row -> row.queue().percentile(level));
    }

    private double[] each(ToDoubleFunction<Row> measure) {
        return rows.stream().mapToDouble(measure).toArray();
    }
}
