package io.tailback.cli.corridor;

import io.tailback.cli.answer.Answer;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.corridor.Corridor;
import io.tailback.corridor.CorridorEstimate;
import io.tailback.corridor.CorridorResult;
import io.tailback.corridor.LeastWidth;
import io.tailback.corridor.Link;
import io.tailback.corridor.Mode;
import io.tailback.corridor.SpeedCurve;
import io.tailback.corridor.ThroughputCurve;
import io.tailback.corridor.ThroughputCurveResult;
import java.util.LinkedHashMap;
import java.util.Map;

/** The {@code corridor} scenario in equilibrium. */
final class CorridorModel {
    private CorridorModel() {}

    static Answer answer(Fields scenario, Solver solver) {
        scenario.allow(
                CommonKeys.ALL,
                LinkKeys.and("arrivalRate", "maxBlocking", "widthStep", "road", "curve", "slices", "initial"));
        boolean simulate = scenario.choice("method", "exact", "simulation").equals("simulation");
        CommonKeys common = CommonKeys.of(scenario);
        needs(scenario, "slices", "initial");
        needs(scenario, "maxBlocking", "widthStep");
        boolean peak = scenario.oneOf("arrivalRate", "slices").equals("slices");
        needs(scenario, "arrivalRate", "maxBlocking");
        needs(scenario, "arrivalRate", "curve");
        boolean sized = scenario.oneOf("width", "lanes", "maxBlocking").equals("maxBlocking");
        if (!sized && scenario.has("road") && scenario.flag("road") != scenario.has("lanes")) {
            throw scenario.invalid("road", "must be true with lanes, and false with a width");
        }
        if (peak) {
            return CorridorPeakModel.answer(scenario, simulate, common, solver);
        }
        double arrivalRate = scenario.number("arrivalRate");
        Link link = sized ? solver.solve(sizing(scenario, arrivalRate)).link() : LinkKeys.link(scenario);
        Corridor corridor = Corridor.of(link, arrivalRate);
        ThroughputCurve wanted = curve(scenario, link);

        Map<String, Object> keys = new LinkedHashMap<>();
        if (sized) {
            keys.put(
                    link.isRoad() ? "lanes" : "width",
                    link.isRoad() ? (Object) (int) link.width() : (Object) link.width());
        }
        keys.put("capacity", link.capacity());
        ThroughputCurveResult curve = solver.solve(wanted);
        CorridorPresentation presentation = new CorridorPresentation(corridor, sized, curve, solver);
        if (simulate) {
            CorridorEstimate estimate = solver.solve(corridor.simulated(common.simulation()));
            CorridorResult exact = solver.solve(corridor);
            putShape(keys, exact, curve);
            put(keys, estimate, common);
            return new Answer(keys, estimate.solver(), () -> presentation.of(estimate));
        }
        CorridorResult result = solver.solve(corridor);
        keys.put("blocking", result.blocking());
        keys.put("throughput", result.throughput());
        common.putSummary(keys, result.occupancy());
        keys.put("meanTime", result.meanTime());
        putShape(keys, result, curve);
        return new Answer(keys, result.solver(), () -> presentation.of(result));
    }

    private static void needs(Fields scenario, String needed, String key) {
        if (scenario.has(key) && !scenario.has(needed)) {
            throw scenario.invalid(key, "is given, but has a meaning only with " + needed);
        }
    }

    private static LeastWidth sizing(Fields scenario, double arrivalRate) {
        boolean road = scenario.flag("road");
        double length = scenario.number("length");
        SpeedCurve curve = LinkKeys.curve(scenario, road);
        double limit = scenario.number("maxBlocking");
        LeastWidth search = road
                ? LeastWidth.ofRoad(length, curve, arrivalRate, limit)
                : LeastWidth.ofCorridor(length, curve, arrivalRate, limit);
        return scenario.has("widthStep") ? search.withStep(scenario.number("widthStep")) : search;
    }

    private static ThroughputCurve curve(Fields scenario, Link link) {
        ThroughputCurve curve = ThroughputCurve.of(link);
        if (scenario.has("curve") && scenario.get("curve").isList()) {
            return curve.withArrivalRates(scenario.get("curve").numbers());
        }
        return scenario.flag("curve") ? curve : curve.withArrivalRates();
    }

    private static void put(Map<String, Object> keys, CorridorEstimate estimate, CommonKeys common) {
        CommonKeys.putEstimate(keys, "blocking", estimate.blocking());
        CommonKeys.putEstimate(keys, "throughput", estimate.throughput());
        common.putSummary(keys, estimate.occupancy());
        CommonKeys.putEstimate(keys, "meanTime", estimate.meanTime());
    }

    /** Adds the keys that always come from the formula, even beside a simulation. */
    private static void putShape(Map<String, Object> keys, CorridorResult result, ThroughputCurveResult curve) {
        keys.put("bimodal", result.bimodal());
        keys.put("modes", result.modes().stream().mapToInt(Mode::occupancy).toArray());
        keys.put("modeShares", result.modes().stream().mapToDouble(Mode::share).toArray());
        keys.put("bestArrivalRate", curve.bestArrivalRate().orElse(Double.NaN));
        keys.put("maxThroughput", curve.maxThroughput());
        keys.put("jamThroughput", curve.jamThroughput());
        if (!curve.points().isEmpty()) {
            keys.put("curve", curve.points().stream().map(CorridorModel::keys).toList());
        }
    }

    private static Map<String, Object> keys(ThroughputCurveResult.Point point) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("arrivalRate", point.arrivalRate());
        keys.put("throughput", point.throughput());
        keys.put("blocking", point.blocking());
        return keys;
    }
}
