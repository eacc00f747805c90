package io.tailback.cli.peak;

import io.tailback.Distribution;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.formulas.GeneralArrivals;
import io.tailback.formulas.HyperExponential;
import io.tailback.formulas.MorseSeries;
import io.tailback.formulas.MultiServer;
import io.tailback.formulas.PollaczekKhinchin;
import io.tailback.formulas.QueueBalance;
import io.tailback.formulas.Relaxation;
import io.tailback.formulas.SignalEquilibrium;
import io.tailback.internal.Computation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code formula} scenario: one closed form, by name. */
final class FormulaModel {
    private static final List<String> NAMES = List.of(
            "morse",
            "balance",
            "relaxation",
            "pollaczek-khinchin",
            "general-arrivals",
            "hyper-exponential",
            "mmc",
            "signal");
    private static final List<String> PLAIN = List.of("formula");
    private static final List<String> WITH_LISTS = List.of("formula", "percentiles", "distribution");

    private record Evaluated(SolverReport solver) implements Result {}

    private final Fields in;
    private final Map<String, Object> out = new LinkedHashMap<>();
    private @Nullable Distribution queue;
    private String method = "closed form";
    private List<String> approximations = List.of();

    private FormulaModel(Fields scenario) {
        in = scenario;
    }

    static Answer answer(Fields scenario, Solver solver) {
        String name = scenario.get("formula").choice(NAMES);
        FormulaModel model = new FormulaModel(scenario);
        Evaluated evaluated = solver.solve(computation -> model.evaluate(name, computation));
        return new Answer(model.out, evaluated.solver(), () -> model.presentation(name));
    }

    private Evaluated evaluate(String name, Computation computation) {
        switch (name) {
            case "morse" -> morse();
            case "balance" -> balance();
            case "relaxation" -> relaxation();
            case "pollaczek-khinchin" -> pollaczekKhinchin();
            case "general-arrivals" -> generalArrivals();
            case "hyper-exponential" -> hyperExponential();
            case "mmc" -> multiServer();
            default -> signal();
        }
        return new Evaluated(
                approximations.isEmpty()
                        ? computation.report(method, 0)
                        : computation.reportApproximation(method, approximations));
    }

    private void morse() {
        in.allow(WITH_LISTS, "arrivalRate", "capacity", "places", "initial", "time");
        MorseSeries series = MorseSeries.of(in.number("arrivalRate"), in.number("capacity"), in.integer("places"));
        int initial = in.integer("initial", 0);
        Distribution after = series.after(initial, in.number("time"));
        summarise(after);
        out.put("full", after.probability(in.integer("places")));
        method = series.isSummable(initial, in.number("time")) ? method : "uniformization";
    }

    private void balance() {
        in.allow(PLAIN, "duration", "arrivalRate", "capacity", "mean", "variance", "utilisation", "timeAverage");
        QueueBalance balance = QueueBalance.of(in.number("duration"), in.number("arrivalRate"), in.number("capacity"))
                .withStart(in.number("mean", 0), in.number("variance", 0));
        if (in.has("utilisation") || in.has("timeAverage")) {
            double mean = balance.mean(in.number("utilisation"));
            out.put("mean", mean);
            if (in.has("timeAverage")) {
                double average = in.number("timeAverage");
                out.put(
                        "variance",
                        balance.variance(mean, average)
                                .orElseThrow(() -> in.invalid(
                                        "timeAverage", "does not fit the other keys: the variance would be negative")));
                out.put(
                        "overflowVariance",
                        balance.overflowVariance(mean, average).orElse(Double.NaN));
            }
        } else {
            out.put("mean", balance.saturatedMean());
            out.put("variance", balance.saturatedVariance());
            out.put("timeAverage", balance.saturatedTimeAverage());
            approximations = List.of("With no utilisation given, this is the limit of a queue that never empties.");
        }
    }

