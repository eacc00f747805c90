package io.tailback.cli.approximate;

import io.tailback.approximate.Combination;
import io.tailback.approximate.Sheared;
import io.tailback.approximate.ShearedSlice;
import io.tailback.approximate.fit.Shape;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.peak.Equilibrium;
import io.tailback.peak.EquilibriumResult;
import io.tailback.peak.Peak;
import io.tailback.peak.QueueType;
import io.tailback.peak.SliceResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** A scenario's {@code compare}, {@code combination} and {@code shape}, and what they add to its answer. */
public final class Approximations {
    /** The values of {@code shape}. */
    static final List<String> SHAPES = Arrays.stream(Shape.values())
            .map(shape -> shape.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();

    private final Site site;
    private final boolean compared;
    private final Combination combination;
    private final Shape shape;

    private Approximations(Fields scenario, Site site) {
        this.site = site;
        compared = scenario.flag("compare");
        combination = scenario.has("combination")
                ? Combination.of(scenario.get("combination").text())
                : Combination.PREFERRED;
        shape = scenario.has("shape")
                ? Shape.valueOf(scenario.get("shape")
                        .choice(SHAPES)
                        .toUpperCase(Locale.ROOT)
                        .replace('-', '_'))
                : Shape.WEIGHTED_NORMAL;
    }

    /**
     * Reads the keys, and refuses any that would have no effect.
     *
     * @param unitSeconds the length of the scenario's unit of time, or 0 if it is not known
     */
    public static Approximations of(Fields scenario, QueueType type, double unitSeconds) {
        Approximations keys = new Approximations(scenario, Site.of(scenario, type, unitSeconds));
        String method = scenario.has("method") ? scenario.get("method").text() : "exact";
        if (keys.compared && !method.equals("exact")) {
            throw scenario.invalid(
                    "compare", "needs the exact answer, but method is " + method + "; leave one of them out");
        }
        for (String key : List.of("combination", "shape")) {
            if (scenario.has(key) && !method.equals("sheared") && !(keys.compared && Sheared.supports(type))) {
                throw scenario.invalid(
                        key, "applies only where method is sheared, or an M/M/1 or M/D/1 peak has compare");
            }
        }
        return keys;
    }

    /** Returns the problem for {@code "method": "sheared"}. */
    public Sheared sheared(Peak peak) {
        return Sheared.of(peak).withCombination(combination).withShape(shape);
    }

    /**
     * Returns a peak's exact answer, with the comparison if it was asked for.
     *
     * @param runs the peaks that were solved, one for each restart
     * @param exact the results of all their slices
     * @param sliceKeys the result keys of each slice, which are added to
     */
    public Answer compare(
            Answer answer,
            List<Peak> runs,
            List<SliceResult> exact,
            List<Map<String, Object>> sliceKeys,
            Supplier<List<String>> labels,
            Solver solver) {
        if (!compared) {
            return answer;
        }
        List<ShearedSlice> sheared = new ArrayList<>();
        if (Sheared.supports(site.type())) {
            runs.forEach(run -> sheared.addAll(solver.solve(sheared(run)).slices()));
        }
        List<PeakComparison> slices = new ArrayList<>();
        for (int i = 0; i < exact.size(); i++) {
            slices.add(new PeakComparison(site, exact.get(i), sheared.isEmpty() ? null : sheared.get(i)));
            sliceKeys.get(i).put("compare", slices.get(i).keys());
        }
        return new Answer(
                answer.result(),
                answer.solver(),
                () -> new PeakComparisonView(site, labels.get(), slices, combination.label())
                        .addTo(answer.presentation().get()));
    }

    /** Returns an equilibrium's exact answer, with the comparison if it was asked for. */
    public Answer compare(Answer answer, Equilibrium problem, Solver solver) {
        if (!compared) {
            return answer;
        }
        EquilibriumResult exact = solver.solve(problem);
        EquilibriumComparison comparison = new EquilibriumComparison(site, problem, exact);
        Map<String, Object> result = new LinkedHashMap<>(answer.result());
        result.put("compare", comparison.figures.keys());
        return new Answer(
                result,
                answer.solver(),
                () -> comparison.addTo(answer.presentation().get()));
    }
}
