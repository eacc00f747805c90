package io.tailback.cli.peak;

import io.tailback.Distribution;
import io.tailback.SolverReport;
import io.tailback.approximate.Sheared;
import io.tailback.approximate.ShearedResult;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.approximate.Approximations;
import io.tailback.cli.output.Reports;
import io.tailback.cli.peak.PeakPresentation.Row;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.cli.scenario.Value;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakEstimate;
import io.tailback.peak.PeakResult;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import io.tailback.peak.Start;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code peak} scenario. */
public final class PeakModel {
    /** A slice as the scenario gives it, with the times at which it starts and ends, and any queue to restart from. */
    private record Given(
            Slice slice,
            @Nullable String label,
            double start,
            double end,
            @Nullable Start restart) {}

    private final QueueKeys keys;
    private final CommonKeys common;
    private final Outcome.Writer writer;
    private final List<Given> given = new ArrayList<>();
    private final List<Map<String, Object>> slices = new ArrayList<>();
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<SliceResult> exact = new ArrayList<>();

    private PeakModel(Fields scenario) {
        keys = QueueKeys.of(scenario);
        common = CommonKeys.of(scenario);
        writer = new Outcome.Writer(keys, common);
    }

    static Answer answer(Fields scenario, Solver solver) {
        scenario.allow(
                CommonKeys.ALL,
                "slices",
                "queue",
                "initial",
                "storage",
                "spacing",
                "timeUnit",
                "compare",
                "combination",
                "shape");
        String method = scenario.choice("method", "exact", "simulation", "sheared");
        PeakModel model = new PeakModel(scenario);
        TimeUnit unit = TimeUnit.of(scenario);
        Approximations approximations = Approximations.of(scenario, model.keys.type(), unit.seconds());
        List<Peak> runs = model.runs(scenario);
        List<SolverReport> reports = new ArrayList<>();
        for (Peak run : runs) {
            reports.add(
                    switch (method) {
                        case "simulation" -> model.simulate(run, solver);
                        case "sheared" -> model.shear(approximations.sheared(run), solver);
                        default -> model.solve(run, solver);
                    });
        }
        Answer answer = new Answer(
                Map.of("slices", model.slices),
                Reports.combined(reports),
                () -> new PeakPresentation(model.rows(), model.keys, unit).build());
        return approximations.compare(
                answer,
                runs,
                model.exact,
                model.slices,
                () -> model.rows().stream().map(Row::label).toList(),
                solver);
    }

    /** Reads the slices, and returns a peak for each stretch between restarts. */
    private List<Peak> runs(Fields scenario) {
        Start initial = scenario.has("initial") ? start(scenario.get("initial")) : Start.empty();
        List<Peak> runs = new ArrayList<>();
        List<Slice> run = new ArrayList<>();
        Start start = initial;
        for (Value value : scenario.get("slices").list()) {
            Given next = slice(value, initial);
            Start restart = next.restart();
            if (restart != null) {
                if (!run.isEmpty()) {
                    runs.add(Peak.of(run).withQueue(keys.type()).withStart(start));
                    run.clear();
                }
                start = restart;
            }
            given.add(next);
            run.add(next.slice());
        }
        runs.add(Peak.of(run).withQueue(keys.type()).withStart(start));
        return runs;
    }

    private Given slice(Value value, Start initial) {
        Fields fields = value.fields().allow("duration", "arrivalRate", "capacity", "label", "restart");
        Slice slice = fields.build(
                () -> Slice.of(fields.number("duration"), fields.number("arrivalRate"), keys.capacity(fields)));
        Start restart = fields.has("restart") && fields.get("restart").isText()
                ? start(fields.get("restart"))
                : fields.flag("restart") ? initial : null;
        double time = given.isEmpty() ? 0 : given.get(given.size() - 1).end();
        String label = fields.has("label") ? fields.get("label").text() : null;
        return new Given(slice, label, time, Limits.timeAfter(time, slice.duration()), restart);
    }

    /** Reads the {@code initial} key, which other models with a starting queue share. */
    public static Start start(Value initial) {
        if (initial.isText()) {
            return initial.choice(List.of("empty", "equilibrium")).equals("empty")
                    ? Start.empty()
                    : Start.equilibrium();
        }
        if (initial.isList()) {
            return Start.of(distribution(initial));
        }
        if (!initial.isMap()) {
            return Start.of(initial.integer());
        }
        Fields fields = initial.fields().allow("mean", "sd", "distribution");
        if (fields.oneOf("mean", "distribution").equals("mean")) {
            return Start.normal(fields.number("mean"), fields.number("sd"));
        }
        return Start.of(distribution(fields.allow("distribution").get("distribution")));
    }

    private static Distribution distribution(Value chances) {
        return TabulatedDistribution.validated(chances.path(), chances.numbers());
    }

    private SolverReport solve(Peak run, Solver solver) {
        PeakResult result = solver.solve(run);
        exact.addAll(result.slices());
        for (SliceResult slice : result.slices()) {
            outcomes.add(writer.write(nextSlice(), slice));
        }
        return result.solver();
    }

    private SolverReport shear(Sheared run, Solver solver) {
        ShearedResult result = solver.solve(run);
        result.slices().forEach(slice -> outcomes.add(writer.write(nextSlice(), slice)));
        return result.solver();
    }

    private SolverReport simulate(Peak run, Solver solver) {
        PeakEstimate result = solver.solve(run.simulated(common.simulation()));
        result.slices().forEach(slice -> outcomes.add(writer.write(nextSlice(), slice)));
        return result.solver();
    }

    private Map<String, Object> nextSlice() {
        Given next = given.get(slices.size());
        Map<String, Object> line = new LinkedHashMap<>();
        if (next.label() != null) {
            line.put("label", next.label());
        }
        line.put("end", next.end());
        slices.add(line);
        return line;
    }

    /** A slice is known by its own label, or else by the time at which it starts. */
    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Given next = given.get(i);
            String label = next.label() != null ? next.label() : Numbers.plain(next.start());
            rows.add(new Row(label, next.slice(), outcomes.get(i)));
        }
        return rows;
    }
}
