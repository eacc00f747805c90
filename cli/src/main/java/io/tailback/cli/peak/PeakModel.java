package io.tailback.cli.peak;

import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.output.Reports;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.Value;
import io.tailback.peak.Peak;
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
final class PeakModel {
    /** A slice as the scenario gives it. At a restart the queue is set back to the initial one. */
    private record Given(Slice slice, @Nullable String label, boolean restart) {}

    private PeakModel() {}

    static Answer answer(Fields scenario, Solver solver) {
        scenario.allow(CommonKeys.ALL, "slices", "queue", "initial", "timeUnit");
        scenario.choice("method", "exact");
        if (scenario.has("queue")) {
            scenario.get("queue").fields().allow("type").choice("type", "mm1");
        }
        CommonKeys common = CommonKeys.of(scenario);
        TimeUnit unit = TimeUnit.of(scenario);
        Start start = scenario.has("initial") ? start(scenario.get("initial")) : Start.empty();
        List<Given> given =
                scenario.get("slices").list().stream().map(PeakModel::slice).toList();

        List<PeakResult> runs = new ArrayList<>();
        for (List<Slice> run : runs(given)) {
            runs.add(solver.solve(Peak.of(run).withStart(start)));
        }
        List<SliceResult> results =
                runs.stream().flatMap(run -> run.slices().stream()).toList();
        List<Map<String, Object>> slices = new ArrayList<>();
        double time = 0;
        for (int i = 0; i < results.size(); i++) {
            time += given.get(i).slice().duration();
            slices.add(keys(given.get(i).label(), time, results.get(i), common));
        }
        return new Answer(
                Map.of("slices", slices),
                Reports.combined(runs.stream().map(PeakResult::solver).toList()),
                () -> new PeakPresentation(labels(given), results, unit).build());
    }

    private static Start start(Value initial) {
        if (initial.isText()) {
            return initial.choice(List.of("empty", "equilibrium")).equals("empty")
                    ? Start.empty()
                    : Start.equilibrium();
        }
        return Start.of(initial.integer());
    }

    private static Given slice(Value value) {
        Fields fields = value.fields().allow("duration", "arrivalRate", "capacity", "label", "restart");
        return new Given(
                fields.build(() ->
                        Slice.of(fields.number("duration"), fields.number("arrivalRate"), fields.number("capacity"))),
                fields.has("label") ? fields.get("label").text() : null,
                fields.flag("restart"));
    }

    private static List<List<Slice>> runs(List<Given> given) {
        List<Slice> run = new ArrayList<>();
        List<List<Slice>> runs = new ArrayList<>(List.of(run));
        for (Given next : given) {
            if (next.restart() && !run.isEmpty()) {
                run = new ArrayList<>();
                runs.add(run);
            }
            run.add(next.slice());
        }
        return runs;
    }

    private static Map<String, Object> keys(@Nullable String label, double end, SliceResult result, CommonKeys common) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (label != null) {
            keys.put("label", label);
        }
        keys.put("end", end);
        common.putSummary(keys, result.queue());
        keys.put("timeAverage", result.timeAverage());
        keys.put("meanDelay", result.meanDelay().orElse(Double.NaN));
        return keys;
    }

    /** Returns each slice's own label, or else the time at which it starts. */
    private static List<String> labels(List<Given> given) {
        List<String> labels = new ArrayList<>();
        double time = 0;
        for (Given next : given) {
            labels.add(next.label() != null ? next.label() : Numbers.plain(time));
            time += next.slice().duration();
        }
        return labels;
    }
}
