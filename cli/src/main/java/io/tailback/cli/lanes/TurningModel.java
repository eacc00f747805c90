package io.tailback.cli.lanes;

import io.tailback.Estimate;
import io.tailback.Problem;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.lanes.Movements;
import io.tailback.lanes.TurningLanes;
import io.tailback.lanes.TurningPeak;
import io.tailback.lanes.TurningPeakResult;
import io.tailback.lanes.TurningQueues;
import io.tailback.lanes.TurningResult;
import io.tailback.lanes.TurningSlice;
import io.tailback.lanes.TurningSliceResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The {@code turning-lanes} scenario: at equilibrium, or through a peak if it has {@code slices}. */
final class TurningModel {
    private TurningModel() {}

    static Answer answer(Fields scenario, Solver solver) {
        scenario.allow(CommonKeys.ALL, "arrivalRates", "capacities", "slices", "sharing", "split");
        LanesModel.refuse(scenario, "cannot be given: this model has only mean queues", "percentiles", "distribution");
        boolean simulated =
                scenario.choice("method", "approximation", "simulation").equals("simulation");
        CommonKeys common = CommonKeys.of(scenario);
        if (scenario.oneOf("arrivalRates", "slices").equals("arrivalRates")) {
            TurningLanes lanes = lanes(scenario);
            return simulated ? steady(solver.solve(lanes.simulated(common.simulation()))) : steady(solver.solve(lanes));
        }
        LanesModel.refuse(scenario, "is only for an equilibrium, and cannot go with slices", "capacities");
        Timeline<TurningSlice> timeline = new Timeline<>(
                scenario,
                slice -> TurningSlice.of(
                        slice.number("duration"), movements(slice, "arrivalRates"), movements(slice, "capacities")),
                "arrivalRates",
                "capacities");
        return simulated
                ? peak(timeline, solver, run -> peak(scenario, run).simulated(common.simulation()))
                : peak(timeline, solver, run -> peak(scenario, run));
    }

    private static Movements movements(Fields owner, String key) {
        Fields rates = owner.get(key).fields().allow("left", "straight", "right");
        return rates.build(() -> Movements.of(rates.number("left"), rates.number("straight"), rates.number("right")));
    }

    private static TurningLanes lanes(Fields scenario) {
        TurningLanes lanes = TurningLanes.of(movements(scenario, "arrivalRates"), movements(scenario, "capacities"))
                .withSharing(scenario.number("sharing", 1));
        return scenario.has("split") ? lanes.withSplit(scenario.number("split")) : lanes;
    }

    private static TurningPeak peak(Fields scenario, List<TurningSlice> slices) {
        TurningPeak peak = TurningPeak.of(slices).withSharing(scenario.number("sharing", 1));
        return scenario.has("split") ? peak.withSplit(scenario.number("split")) : peak;
    }

    private static <T> Answer peak(
            Timeline<TurningSlice> timeline,
            Solver solver,
            Function<List<TurningSlice>, Problem<TurningPeakResult<T>>> problem) {
        List<TurningPeakResult<T>> runs = timeline.solve(run -> solver.solve(problem.apply(run)));
        List<TurningSliceResult<T>> results =
                runs.stream().flatMap(run -> run.slices().stream()).toList();
        List<Map<String, Object>> slices = new ArrayList<>();
        for (TurningSliceResult<T> result : results) {
            Map<String, Object> keys = timeline.keys(slices.size());
            Map<String, Object> average = putQueues(new LinkedHashMap<>(), result.timeAverage());
            CommonKeys.putNested(keys, "timeAverage", average);
            put(keys, "split", result.split());
            slices.add(putQueues(keys, result.queues()));
        }
        return new Answer(
                Map.of("slices", slices), Timeline.report(runs), () -> TurningPresentation.peak(timeline, results));
    }

    private static <T> Answer steady(TurningResult<T> result) {
        Map<String, Object> keys = new LinkedHashMap<>();
        put(keys, "split", result.split());
        return new Answer(putQueues(keys, result.queues()), result.solver(), () -> TurningPresentation.steady(result));
    }

    private static Map<String, Object> putQueues(Map<String, Object> keys, TurningQueues<?> queues) {
        put(keys, "leftLane", queues.leftLane());
        put(keys, "rightLane", queues.rightLane());
        put(keys, "total", queues.total());
        put(keys, "left", queues.left());
        put(keys, "straightInLeftLane", queues.straightInLeftLane());
        put(keys, "straightInRightLane", queues.straightInRightLane());
        put(keys, "right", queues.right());
        return keys;
    }

    private static void put(Map<String, Object> keys, String key, Object measure) {
        if (measure instanceof Estimate estimate) {
            CommonKeys.putEstimate(keys, key, estimate);
        } else {
            keys.put(key, measure);
        }
    }
}
