package io.tailback.cli.lanes;

import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Plot;
import io.tailback.cli.output.Reports;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A scenario's slices, of either model. At a restart the queue is set back to the initial one. */
final class Timeline<S> {
    private static final List<String> SLICE_KEYS = List.of("duration", "label", "restart");

    private final List<List<S>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    private final List<Map<String, Object>> heads = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();

    Timeline(Fields scenario, Function<Fields, S> reader, String... rateKeys) {
        double time = 0;
        for (Value value : scenario.get("slices").list()) {
            Fields slice = value.fields().allow(SLICE_KEYS, rateKeys);
            if (slice.flag("restart") && !labels.isEmpty()) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(slice.build(() -> reader.apply(slice)));
            String label = slice.has("label") ? slice.get("label").text() : Numbers.plain(time);
            time += slice.number("duration");
            labels.add(label);
            Map<String, Object> head = new LinkedHashMap<>(slice.has("label") ? Map.of("label", label) : Map.of());
            head.put("end", time);
            heads.add(head);
        }
    }

    /** Solves each run. */
    <R extends Result> List<R> solve(Function<List<S>, R> solver) {
        return runs.stream().map(solver).toList();
    }

    /** Returns a slice's first result keys, to which more may be added. */
    Map<String, Object> keys(int slice) {
        return new LinkedHashMap<>(heads.get(slice));
    }

    /** Returns a slice's own label, or else the time at which it starts. */
    String label(int slice) {
        return labels.get(slice);
    }

    Plot plot(String title) {
        double[] positions = IntStream.range(0, labels.size()).asDoubleStream().toArray();
        return new Plot(title, "interval", "vehicles", positions).named(labels);
    }

    /** Returns one report for all the runs, with the worst accuracy. */
    static SolverReport report(List<? extends Result> runs) {
        return Reports.combined(runs.stream().map(Result::solver).toList());
    }

    /** Returns the position of the greatest number, the first if several tie. */
    static int worst(double[] measures) {
        int worst = 0;
        for (int i = 1; i < measures.length; i++) {
            worst = measures[i] > measures[worst] ? i : worst;
        }
        return worst;
    }
}
