package io.tailback.cli.lanes;

import io.tailback.Distribution;
import io.tailback.QueueEstimate;
import io.tailback.cli.answer.Chart;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Plot.Style;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.lanes.LaneChoice;
import io.tailback.lanes.LanesResult;
import io.tailback.lanes.SimulatedLanesResult;
import io.tailback.peak.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shared lanes as people read them. */
record LanesPresentation(int lanes, LaneChoice choice) {
    /** A slice's outcome. The half-width is that of a lane's simulated mean, or else NaN. */
    record Interval(Slice slice, Distribution lane, Distribution total, double halfWidth) {}

    Presentation exact(LanesResult result, int[] jointAt) {
        Presentation presentation = equilibrium(result.lane(), result.total());
        result.correlation()
                .ifPresent(correlation -> presentation.note(
                        "The correlation between two lanes' queues is " + Numbers.fixed(correlation, 2) + "."));
        if (jointAt.length > 0) {
            presentation.note("The chance of queues of " + Arrays.toString(jointAt) + " is "
                    + Numbers.significant(result.probability(jointAt), 5) + ".");
        }
        return presentation;
    }

    Presentation equilibrium(Distribution lane, Distribution total) {
        Table table = summaries();
        addRow(table, "each lane", lane);
        addRow(table, "all lanes", total);
        return equilibrium(lane, total, table);
    }

    Presentation simulated(SimulatedLanesResult result) {
        Table table = summaries();
        addRows(table, "each lane", result.lane());
        addRows(table, "all lanes", result.total());
        return equilibrium(result.lane().distribution(), result.total().distribution(), table);
    }

    private Presentation equilibrium(Distribution lane, Distribution total, Table table) {
        String subject = lanes == 1 ? "The one lane" : "Each of the " + lanes + " lanes";
        return new Presentation(subject + " has a mean queue of " + Numbers.significant(lane.mean(), 3)
                        + " vehicles and a 95th percentile of " + lane.percentile(0.95) + ". It is empty "
                        + Numbers.percent(lane.p0()) + " of the time.")
                .table(table)
                .chart(() -> Plot.ofDistribution("The queue in one lane", "vehicles", lane))
                .chart(() -> Plot.ofDistribution("The queue in all lanes together", "vehicles", total))
                .note("Queues count the vehicle being served.")
                .assumption(assumption() + " Demand has been steady for long enough to reach equilibrium.");
    }

    private static Table summaries() {
        return new Table(
                "The queue at equilibrium",
                Column.text("queue"),
                Column.significant("chance empty", 4),
                Column.significant("mean (veh)", 4),
                Column.significant("variance", 4),
                Column.fixed("p95 (veh)", 1));
    }

    private static void addRow(Table table, String name, Distribution queue) {
        table.row(name, queue.p0(), queue.mean(), queue.variance(), queue.percentile(0.95));
    }

    private static void addRows(Table table, String name, QueueEstimate queue) {
        addRow(table, name, queue.distribution());
        table.row(
                name + ", 95% half-width",
                queue.p0().halfWidth(),
                queue.mean().halfWidth(),
                queue.variance().halfWidth(),
                queue.p95().halfWidth());
    }

    Presentation peak(Timeline<Slice> timeline, List<Interval> intervals) {
        double[] means = intervals.stream()
                .mapToDouble(interval -> interval.lane().mean())
                .toArray();
        int worst = Timeline.worst(means);
        return new Presentation("The worst interval starts at " + timeline.label(worst)
                        + ": it ends with a mean queue of " + Numbers.fixed(means[worst], 1)
                        + " vehicles in each lane, and a 95th percentile of "
                        + intervals.get(worst).lane().percentile(0.95) + ".")
                .table(byInterval(timeline, intervals, worst))
                .chart(() -> timeline.plot("One lane's queue at the end of each interval")
                        .band("5th to 95th percentile", percentile(intervals, 0.05), percentile(intervals, 0.95))
                        .band("25th to 75th percentile", percentile(intervals, 0.25), percentile(intervals, 0.75))
                        .series("mean", Style.LINE, means))
                .chart(() -> new Chart.Picker(
                        "The distribution of one lane's queue",
                        "Interval",
                        intervals.size(),
                        worst,
                        i -> Plot.ofDistribution(
                                timeline.label(i), "vehicles", intervals.get(i).lane())))
                .note("Queues are at the end of each interval, and count the vehicle being served.")
                .assumption(assumption() + " Rates are constant within each interval.");
    }

    private static Table byInterval(Timeline<Slice> timeline, List<Interval> intervals, int worst) {
        boolean simulated = !Double.isNaN(intervals.get(0).halfWidth());
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("time"),
                Column.significant("demand", 4),
                Column.significant("capacity", 4),
                Column.fixed("lane mean (veh)", 2),
                Column.fixed("lane p95 (veh)", 0),
                Column.percent("lane empty"),
                Column.fixed("total mean (veh)", 2),
                Column.fixed("total p95 (veh)", 0)));
        if (simulated) {
            columns.add(Column.significant("lane mean's 95% half-width", 2));
        }
        Table table = new Table("The queue by interval", columns);
        for (int i = 0; i < intervals.size(); i++) {
            Interval interval = intervals.get(i);
            Object[] cells = {
                timeline.label(i),
                interval.slice().arrivalRate(),
                interval.slice().capacity(),
                interval.lane().mean(),
                interval.lane().percentile(0.95),
                interval.lane().p0(),
                interval.total().mean(),
                interval.total().percentile(0.95),
                interval.halfWidth()
            };
            table.row(Arrays.copyOf(cells, columns.size())).markIf(i == worst);
        }
        return table;
    }

    private static double[] percentile(List<Interval> intervals, double level) {
        return intervals.stream()
                .mapToDouble(interval -> interval.lane().percentile(level))
                .toArray();
    }

    private String assumption() {
        return "Assumes that vehicles arrive at random, join "
                + (choice == LaneChoice.RANDOM ? "any lane at random" : "the shortest queue")
                + " and stay in it, and that one random service goes to any lane that has a queue.";
    }
}
