package io.tailback.cli.tollbooth;

import io.tailback.Estimate;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.cli.tollbooth.Findings.Count;
import io.tailback.cli.tollbooth.Findings.Time;
import io.tailback.tollbooth.Moment;
import io.tailback.tollbooth.PhaseType;
import io.tailback.tollbooth.Queues;
import io.tailback.tollbooth.Tollbooths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tollbooths as a person reads them. */
final class TollboothPresentation {
    private static final int CHART_POINTS = 50;

    private final Tollbooths booths;
    private final Findings found;
    private final TimeUnit unit;

    TollboothPresentation(Tollbooths booths, Findings found, TimeUnit unit) {
        this.booths = booths;
        this.found = found;
        this.unit = unit;
    }

    Presentation of(String lead, ResultKeys asked) {
        int count = booths.servers().size();
        Presentation presentation = new Presentation(lead + (count == 1 ? "One booth runs" : count + " booths run")
                        + " at "
                        + Numbers.percent(found.load()) + " of a capacity of " + unit.flow(found.capacity())
                        + ". The mean wait is "
                        + unit.time(found.waiting().mean().value()) + ", and 95% of vehicles wait "
                        + (found.waiting().p95().value() == 0
                                ? "not at all."
                                : "no more than "
                                        + unit.time(found.waiting().p95().value()) + "."))
                .table(times(asked))
                .table(counts())
                .table(servers())
                .chart(this::waitTail)
                .chart(this::shares)
                .note(
                        "The wait ends at a booth. The departure delay runs from the end of service until the way is clear."
                                + " The sojourn is the whole stay.")
                .assumption("A vehicle drives as far forward as it can, is served at that booth alone, and cannot pass"
                        + " another. Moving up takes no time.")
                .assumption(
                        booths.arrivals().phases() == 1
                                ? "Vehicles arrive at random, at a steady rate."
                                : "Vehicles arrive by the given Markovian arrival process.")
                .assumption("Service times are independent. Where only a mean and a coefficient of variation are given,"
                        + " the shape is a fitted mixture of Erlang or exponential times.")
                .assumption("The queue has unlimited room, and has had time to reach equilibrium.");
        return found.simulated()
                ? presentation.note("A half-width is that of a 95% confidence interval.")
                : presentation;
    }

    private Table times(ResultKeys asked) {
        List<Column> columns = meanColumns(unit.timeHeading("time"));
        columns.add(Column.percent("zero"));
        columns.add(Column.significant("p95", 4));
        double[] levels = asked.common.percentiles();
        Arrays.stream(levels).forEach(level -> columns.add(Column.significant("p" + Numbers.plain(100 * level), 4)));
        Arrays.stream(asked.tailAt)
                .forEach(time -> columns.add(Column.significant("P(>" + Numbers.plain(time) + ")", 4)));
        Table table = new Table("Times", columns);
        List<String> names = List.of("wait", "departure delay", "sojourn");
        List<Time> times = List.of(found.waiting(), found.delay(), found.sojourn());
        for (int i = 0; i < times.size(); i++) {
            Time time = times.get(i);
            List<Object> cells = meanCells(names.get(i), time.mean(), time.variance());
            cells.add(time.p0().value());
            cells.add(time.p95().value());
            Arrays.stream(levels)
                    .forEach(level -> cells.add(time.percentile().apply(level).value()));
            Arrays.stream(asked.tailAt)
                    .forEach(at -> cells.add(time.tail().apply(at).value()));
            table.row(cells.toArray());
        }
        return table;
    }

    private Table counts() {
        List<Column> columns = meanColumns("vehicles");
        columns.add(Column.percent("none"));
        columns.add(Column.significant("p95", 1));
        Table table = new Table("Queues", columns);
        Queues<Count> anyTime = found.queues().apply(Moment.ANY_TIME);
        addCount(table, "waiting", anyTime.waiting());
        addCount(table, "at the booths", anyTime.atServers());
        addCount(table, "in all", anyTime.total());
        addCount(
                table,
                "in all, as an arrival finds",
                found.queues().apply(Moment.ARRIVAL).total());
        addCount(
                table,
                "in all, just after a service",
                found.queues().apply(Moment.AFTER_SERVICE).total());
        return table;
    }

    private void addCount(Table table, String name, Count count) {
        List<Object> cells = meanCells(name, count.mean(), count.variance());
        cells.add(count.p0().value());
        cells.add(count.p95().value());
        table.row(cells.toArray());
    }

    private List<Column> meanColumns(String heading) {
        List<Column> columns = new ArrayList<>(List.of(Column.text(heading), Column.significant("mean", 4)));
        if (found.simulated()) {
            columns.add(Column.significant("half-width", 2));
        }
        columns.add(Column.significant("sd", 4));
        return columns;
    }

    private List<Object> meanCells(String name, Estimate mean, Estimate variance) {
        List<Object> cells = new ArrayList<>(List.of(name, mean.value()));
        if (found.simulated()) {
            cells.add(mean.halfWidth());
        }
        cells.add(Math.sqrt(variance.value()));
        return cells;
    }

    private Table servers() {
        Table table = new Table(
                "Booths, from downstream",
                Column.fixed("booth", 0),
                Column.significant(unit.timeHeading("mean service"), 4),
                Column.significant("sd", 4),
                Column.percent("share"),
                Column.percent("utilisation"));
        for (int k = 0; k < booths.servers().size(); k++) {
            PhaseType service = booths.servers().get(k);
            table.row(
                    k + 1,
                    service.mean(),
                    Math.sqrt(service.variance()),
                    found.shares().get(k).value(),
                    found.utilisations().get(k).value());
        }
        return table;
    }

    private Plot waitTail() {
        double end = found.sojourn().percentile().apply(0.999).value();
        double[] times = IntStream.rangeClosed(0, CHART_POINTS)
                .mapToDouble(i -> end * i / CHART_POINTS)
                .toArray();
        Plot plot = new Plot("The chance of a longer wait", unit.timeHeading("time"), "chance", times)
                .series("wait", Plot.Style.LINE, tails(found.waiting(), times))
                .series("sojourn", Plot.Style.DASHED, tails(found.sojourn(), times))
                .logarithmic();
        double p95 = found.waiting().p95().value();
        return p95 > 0 ? plot.mark("95% wait less", p95, 0.05) : plot;
    }

    private static double[] tails(Time time, double[] times) {
        return Arrays.stream(times).map(at -> time.tail().apply(at).value()).toArray();
    }

    private Plot shares() {
        double[] numbers =
                IntStream.rangeClosed(1, found.shares().size()).asDoubleStream().toArray();
        return new Plot("Each booth's share of the vehicles", "booth, from downstream", "share", numbers)
                .named(Arrays.stream(numbers).mapToObj(Numbers::plain).toList())
                .series(
                        "share",
                        Plot.Style.BARS,
                        found.shares().stream().mapToDouble(Estimate::value).toArray());
    }
}
