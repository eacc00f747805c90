package io.tailback.cli.turnlane;

import io.tailback.SolverReport;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.command.StorageKeys;
import io.tailback.cli.output.Reports;
import io.tailback.cli.peak.PeakModel;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.cli.turnlane.TurnLanePeakPresentation.Row;
import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import io.tailback.turnlane.TurnLanePeak;
import io.tailback.turnlane.TurnLanePeakEstimate;
import io.tailback.turnlane.TurnLanePeakResult;
import io.tailback.turnlane.TurnLaneSlice;
import io.tailback.turnlane.TurnLaneSliceEstimate;
import io.tailback.turnlane.TurnLaneSliceResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@code turn-lane-peak} scenario. */
final class TurnLanePeakModel {
    private final Fields scenario;
    private final Solver solver;
    private final CommonKeys common;
    private final List<Fields> given;
    private final List<Map<String, Object>> slices = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<SolverReport> reports = new ArrayList<>();
    private double time;

    private TurnLanePeakModel(Fields scenario, Solver solver) {
        this.scenario = scenario.allow(
                CommonKeys.ALL,
                "slices",
                "share",
                "serviceRates",
                "leading",
                "storage",
                "spacing",
                "initial",
                "timeUnit");
        this.solver = solver;
        common = CommonKeys.of(scenario);
        TurnLaneKeys.checkDefaults(scenario);
        given = scenario.get("slices").list().stream()
                .map(slice ->
                        slice.fields().allow("duration", "arrivalRate", "serviceRates", "share", "label", "restart"))
                .toList();
    }

    static Answer answer(Fields scenario, Solver solver) {
        return new TurnLanePeakModel(scenario, solver).answer();
    }

    private Answer answer() {
        TimeUnit unit = TimeUnit.of(scenario);
        boolean simulated = TurnLaneKeys.isSimulated(scenario);
        List<TurnLanePeak> runs = runs().stream().map(this::peak).toList();
        runs.forEach(simulated ? this::simulate : this::solve);
        int storage = runs.get(0).storage();
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("leading", runs.get(0).leading());
        keys.put("storage", storage);
        keys.put("slices", slices);
        return new Answer(
                keys, Reports.combined(reports), () -> new TurnLanePeakPresentation(rows, storage, unit).build());
    }

    /** At a restart the queue is set back to the initial one, so the slices from there on are a peak of their own. */
    private List<List<TurnLaneSlice>> runs() {
        List<List<TurnLaneSlice>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Fields slice : given) {
            if (slice.flag("restart") && !runs.get(0).isEmpty()) {
                runs.add(new ArrayList<>());
            }
            var approach = TurnLaneKeys.approach(slice, scenario);
            runs.get(runs.size() - 1).add(slice.build(() -> TurnLaneSlice.of(slice.number("duration"), approach)));
        }
        return runs;
    }

    private TurnLanePeak peak(List<TurnLaneSlice> run) {
        TurnLanePeak peak = scenario.oneOf("leading", "storage").equals("leading")
                ? TurnLanePeak.ofLeading(run, scenario.integer("leading"))
                : TurnLanePeak.ofStorage(run, StorageKeys.vehicles(scenario).orElseThrow());
        if (!scenario.has("initial")) {
            return peak;
        }
        Start start = PeakModel.start(scenario.get("initial"));
        if (start.equals(Start.equilibrium())) {
            return peak.withInitialEquilibrium();
        }
        // A slice of no length leaves the starting queue as it is.
        return peak.withInitial(
                solver.solve(Peak.of(Slice.of(0, 0, 0)).withStart(start)).last().queue());
    }

    private void solve(TurnLanePeak peak) {
        TurnLanePeakResult result = solver.solve(peak);
        reports.add(result.solver());
        for (TurnLaneSliceResult slice : result.slices()) {
            rows.add(new Row(label(), slice.slice(), slice.queue(), slice.blockage(), null, null));
            Map<String, Object> keys = nextKeys(slice.slice());
            common.putSummary(keys, slice.queue());
            keys.put("timeAverage", slice.timeAverage());
            keys.put("blockage", slice.blockage());
        }
    }

    private void simulate(TurnLanePeak peak) {
        TurnLanePeakEstimate result = solver.solve(peak.simulated(common.simulation()));
        reports.add(result.solver());
        for (TurnLaneSliceEstimate slice : result.slices()) {
            rows.add(new Row(
                    label(),
                    slice.slice(),
                    slice.queue().distribution(),
                    slice.blockage().value(),
                    slice.queue().mean().halfWidth(),
                    slice.blockage().halfWidth()));
            Map<String, Object> keys = nextKeys(slice.slice());
            common.putSummary(keys, slice.queue());
            CommonKeys.putEstimate(keys, "timeAverage", slice.timeAverage());
            CommonKeys.putEstimate(keys, "blockage", slice.blockage());
        }
    }

    /** Returns the next slice's own label, or else the time at which it starts. */
    private String label() {
        Fields slice = given.get(slices.size());
        return slice.has("label") ? slice.get("label").text() : Numbers.plain(time);
    }

    private Map<String, Object> nextKeys(TurnLaneSlice slice) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (given.get(slices.size()).has("label")) {
            keys.put("label", label());
        }
        time += slice.duration();
        keys.put("end", time);
        slices.add(keys);
        return keys;
    }
}
