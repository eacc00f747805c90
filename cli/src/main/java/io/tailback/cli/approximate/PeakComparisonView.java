package io.tailback.cli.approximate;

import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Plot.Style;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A peak's comparisons as people read them. */
record PeakComparisonView(Site site, List<String> labels, List<PeakComparison> slices, String combination) {
    private record Field(Column column, Function<PeakComparison, @Nullable Object> cell) {}

    /** Returns the exact answer's presentation, with the comparison as its main table. */
    Presentation addTo(Presentation exact) {
        Measure second = site.isSignal() ? Measure.TIME_AVERAGE : Measure.P95;
        List<Field> queues = fields(Measure.MEAN);
        queues.addAll(fields(second));
        exact.mainTable(table(delayCaption(), delayFields()))
                .mainTable(table("The exact queue beside the approximations, in vehicles", queues))
                .chart(() -> plot("The mean queue", Measure.MEAN))
                .chart(() -> plot(site.isSignal() ? "The average overflow" : "The 95th-percentile queue", second))
                .chart(() -> plot(delayCaption(), Measure.DELAY));
        for (Measure measure : List.of(Measure.MEAN, second, Measure.DELAY)) {
            List<String> errors = approximations(measure).stream()
                    .map(formula -> largestError(formula, measure))
                    .toList();
            if (!errors.isEmpty()) {
                exact.note("The largest errors in the " + measure.heading + ": " + String.join("; ", errors) + ".");
            }
        }
        return exact.note("Only the columns headed exact are exact. The others are approximations, and an error is the"
                + " approximation less the exact value."
                + (approximations(Measure.VARIANCE).isEmpty() ? "" : " The sheared method is " + combination + ".")
                + (site.isSignal()
                        ? " The mean is the overflow at an interval's end, and the average is over the interval."
                        : "")
                + " The manuals' formulas start each interval with no queue.");
    }

    private String delayCaption() {
        if (site.unitSeconds() == 0) {
            return "Delay";
        }
        return site.isSignal() ? "Delay, in seconds" : "Control delay, in seconds, with the HCM's 5 s for stopping";
    }

    private List<Field> delayFields() {
        List<Field> fields = fields(Measure.DELAY);
        if (site.isGraded()) {
            for (Formula formula : List.of(Formula.EXACT, Formula.HCM)) {
                fields.add(new Field(Column.text(formula.heading + " (LOS)"), slice -> slice.grade(formula)));
            }
        }
        return fields;
    }

    private List<Field> fields(Measure measure) {
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(
                column("exact (" + measure.heading + ")", measure), slice -> value(slice, Formula.EXACT, measure)));
        for (Formula formula : approximations(measure)) {
            String name = formula.heading;
            fields.add(new Field(
                    column(name + " (" + measure.heading + ")", measure), slice -> value(slice, formula, measure)));
            fields.add(new Field(
                    column(name + " (" + measure.heading + " error)", measure),
                    slice -> error(slice, formula, measure)));
        }
        return fields;
    }

    private Column column(String heading, Measure measure) {
        if (measure == Measure.DELAY && site.unitSeconds() == 0) {
            return Column.significant(heading, 3);
        }
        return Column.fixed(heading, measure == Measure.P95 || measure == Measure.DELAY ? 1 : 2);
    }

    private Table table(String caption, List<Field> fields) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("time"), Column.fixed("ratio", 2)));
        fields.forEach(field -> columns.add(field.column));
        Table table = new Table(caption, columns);
        for (int i = 0; i < slices.size(); i++) {
            List<@Nullable Object> cells =
                    new ArrayList<>(List.of(labels.get(i), slices.get(i).load()));
            for (Field field : fields) {
                cells.add(field.cell.apply(slices.get(i)));
            }
            table.row(cells.toArray());
        }
        return table;
    }

    private Plot plot(String title, Measure measure) {
        String unit = measure != Measure.DELAY ? "vehicles" : site.unitSeconds() > 0 ? "seconds" : "delay";
        double[] places = IntStream.range(0, slices.size()).asDoubleStream().toArray();
        Plot plot = new Plot(title + ": exact and approximate", "interval", unit, places).named(labels);
        plot.series("exact", Style.LINE, series(Formula.EXACT, measure));
        approximations(measure)
                .forEach(formula -> plot.series(formula.heading, Style.DASHED, series(formula, measure)));
        return plot;
    }

    private double[] series(Formula formula, Measure measure) {
        return slices.stream()
                .mapToDouble(slice -> value(slice, formula, measure))
                .toArray();
    }

    private String largestError(Formula formula, Measure measure) {
        int worst = 0;
        double largest = -1;
        for (int i = 0; i < slices.size(); i++) {
            double size = Math.abs(error(slices.get(i), formula, measure));
            if (size > largest) {
                largest = size;
                worst = i;
            }
        }
        return formula.heading + " " + Numbers.significant(error(slices.get(worst), formula, measure), 3) + " at "
                + labels.get(worst);
    }

    /** Returns those that estimate a measure. Akcelik's calibrated form is left to the result keys, to save width. */
    private List<Formula> approximations(Measure measure) {
        return Arrays.stream(Formula.values())
                .filter(formula -> formula != Formula.EXACT && formula != Formula.AKCELIK_CALIBRATED)
                .filter(formula ->
                        slices.stream().anyMatch(slice -> !Double.isNaN(slice.figures.value(formula, measure))))
                .toList();
    }

    private double value(PeakComparison slice, Formula formula, Measure measure) {
        double value = slice.figures.value(formula, measure);
        return measure == Measure.DELAY ? site.shown(value) : value;
    }

    private double error(PeakComparison slice, Formula formula, Measure measure) {
        double error = slice.figures.error(formula, measure);
        return measure == Measure.DELAY ? site.inSeconds(error) : error;
    }
}
