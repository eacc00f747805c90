package io.tailback.cli.scenario;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys that all models share: those that ask for more of a queue's distribution, and those of a simulation. */
public final class CommonKeys {
    /** For {@link Fields#allow(List, String...)}. Each model reads {@code method} itself, as the choices are its own. */
    public static final List<String> ALL =
            List.of("percentiles", "distribution", "method", "seed", "precision", "maxEvents");

    private final double[] percentiles;
    private final boolean withPercentiles;
    private final boolean withDistribution;
    private final Simulation simulation;

    private CommonKeys(Fields scenario) {
        withPercentiles = scenario.has("percentiles");
        percentiles = withPercentiles ? scenario.get("percentiles").numbers() : new double[0];
        for (int i = 0; i < percentiles.length; i++) {
            Checks.strictlyBetweenZeroAndOne("percentiles[" + i + "]", percentiles[i]);
        }
        withDistribution = scenario.flag("distribution");
        Simulation seeded =
                Simulation.seeded(scenario.has("seed") ? scenario.get("seed").longInteger() : 1);
        simulation = new Simulation(
                seeded.seed(),
                scenario.number("precision", seeded.precision()),
                scenario.has("maxEvents") ? scenario.get("maxEvents").longInteger() : seeded.maxEvents());
    }

    /** Reads and checks them, which is best done before solving. */
    public static CommonKeys of(Fields scenario) {
        return new CommonKeys(scenario);
    }

    /** Returns the settings for {@code "method": "simulation"}. The seed is 1 unless it is given. */
    public Simulation simulation() {
        return simulation;
    }

    /** Returns the levels asked for under {@code percentiles}. */
    public double[] percentiles() {
        return percentiles.clone();
    }

    /** Adds {@code p0}, {@code mean}, {@code variance} and {@code p95} to a result, and the lists that were asked for. */
    public void putSummary(Map<String, Object> result, Distribution queue) {
        result.put("p0", queue.p0());
        result.put("mean", queue.mean());
        result.put("variance", queue.variance());
        result.put("p95", queue.percentile(0.95));
        putLists(result, queue);
    }

    /** Does the same for a simulated queue, with its half-widths. */
    public void putSummary(Map<String, Object> result, QueueEstimate queue) {
        putEstimate(result, "p0", queue.p0());
        putEstimate(result, "mean", queue.mean());
        putEstimate(result, "variance", queue.variance());
        putEstimate(result, "p95", queue.p95());
        result.put("p95", Math.round(queue.p95().value()));
        putLists(result, queue.distribution());
    }

    /** Adds a simulated measure to a result, and its half-width under the same key in {@code halfWidth}. */
    public static void putEstimate(Map<String, Object> result, String key, Estimate estimate) {
        result.put(key, estimate.value());
        putHalfWidth(result, key, estimate.halfWidth());
    }

    /** Adds a map to a result. Its half-widths, if it has any, move to the same path under the result's. */
    public static void putNested(Map<String, Object> result, String key, Map<String, Object> nested) {
        Object halfWidths = nested.remove("halfWidth");
        result.put(key, nested);
        if (halfWidths != null) {
            putHalfWidth(result, key, halfWidths);
        }
    }

    /** Adds a half-width, or a list of them, to the result's {@code halfWidth} map, which stays its last key. */
    public static void putHalfWidth(Map<String, Object> result, String key, Object halfWidth) {
        Map<Object, Object> halfWidths = result.remove("halfWidth") instanceof Map<?, ?> earlier
                ? new LinkedHashMap<>(earlier)
                : new LinkedHashMap<>();
        halfWidths.put(key, halfWidth);
        result.put("halfWidth", halfWidths);
    }

    private void putLists(Map<String, Object> result, Distribution queue) {
        if (withPercentiles) {
            int[] lengths = new int[percentiles.length];
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] = queue.percentile(percentiles[i]);
            }
            result.put("percentiles", lengths);
        }
        if (withDistribution) {
            result.put("distribution", queue.probabilities());
        }
    }
}
