package io.tailback.cli.lanes;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.peak.PeakModel;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.Value;
import io.tailback.lanes.ApproximateLanesResult;
import io.tailback.lanes.LaneApproximation;
import io.tailback.lanes.LaneChoice;
import io.tailback.lanes.Lanes;
import io.tailback.lanes.LanesPeak;
import io.tailback.lanes.LanesPeakResult;
import io.tailback.lanes.LanesResult;
import io.tailback.lanes.LanesSliceResult;
import io.tailback.lanes.SimulatedLanesResult;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The {@code lanes} scenario: at equilibrium, or through a peak if it has {@code slices}. */
final class LanesModel {
    private final Fields scenario;
    private final Solver solver;
    private final CommonKeys common;
    private final int lanes;
    private final LaneChoice choice;
    private final LanesPresentation presentation;

    private LanesModel(Fields scenario, Solver solver) {
        this.scenario = scenario;
        this.solver = solver;
        common = CommonKeys.of(scenario);
        lanes = scenario.integer("lanes");
        choice = LaneChoice.valueOf(constant(scenario.choice("choice", "random", "shortest")));
        presentation = new LanesPresentation(lanes, choice);
    }

    static Answer answer(Fields scenario, Solver solver) {
        scenario.allow(
                CommonKeys.ALL,
                "lanes",
                "choice",
                "arrivalRate",
                "capacity",
                "slices",
                "initial",
                "tolerance",
                "jointAt");
        if (scenario.oneOf("arrivalRate", "slices").equals("slices")) {
            refuse(scenario, "is only for an equilibrium, and cannot go with slices", "capacity", "jointAt");
            return new LanesModel(scenario, solver).peak();
        }
        refuse(scenario, "is only for a peak, and needs slices", "initial");
        return new LanesModel(scenario, solver).equilibrium();
    }

