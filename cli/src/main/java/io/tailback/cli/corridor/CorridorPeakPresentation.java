package io.tailback.cli.corridor;

import io.tailback.Distribution;
import io.tailback.cli.answer.Chart;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.corridor.CrowdSlice;
import io.tailback.corridor.CrowdSliceEstimate;
import io.tailback.corridor.CrowdSliceResult;
import io.tailback.corridor.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A link through a peak, as people read it. */
final class CorridorPeakPresentation {
    /** One slice, stepped or simulated. Only a simulated one has a half-width, which is that of its mean. */
    record Line(
            CrowdSlice slice,
            double end,
            Distribution occupancy,
            double halfWidth,
            double throughput,
            double blocking,
            double turnedAway) {
        static Line of(CrowdSliceResult result) {
            return new Line(
                    result.slice(),
                    result.end(),
                    result.occupancy(),
                    Double.NaN,
                    result.throughput(),
                    result.blocking(),
                    result.turnedAway());
        }

        static Line of(CrowdSliceEstimate estimate) {
            return new Line(
                    estimate.slice(),
                    estimate.end(),
                    estimate.occupancy().distribution(),
                    estimate.occupancy().mean().halfWidth(),
                    estimate.throughput().value(),
                    estimate.blocking().value(),
                    estimate.turnedAway().value());
        }
    }

    private final Link link;
    private final List<Line> lines;
    private final Words words;
    private final int fullest;

    CorridorPeakPresentation(Link link, List<Line> lines) {
        this.link = link;
        this.lines = lines;
        words = Words.of(link);
        int most = 0;
        for (int i = 1; i < lines.size(); i++) {
            most = lines.get(i).occupancy.mean() > lines.get(most).occupancy.mean() ? i : most;
        }
        fullest = most;
    }

    Presentation build() {
        Line worst = lines.get(fullest);
        String headline = "It is fullest at time " + Numbers.plain(worst.end) + ", with a mean of "
                + Numbers.fixed(worst.occupancy.mean(), 1) + " " + words.who() + " in its " + link.capacity()
                + " places. In all, "
                + Numbers.fixed(Arrays.stream(each(Line::turnedAway)).sum(), 1)
                + " are turned away on average.";
        return new Presentation(headline)
                .table(table())
                .chart(this::flows)
                .chart(this::fan)
                .chart(() -> new Chart.Picker(
                        "The distribution of the occupancy", "Time", lines.size(), fullest, this::bars))
                .note("Occupancy is at the end of each slice; throughput and blocking are averaged over it.")
                .assumption(words.speedAssumption())
                .assumption(
                        "Unlike the equilibrium, a peak assumes exponential service: the distance that each has to go is random.");
    }

    private Table table() {
        boolean simulated = !Double.isNaN(lines.get(0).halfWidth);
        List<Column> columns = new ArrayList<>(List.of(
                Column.significant(words.timeHeading("end"), 8),
                Column.significant(words.rateHeading("arrivals"), 4),
                Column.significant(words.rateHeading("throughput"), 4),
                Column.fixed("blocking", 4),
                Column.fixed("turned away", 1),
                Column.fixed("p95 occupancy", 0),
                Column.fixed("mean occupancy", 2)));
        if (simulated) {
            columns.add(Column.significant("95% half-width", 2));
        }
        Table table = new Table("The occupancy by slice", columns);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Object[] cells = {
                line.end,
                line.slice.arrivalRate(),
                line.throughput,
                line.blocking,
                line.turnedAway,
                line.occupancy.percentile(0.95),
                line.occupancy.mean(),
                line.halfWidth
            };
            table.row(Arrays.copyOf(cells, columns.size())).markIf(i == fullest);
        }
        return table;
    }

    private Plot flows() {
        return bySlice("Arrivals and throughput", words.rateHeading("rate"))
                .series("arrivals", Plot.Style.BARS, each(line -> line.slice.arrivalRate()))
                .series("throughput", Plot.Style.LINE, each(Line::throughput));
    }

    private Plot fan() {
        return bySlice("The occupancy at the end of each slice", words.who())
                .band("5th to 95th percentile", percentile(0.05), percentile(0.95))
                .band("25th to 75th percentile", percentile(0.25), percentile(0.75))
                .series("mean", Plot.Style.LINE, each(line -> line.occupancy.mean()))
                .rule("capacity", link.capacity());
    }

    private Plot bars(int slice) {
        return Plot.ofDistribution(Numbers.plain(lines.get(slice).end), words.who(), lines.get(slice).occupancy);
    }

    private Plot bySlice(String title, String yLabel) {
        return new Plot(
                        title,
                        words.timeHeading("end of slice"),
                        yLabel,
                        IntStream.range(0, lines.size()).asDoubleStream().toArray())
                .named(lines.stream().map(line -> Numbers.plain(line.end)).toList());
    }

    private double[] percentile(double level) {
        return each(line -> line.occupancy.percentile(level));
    }

    private double[] each(ToDoubleFunction<Line> measure) {
        return lines.stream().mapToDouble(measure).toArray();
    }
}
