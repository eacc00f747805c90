package io.tailback.cli.approximate;

import io.tailback.Distribution;
import io.tailback.approximate.fit.Diffusion;
import io.tailback.approximate.fit.Shape;
import io.tailback.approximate.practice.SignalFormulas;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.peak.Equilibrium;
import io.tailback.peak.EquilibriumResult;
import io.tailback.peak.QueueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exact equilibrium, and every formula that applies to it. */
final class EquilibriumComparison {
    final Comparison figures = new Comparison();
    private final Site site;

    EquilibriumComparison(Site site, Equilibrium problem, EquilibriumResult exact) {
        this.site = site;
        Distribution queue = exact.queue();
        figures.putSummary(Formula.EXACT, queue);
        double load = problem.arrivalRate() == 0 ? 0 : problem.arrivalRate() / problem.capacity();
        if (site.isSignal()) {
            SignalFormulas signal =
                    SignalFormulas.of(load, site.type().greenCapacity().orElseThrow());
            addSignalFormulas(signal);
            exact.signal().ifPresent(timed -> {
                figures.put(Formula.EXACT, Measure.CYCLE_AVERAGE, timed.cycleAverage());
                figures.put(Formula.WEBSTER, Measure.CYCLE_AVERAGE, signal.websterQueue(site.greenShare()));
            });
        } else if (site.type().equals(QueueType.mm1())) {
            figures.putSummary(Formula.DIFFUSION, Diffusion.of(load, 1).equilibrium());
        }
        addFit(Formula.SINGLY_NESTED, Shape.SINGLY_NESTED, queue);
        addFit(Formula.DOUBLY_NESTED, Shape.DOUBLY_NESTED, queue);
        addFit(Formula.WEIGHTED_NORMAL, Shape.WEIGHTED_NORMAL, queue);
    }

    private void addSignalFormulas(SignalFormulas signal) {
        figures.put(Formula.THESIS, Measure.MEAN, signal.mean());
        figures.put(Formula.THESIS, Measure.VARIANCE, signal.variance());
        figures.put(Formula.THESIS, Measure.P0, signal.p0());
        figures.put(Formula.THESIS, Measure.P95, signal.distribution().percentile(0.95));
        figures.putSummary(Formula.GAMMA, signal.gammaDistribution());
        figures.put(Formula.EFFECTIVE_LOAD, Measure.MEAN, signal.effectiveLoadMean());
        figures.put(Formula.LINK_FUNCTION, Measure.MEAN, signal.linkFunctionMean());
        figures.put(Formula.CRONJE_NEWELL, Measure.MEAN, signal.cronjeNewellMean());
        figures.put(Formula.MILLER, Measure.MEAN, signal.millerMean());
        figures.put(Formula.WEBSTER, Measure.MEAN, signal.websterRandomMean());
    }

    private void addFit(Formula formula, Shape shape, Distribution exact) {
        if (shape.fits(exact.p0(), exact.mean(), exact.variance())) {
            figures.putSummary(formula, shape.fit(exact.p0(), exact.mean(), exact.variance()));
        }
    }

    /** Returns the exact answer's presentation, with the comparison as its main table. */
    Presentation addTo(Presentation exact) {
        List<Measure> measures = new ArrayList<>(List.of(Measure.MEAN, Measure.VARIANCE, Measure.P0, Measure.P95));
        if (site.isTimed()) {
            measures.add(Measure.CYCLE_AVERAGE);
            exact.note("The column headed whole is the whole queue, averaged over red and green alike.");
        }
        List<Column> columns = new ArrayList<>(List.of(Column.text("method")));
        for (Measure measure : measures) {
            int decimals = measure == Measure.P95 ? 0 : 3;
            columns.add(Column.fixed(measure.heading, decimals));
            columns.add(Column.fixed(measure.heading + " (error)", decimals));
        }
        Table table = new Table(
                "The exact " + (site.isSignal() ? "overflow " : "") + "queue beside the approximations", columns);
        for (Formula formula : figures.formulas()) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(formula.heading));
            for (Measure measure : measures) {
                cells.add(figures.value(formula, measure));
                cells.add(formula == Formula.EXACT ? Double.NaN : figures.error(formula, measure));
            }
            table.row(cells.toArray());
        }
        return exact.mainTable(table)
                .note(
                        "Each method but the first is an approximation, and an error is its value less the exact one. A fit is"
                                + " given the exact p0, mean and variance, so only its shape is tested.");
    }
}