    static void refuse(Fields scenario, String complaint, String... keys) {
        for (String key : keys) {
            if (scenario.has(key)) {
                throw scenario.invalid(key, complaint);
            }
        }
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private Answer equilibrium() {
        String method = scenario.choice("method", "exact", "simulation", "effective-load", "adjusted-load", "two-lane");
        Lanes plain = Lanes.of(lanes, choice, scenario.number("arrivalRate"), scenario.number("capacity"));
        Lanes problem = scenario.has("tolerance") ? plain.withTolerance(scenario.number("tolerance")) : plain;
        if (method.equals("exact")) {
            return exact(problem);
        }
        refuse(scenario, "needs the exact method", "jointAt");
        Map<String, Object> keys = new LinkedHashMap<>();
        if (method.equals("simulation")) {
            SimulatedLanesResult result = solver.solve(problem.simulated(common.simulation()));
            putQueues(keys, result.lane(), result.total());
            return new Answer(keys, result.solver(), () -> presentation.simulated(result));
        }
        ApproximateLanesResult result = solver.solve(problem.approximated(LaneApproximation.valueOf(constant(method))));
        putQueues(keys, result.lane(), result.total());
        return new Answer(keys, result.solver(), () -> presentation.equilibrium(result.lane(), result.total()));
    }

    private Answer exact(Lanes problem) {
        int[] jointAt = scenario.has("jointAt") ? lengths(scenario.get("jointAt")) : new int[0];
        LanesResult result = solver.solve(problem);
        Map<String, Object> keys = new LinkedHashMap<>();
        putQueues(keys, result.lane(), result.total());
        keys.put("correlation", result.correlation().orElse(Double.NaN));
        if (jointAt.length > 0) {
            keys.put("joint", result.probability(jointAt));
        }
        return new Answer(keys, result.solver(), () -> presentation.exact(result, jointAt));
    }

    private int[] lengths(Value given) {
        List<Value> lengths = given.list();
        if (lengths.size() != lanes) {
            throw given.mustBe("a list of " + lanes + " lengths, one for each lane");
        }
        for (Value length : lengths) {
            if (length.integer() < 0) {
                throw length.mustBe("a whole number, 0 or more");
            }
        }
        return lengths.stream().mapToInt(Value::integer).toArray();
    }

    private Answer peak() {
        boolean exact = scenario.choice("method", "exact", "simulation").equals("exact");
        Timeline<Slice> timeline = new Timeline<>(
                scenario,
                slice -> Slice.of(slice.number("duration"), slice.number("arrivalRate"), slice.number("capacity")),
                "arrivalRate",
                "capacity");
        Start start = scenario.has("initial") ? PeakModel.start(scenario.get("initial")) : Start.empty();
        Function<List<Slice>, LanesPeak> problem = slices -> {
            LanesPeak peak = LanesPeak.of(lanes, choice, slices).withStart(start);
            return scenario.has("tolerance") ? peak.withTolerance(scenario.number("tolerance")) : peak;
        };
        return exact ? exactPeak(timeline, problem) : simulatedPeak(timeline, problem);
    }

    private Answer exactPeak(Timeline<Slice> timeline, Function<List<Slice>, LanesPeak> problem) {
        List<LanesPeakResult<Distribution, Double>> runs = timeline.solve(run -> solver.solve(problem.apply(run)));
        List<Map<String, Object>> slices = new ArrayList<>();
        List<LanesPresentation.Interval> intervals = new ArrayList<>();
        for (LanesSliceResult<Distribution, Double> result : slices(runs)) {
            Map<String, Object> keys = timeline.keys(slices.size());
            putQueues(keys, result.lane(), result.total());
            keys.put("timeAverage", result.timeAverage());
            slices.add(keys);
            intervals.add(new LanesPresentation.Interval(result.slice(), result.lane(), result.total(), Double.NaN));
        }
        return new Answer(
                Map.of("slices", slices), Timeline.report(runs), () -> presentation.peak(timeline, intervals));
    }

    private Answer simulatedPeak(Timeline<Slice> timeline, Function<List<Slice>, LanesPeak> problem) {
        List<LanesPeakResult<QueueEstimate, Estimate>> runs =
                timeline.solve(run -> solver.solve(problem.apply(run).simulated(common.simulation())));
        List<Map<String, Object>> slices = new ArrayList<>();
        List<LanesPresentation.Interval> intervals = new ArrayList<>();
        for (LanesSliceResult<QueueEstimate, Estimate> result : slices(runs)) {
            Map<String, Object> keys = timeline.keys(slices.size());
            putQueues(keys, result.lane(), result.total());
            CommonKeys.putEstimate(keys, "timeAverage", result.timeAverage());
            slices.add(keys);
            intervals.add(new LanesPresentation.Interval(
                    result.slice(),
                    result.lane().distribution(),
                    result.total().distribution(),
                    result.lane().mean().halfWidth()));
        }
        return new Answer(
                Map.of("slices", slices), Timeline.report(runs), () -> presentation.peak(timeline, intervals));
    }

    private static <Q, N> List<LanesSliceResult<Q, N>> slices(List<LanesPeakResult<Q, N>> runs) {
        return runs.stream().flatMap(run -> run.slices().stream()).toList();
    }

    private void putQueues(Map<String, Object> keys, Distribution lane, Distribution total) {
        for (String key : List.of("lane", "total")) {
            Map<String, Object> summary = new LinkedHashMap<>();
            common.putSummary(summary, key.equals("lane") ? lane : total);
            keys.put(key, summary);
        }
    }

    private void putQueues(Map<String, Object> keys, QueueEstimate lane, QueueEstimate total) {
        for (String key : List.of("lane", "total")) {
            Map<String, Object> summary = new LinkedHashMap<>();
            common.putSummary(summary, key.equals("lane") ? lane : total);
            CommonKeys.putNested(keys, key, summary);
        }
    }
}
