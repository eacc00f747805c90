package io.tailback.cli.turnlane;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Plot.Style;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.turnlane.Approach;
import io.tailback.turnlane.TurnLane;
import io.tailback.turnlane.TurnLaneEstimate;
import io.tailback.turnlane.TurnLaneResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A turn lane as people read it.
 *
 * @param interval the label of the worst interval, if there were several
 * @param limits in words, what the lane was sized for; empty if its length was given
 * @param spacing the metres that one vehicle takes
 */
record TurnLanePresentation(
        TurnLane lane, @Nullable String interval, String limits, List<Integer> tailAt, double spacing, TimeUnit unit) {
    private static final double FOOT = 0.3048;

    /** Past this storage each further length is a long solve, so only the one before it is shown. */
    private static final int QUICK_STORAGE = 200;

    private static final int CHART_POINTS = 24;

    Presentation exact(TurnLaneResult result, Solver solver) {
        Neighbours neighbours = new Neighbours(result, solver);
        return explained(new Presentation(headline(Numbers.percent(result.blockage()), result.meanDelay()))
                .table(neighbours.table())
                .chart(() -> neighbours.plot("Blockage", "%", neighbours.of(each -> 100 * each.blockage())))
                .chart(() -> neighbours.plot(
                        "Delay", unit.known() ? "s/veh" : "time", neighbours.of(each -> unit.delay(each.meanDelay()))))
                .chart(() -> neighbours
                        .plot(
                                "Capacity",
                                unit.known() ? "veh/h" : "rate",
                                storage -> unit.rate(at(storage).capacity()))
                        .rule("demand", unit.rate(lane.approach().arrivalRate())))
                .chart(() -> tailPlot(result.adjustedQueue()))
                .chart(() -> Plot.ofDistribution("The number of vehicles present", "vehicles", result.queue()))
                .note("The queue counts the vehicles in both lanes and on the shared road. A length with no figures"
                        + " has a capacity below the demand."));
    }

    Presentation simulated(TurnLaneEstimate estimate) {
        Table table = new Table(
                "Simulated measures",
                Column.text("measure"),
                Column.significant("value", 4),
                Column.significant("95% half-width", 2));
        row(table, "blockage", estimate.blockage(), 1);
        row(table, unit.heading("delay", "s/veh"), estimate.meanDelay(), unit.delay(1));
        row(table, "mean queue (veh)", estimate.queue().mean(), 1);
        row(table, "p95 queue (veh)", estimate.queue().p95(), 1);
        for (int at : tailAt) {
            row(table, "chance of a queue past " + at, estimate.adjustedTail(at), 1);
        }
        String blockage = "about " + Numbers.percent(estimate.blockage().value());
        Presentation presentation = new Presentation(
                        headline(blockage, estimate.meanDelay().value()))
                .table(table)
                .chart(() -> Plot.ofDistribution(
                        "The number of vehicles present",
                        "vehicles",
                        estimate.queue().distribution()));
        if (!limits.isEmpty() || interval != null) {
            presentation.note("The case was chosen by the exact method, and then simulated.");
        }
        return explained(presentation);
    }

    private static void row(Table table, String name, Estimate estimate, double scale) {
        table.row(name, scale * estimate.value(), scale * estimate.halfWidth());
    }

    private Presentation explained(Presentation presentation) {
        return presentation
                .note(TurnLaneKeys.BLOCKAGE + " Lengths allow " + Numbers.significant(spacing, 4) + " m a vehicle.")
                .assumption(TurnLaneKeys.ASSUMPTION);
    }

    private String headline(String blockage, double delay) {
        String length = lane.storage() + (lane.storage() == 1 ? " vehicle (" : " vehicles (")
                + Numbers.fixed(lane.storage() * spacing, 1) + " m)";
        String opening;
        if (limits.isEmpty()) {
            opening = lane.storage() == 0 ? "With no turn lane, blockage" : "With storage for " + length + ", blockage";
        } else {
            opening = (lane.storage() == 0
                            ? "No turn lane is needed to keep "
                            : "The recommended storage is " + length + ", the least that keeps ")
                    + limits + ". Blockage";
        }
        return worstInterval() + opening + " is " + blockage + ", the mean delay is "
                + Numbers.significant(unit.delay(delay), 3) + (unit.known() ? " s" : "") + " and the capacity is "
                + rate(lane.capacity()) + ".";
    }

    private String worstInterval() {
        Approach traffic = lane.approach();
        return interval == null
                ? ""
                : "The worst interval is " + interval + ", with a demand of " + rate(traffic.arrivalRate())
                        + " of which " + Numbers.percent(traffic.share()) + " turns. ";
    }

    private String rate(double perUnit) {
        return Numbers.significant(unit.rate(perUnit), 4) + (unit.known() ? " veh/h" : "");
    }

    private TurnLane at(int storage) {
        return TurnLane.ofStorage(lane.approach(), storage);
    }

    private Plot tailPlot(Distribution adjusted) {
        int furthest = Math.max(adjusted.percentile(1 - 1e-6), tailAt.stream().reduce(4, Math::max));
        int stride = furthest / 200 + 1;
        int[] lengths =
                IntStream.rangeClosed(0, furthest / stride).map(i -> i * stride).toArray();
        Plot plot = new Plot(
                        "The chance that the queue reaches further back",
                        "vehicles from the stop line",
                        "probability",
                        Arrays.stream(lengths).asDoubleStream().toArray())
                .series(
                        "adjusted tail",
                        Style.LINE,
                        Arrays.stream(lengths).mapToDouble(adjusted::tail).toArray())
                .logarithmic();
        for (int at : tailAt) {
            plot.mark("past " + at, at, adjusted.tail(at));
        }
        return plot;
    }

    /** The same traffic on lanes of other lengths, each solved once. */
    private final class Neighbours {
        private final Map<Integer, TurnLaneResult> solved = new HashMap<>();
        private final Solver solver;
        private final int chosen = lane.storage();

        Neighbours(TurnLaneResult result, Solver solver) {
            this.solver = solver;
            solved.put(chosen, result);
        }

        /** Returns a measure by storage, which is NaN where there is no equilibrium. */
        IntToDoubleFunction of(ToDoubleFunction<TurnLaneResult> measure) {
            return storage -> {
                TurnLane other = !tailAt.isEmpty() ? at(storage).withDetail() : at(storage);
                return other.isStable()
                        ? measure.applyAsDouble(solved.computeIfAbsent(storage, key -> solver.solve(other)))
                        : Double.NaN;
            };
        }

        private IntStream near() {
            return chosen > QUICK_STORAGE
                    ? IntStream.of(chosen - 1, chosen)
                    : IntStream.rangeClosed(Math.max(0, chosen - 2), chosen + 2);
        }

        Table table() {
            List<Column> columns = new ArrayList<>(List.of(
                    Column.fixed("storage (veh)", 0),
                    Column.fixed("length (m)", 1),
                    Column.fixed("length (ft)", 0),
                    Column.percent("blockage"),
                    unit.known() ? Column.fixed("delay (s/veh)", 1) : Column.significant("delay", 4),
                    Column.significant(unit.heading("capacity", "veh/h"), 4),
                    Column.fixed("mean queue (veh)", 2),
                    Column.fixed("p95 queue (veh)", 0)));
            tailAt.forEach(at -> columns.add(Column.significant("chance past " + at, 3)));
            Table table = new Table("This length and its neighbours", columns);
            near().forEach(storage -> table.row(cells(storage).toArray()).markIf(storage == chosen));
            return table;
        }

        private List<Number> cells(int storage) {
            List<Number> cells = new ArrayList<>(List.of(
                    storage,
                    storage * spacing,
                    storage * spacing / FOOT,
                    of(TurnLaneResult::blockage).applyAsDouble(storage),
                    of(each -> unit.delay(each.meanDelay())).applyAsDouble(storage),
                    unit.rate(at(storage).capacity()),
                    of(each -> each.queue().mean()).applyAsDouble(storage),
                    of(each -> each.queue().percentile(0.95)).applyAsDouble(storage)));
            for (int at : tailAt) {
                cells.add(of(each -> each.adjustedQueue().tail(at)).applyAsDouble(storage));
            }
            return cells;
        }

        Plot plot(String name, String yLabel, IntToDoubleFunction measure) {
            int furthest = Math.min(QUICK_STORAGE, 2 * chosen + 6);
            int stride = furthest / CHART_POINTS + 1;
            int[] storages = IntStream.concat(
                            near(), IntStream.rangeClosed(0, furthest / stride).map(i -> i * stride))
                    .distinct()
                    .sorted()
                    .toArray();
            return new Plot(
                            name + " against storage",
                            "storage (vehicles)",
                            yLabel,
                            Arrays.stream(storages).asDoubleStream().toArray())
                    .series(
                            name,
                            Style.LINE,
                            Arrays.stream(storages).mapToDouble(measure).toArray())
                    .mark(limits.isEmpty() ? "this lane" : "recommended", chosen, measure.applyAsDouble(chosen));
        }
    }
}
