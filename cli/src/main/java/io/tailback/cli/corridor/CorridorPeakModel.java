package io.tailback.cli.corridor;

import io.tailback.SolverReport;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.Value;
import io.tailback.corridor.CorridorPeak;
import io.tailback.corridor.CorridorPeakEstimate;
import io.tailback.corridor.CorridorPeakResult;
import io.tailback.corridor.CrowdSlice;
import io.tailback.corridor.CrowdSliceEstimate;
import io.tailback.corridor.CrowdSliceResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@code corridor} scenario with {@code slices}. */
final class CorridorPeakModel {
    private CorridorPeakModel() {}

    static Answer answer(Fields scenario, boolean simulate, CommonKeys common, Solver solver) {
        CorridorPeak peak = peak(scenario);
        List<Map<String, Object>> slices = new ArrayList<>();
        List<CorridorPeakPresentation.Line> lines = new ArrayList<>();
        SolverReport report;
        if (simulate) {
            CorridorPeakEstimate estimate = solver.solve(peak.simulated(common.simulation()));
            for (CrowdSliceEstimate slice : estimate.slices()) {
                slices.add(keys(slice, common));
                lines.add(CorridorPeakPresentation.Line.of(slice));
            }
            report = estimate.solver();
        } else {
            CorridorPeakResult result = solver.solve(peak);
            for (CrowdSliceResult slice : result.slices()) {
                slices.add(keys(slice, common));
                lines.add(CorridorPeakPresentation.Line.of(slice));
            }
            report = result.solver();
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("capacity", peak.link().capacity());
        keys.put("assumes", "exponential service");
        keys.put("slices", slices);
        return new Answer(keys, report, () -> new CorridorPeakPresentation(peak.link(), lines).build());
    }

    private static CorridorPeak peak(Fields scenario) {
        List<CrowdSlice> slices = new ArrayList<>();
        for (Value value : scenario.get("slices").list()) {
            Fields slice = value.fields().allow("duration", "arrivalRate");
            slices.add(slice.build(() -> CrowdSlice.of(slice.number("duration"), slice.number("arrivalRate"))));
        }
        CorridorPeak peak = CorridorPeak.of(LinkKeys.link(scenario), slices);
        if (!scenario.has("initial") || !scenario.get("initial").isText()) {
            return peak.withInitial(scenario.integer("initial", 0));
        }
        return scenario.choice("initial", "empty", "equilibrium").equals("empty")
                ? peak
                : peak.withInitialEquilibrium();
    }

    private static Map<String, Object> keys(CrowdSliceResult slice, CommonKeys common) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("end", slice.end());
        common.putSummary(keys, slice.occupancy());
        keys.put("timeAverage", slice.timeAverage());
        keys.put("blocking", slice.blocking());
        keys.put("throughput", slice.throughput());
        keys.put("turnedAway", slice.turnedAway());
        return keys;
    }

    private static Map<String, Object> keys(CrowdSliceEstimate slice, CommonKeys common) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("end", slice.end());
        common.putSummary(keys, slice.occupancy());
        CommonKeys.putEstimate(keys, "timeAverage", slice.timeAverage());
        CommonKeys.putEstimate(keys, "blocking", slice.blocking());
        CommonKeys.putEstimate(keys, "throughput", slice.throughput());
        CommonKeys.putEstimate(keys, "turnedAway", slice.turnedAway());
        return keys;
    }
}