    private void relaxation() {
        in.allow(PLAIN, "arrivalRate", "capacity", "stages", "precision");
        Relaxation relaxation = Relaxation.of(in.number("arrivalRate"), in.number("capacity"));
        out.put("time", relaxation.time());
        out.put("initialTime", relaxation.initialTime(in.integer("stages", 1)));
        if (in.has("precision")) {
            out.put("events", relaxation.eventsFor(in.number("precision")));
        }
    }

    private void pollaczekKhinchin() {
        in.allow(PLAIN, "load", "serviceVariation", "serviceSkewness", "dispersion", "batch", "unitInService");
        PollaczekKhinchin formula = PollaczekKhinchin.of(in.number("load"));
        double variation = in.number("serviceVariation", 1);
        formula = in.has("serviceSkewness")
                ? formula.withService(variation, in.number("serviceSkewness"))
                : formula.withService(variation);
        if (in.has("batch") || in.has("dispersion")) {
            formula = in.oneOf("batch", "dispersion").equals("batch")
                    ? formula.withBatch(in.integer("batch"))
                    : formula.withDispersion(in.number("dispersion"));
        }
        if (in.has("unitInService") && !in.flag("unitInService")) {
            formula = formula.withoutUnitInService();
        }
        out.put("mean", formula.mean());
        out.put("variance", formula.variance());
        if (!formula.isExact()) {
            approximations = List.of("At a dispersion below 1 the formulas are approximations.");
        }
    }

    private void generalArrivals() {
        in.allow(WITH_LISTS, "load", "stages", "shares", "rates");
        double load = in.number("load");
        GeneralArrivals formula;
        if (in.has("stages")) {
            formula = GeneralArrivals.erlang(
                    load, in.allow(WITH_LISTS, "load", "stages").integer("stages"));
        } else if (in.has("shares") || in.has("rates")) {
            formula = GeneralArrivals.hyperExponential(load, mixture());
        } else {
            formula = GeneralArrivals.scheduled(load);
        }
        summarise(formula.queue());
        out.put("root", formula.root());
    }

    private void hyperExponential() {
        in.allow(PLAIN, "shares", "rates");
        HyperExponential times = mixture();
        out.put("mean", times.mean());
        out.put("variation", times.variation());
        out.put("skewness", times.skewness());
        out.put("randomness", times.randomness());
    }

    private void multiServer() {
        in.allow(PLAIN, "servers", "load");
        MultiServer formula = MultiServer.of(in.integer("servers"), in.number("load"));
        out.put("p0", formula.p0());
        out.put("mean", formula.mean());
        out.put("variance", formula.variance());
        out.put("waitingChance", formula.waitingChance());
        out.put("meanWaiting", formula.meanWaiting());
    }

    private void signal() {
        in.allow(PLAIN, "greenCapacity", "load", "greenShare");
        SignalEquilibrium formula = SignalEquilibrium.of(in.integer("greenCapacity"), in.number("load"));
        double share = in.number("greenShare", 0);
        out.put("mean", formula.meanOverflow(share));
        if (in.has("greenShare")) {
            out.put("meanAtEndOfRed", formula.meanAtEndOfRed(share));
            out.put("cycleAverage", formula.meanQueue(share));
        }
    }

    private HyperExponential mixture() {
        return HyperExponential.of(in.get("shares").numbers(), in.get("rates").numbers());
    }

    private void summarise(Distribution lengths) {
        queue = lengths;
        CommonKeys.of(in).putSummary(out, lengths);
    }

    private Presentation presentation(String name) {
        Table table = Table.ofMeasures("The " + name + " formula");
        out.forEach((key, value) -> {
            if (value instanceof Number) {
                table.row(key, value);
            }
        });
        String main = out.containsKey("mean") ? "mean" : "time";
        double value = out.get(main) instanceof Double number ? number : Double.NaN;
        String shown = Double.isFinite(value) ? Numbers.significant(value, 4) : "infinity";
        Presentation presentation =
                new Presentation("The " + name + " formula gives a " + main + " of " + shown + ".").table(table);
        Distribution lengths = queue;
        return lengths == null
                ? presentation
                : presentation.chart(() -> Plot.ofDistribution("The distribution of the queue", "vehicles", lengths));
    }
}
