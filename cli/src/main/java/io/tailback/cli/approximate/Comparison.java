package io.tailback.cli.approximate;

import io.tailback.Distribution;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The formulas' figures beside the exact ones, for one slice or one equilibrium. A missing figure is NaN. */
final class Comparison {
    private final Map<Formula, Map<Measure, Double>> figures = new EnumMap<>(Formula.class);

    void put(Formula formula, Measure measure, double value) {
        figures.computeIfAbsent(formula, absent -> new EnumMap<>(Measure.class)).put(measure, value);
    }

    void putSummary(Formula formula, Distribution queue) {
        put(formula, Measure.MEAN, queue.mean());
        put(formula, Measure.P95, queue.percentile(0.95));
        put(formula, Measure.VARIANCE, queue.variance());
        put(formula, Measure.P0, queue.p0());
    }

    Set<Formula> formulas() {
        return figures.keySet();
    }

    double value(Formula formula, Measure measure) {
        return figures.getOrDefault(formula, Map.of()).getOrDefault(measure, Double.NaN);
    }

    double error(Formula formula, Measure measure) {
        return value(formula, measure) - value(Formula.EXACT, measure);
    }

    /** Returns the result's {@code compare} map. The exact figures are not repeated in it. */
    Map<String, Map<String, Object>> keys() {
        Map<String, Map<String, Object>> keys = new LinkedHashMap<>();
        for (Formula formula : formulas()) {
            if (formula != Formula.EXACT) {
                keys.put(formula.key, keys(formula));
            }
        }
        return keys;
    }

    private Map<String, Object> keys(Formula formula) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("approximate", true);
        figures.getOrDefault(formula, Map.of()).forEach((measure, value) -> {
            keys.put(measure.key, value);
            if (measure != Measure.TRAVEL_TIME) {
                keys.put(measure.key + "Error", error(formula, measure));
            }
        });
        return keys;
    }
}
