package io.tailback.cli.lanes;

import io.tailback.Estimate;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Plot.Style;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.lanes.TurningQueues;
import io.tailback.lanes.TurningResult;
import io.tailback.lanes.TurningSlice;
import io.tailback.lanes.TurningSliceResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Two lanes with turning movements as people read them. A measure is a number, or a simulation's estimate. */
final class TurningPresentation {
    private static final String ASSUMPTION = "Assumes random arrivals and service on two lanes. Turners keep to their"
            + " own side; straight traffic uses both lanes, which share its capacity.";

    private TurningPresentation() {}

    static Presentation steady(TurningResult<?> result) {
        TurningQueues<?> queues = result.queues();
        List<Column> columns = columns(
                result.split(),
                "the lane's 95% half-width",
                Column.text("lane"),
                Column.significant("turning (veh)", 4),
                Column.significant("straight (veh)", 4),
                Column.significant("mean queue (veh)", 4));
        Table table = new Table("The mean queues at equilibrium", columns);
        addRow(table, "left", queues.leftLane(), queues.left(), queues.straightInLeftLane(), queues.leftLane());
        addRow(table, "right", queues.rightLane(), queues.right(), queues.straightInRightLane(), queues.rightLane());
        double[] means = {
            value(queues.left()),
            value(queues.straightInLeftLane()),
            value(queues.straightInRightLane()),
            value(queues.right())
        };
        return new Presentation("The mean queue is " + lanes(queues) + ". " + Numbers.percent(value(result.split()))
                        + " of the straight traffic takes the left lane.")
                .table(table)
                .chart(() -> new Plot("The mean queue by movement", "movement", "vehicles", new double[] {0, 1, 2, 3})
                        .named(List.of("left", "straight, left lane", "straight, right lane", "right"))
                        .series("mean", Style.BARS, means))
                .note("Queues count the vehicle being served.")
                .assumption(ASSUMPTION);
    }

    static <T> Presentation peak(Timeline<TurningSlice> timeline, List<TurningSliceResult<T>> results) {
        int worst = Timeline.worst(each(results, TurningQueues::total));
        List<Column> columns = columns(
                results.get(0).split(),
                "end total's 95% half-width",
                Column.text("time"),
                Column.percent("straight in left lane"),
                Column.fixed("left lane at end", 2),
                Column.fixed("right lane at end", 2),
                Column.fixed("left lane average", 2),
                Column.fixed("right lane average", 2));
        Table table = new Table("The mean queues by interval, in vehicles", columns);
        for (int i = 0; i < results.size(); i++) {
            TurningSliceResult<?> result = results.get(i);
            addRow(
                    table,
                    timeline.label(i),
                    result.queues().total(),
                    result.split(),
                    result.queues().leftLane(),
                    result.queues().rightLane(),
                    result.timeAverage().leftLane(),
                    result.timeAverage().rightLane());
            table.markIf(i == worst);
        }
        return new Presentation(
                        "The worst interval starts at " + timeline.label(worst) + ": it ends with a mean queue of "
                                + lanes(results.get(worst).queues()) + ".")
                .table(table)
                .chart(() -> timeline.plot("The mean queue at the end of each interval")
                        .series(
                                "left lane",
                                results.size() == 1 ? Style.BARS : Style.LINE,
                                each(results, TurningQueues::leftLane))
                        .series(
                                "right lane",
                                results.size() == 1 ? Style.BARS : Style.DASHED,
                                each(results, TurningQueues::rightLane)))
                .note("Queues count the vehicle being served. An average is over the interval.")
                .assumption(ASSUMPTION + " The lanes start empty, and rates are constant within each interval.");
    }

    /** Returns the columns, and one more for a half-width if this measure was simulated. */
    private static List<Column> columns(Object measure, String halfWidthHeading, Column... first) {
        List<Column> columns = new ArrayList<>(List.of(first));
        if (measure instanceof Estimate) {
            columns.add(Column.significant(halfWidthHeading, 2));
        }
        return columns;
    }

    private static void addRow(Table table, String name, Object main, Object... measures) {
        List<Object> cells = new ArrayList<>(List.of(name));
        Arrays.stream(measures).map(TurningPresentation::value).forEach(cells::add);
        if (main instanceof Estimate estimate) {
            cells.add(estimate.halfWidth());
        }
        table.row(cells.toArray());
    }

    private static String lanes(TurningQueues<?> queues) {
        return Numbers.significant(value(queues.leftLane()), 3) + " vehicles in the left lane and "
                + Numbers.significant(value(queues.rightLane()), 3) + " in the right";
    }

    private static <T> double[] each(List<TurningSliceResult<T>> results, Function<TurningQueues<T>, T> measure) {
        return results.stream()
                .mapToDouble(result -> value(measure.apply(result.queues())))
                .toArray();
    }

    private static double value(Object measure) {
        return measure instanceof Estimate estimate ? estimate.value() : (Double) measure;
    }
}
