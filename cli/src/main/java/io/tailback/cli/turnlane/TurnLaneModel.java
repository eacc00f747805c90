package io.tailback.cli.turnlane;

import io.tailback.Problem;
import io.tailback.SolverReport;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.command.StorageKeys;
import io.tailback.cli.output.Reports;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.TimeUnit;
import io.tailback.cli.scenario.Value;
import io.tailback.internal.Checks;
import io.tailback.internal.Limits;
import io.tailback.turnlane.Approach;
import io.tailback.turnlane.Stability;
import io.tailback.turnlane.TurnLane;
import io.tailback.turnlane.TurnLaneEstimate;
import io.tailback.turnlane.TurnLaneResult;
import io.tailback.turnlane.TurnLaneSizing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code turn-lane} scenario. */
final class TurnLaneModel {
    /** The traffic that is answered for: the scenario's own, or the worst of its intervals. */
    private record Case(@Nullable String label, Approach approach) {}

    private record Solved(Case traffic, TurnLaneResult result) {}

    private final Fields scenario;
    private final Solver solver;
    private final CommonKeys common;
    private final TimeUnit unit;
    private final String lengthKey;
    private final @Nullable Fields size;
    private final List<Integer> tailAt;
    private final double spacing;
    private final int moments;
    private final boolean joint;
    private final List<SolverReport> reports = new ArrayList<>();

    private TurnLaneModel(Fields scenario, Solver solver) {
        this.scenario = scenario.allow(
                CommonKeys.ALL,
                "arrivalRate",
                "share",
                "serviceRates",
                "leading",
                "storage",
                "size",
                "tailAt",
                "intervals",
                "moments",
                "joint",
                "spacing",
                "timeUnit");
        this.solver = solver;
        common = CommonKeys.of(scenario);
        unit = TimeUnit.of(scenario);
        lengthKey = scenario.oneOf("leading", "storage", "size");
        size = lengthKey.equals("size") ? size(scenario) : null;
        Fields tails = size != null && !scenario.has("tailAt") ? size : scenario;
        tailAt = tails.has("tailAt") ? tailAt(tails.get("tailAt")) : List.of();
        spacing = StorageKeys.spacing(scenario);
        moments = scenario.integer("moments", 0);
        Checks.within("moments", moments, 0, 16);
        joint = scenario.flag("joint");
    }

    static Answer answer(Fields scenario, Solver solver) {
        TurnLaneModel model = new TurnLaneModel(scenario, solver);
        return TurnLaneKeys.isSimulated(scenario) ? model.simulated() : model.exact();
    }

    private static Fields size(Fields scenario) {
        Fields size = scenario.get("size").fields().allow("maxBlockage", "maxTail", "tailAt");
        if (!size.has("maxBlockage") && !size.has("maxTail")) {
            throw scenario.invalid("size", "must have maxBlockage, or maxTail with tailAt, or both");
        }
        return size;
    }

    private static List<Integer> tailAt(Value value) {
        List<Value> lengths = value.isList() ? value.list() : List.of(value);
        lengths.forEach(length -> Checks.atLeast(length.path(), length.integer(), 0));
        return lengths.stream().map(Value::integer).toList();
    }

    private List<Case> cases() {
        TurnLaneKeys.checkDefaults(scenario);
        if (!scenario.has("intervals")) {
            return List.of(new Case(null, TurnLaneKeys.approach(scenario, scenario)));
        }
        scenario.oneOf("arrivalRate", "intervals");
        List<Case> cases = new ArrayList<>();
        for (Value value : scenario.get("intervals").list()) {
            Fields interval = value.fields().allow("label", "arrivalRate", "share", "serviceRates");
            String label = interval.has("label") ? interval.get("label").text() : value.path();
            cases.add(new Case(label, TurnLaneKeys.approach(interval, scenario)));
        }
        if (cases.isEmpty()) {
            throw scenario.invalid("intervals", "is empty, but must hold at least one interval");
        }
        return cases;
    }

    private TurnLane lane(Approach approach) {
        return lengthKey.equals("leading")
                ? TurnLane.ofLeading(approach, scenario.integer("leading"))
                : TurnLane.ofStorage(approach, StorageKeys.vehicles(scenario).orElseThrow());
    }

    private Problem<TurnLaneResult> problem(Approach approach) {
        Fields limits = size;
        if (limits == null) {
            return scenario.has("intervals") ? lane(approach) : detailed(lane(approach));
        }
        return limits.build(() -> {
            TurnLaneSizing sizing = TurnLaneSizing.forBlockage(approach, limits.number("maxBlockage", 1));
            return limits.has("maxTail") ? sizing.withMaxSpillBack(sizedAt(limits), limits.number("maxTail")) : sizing;
        });
    }

    /** Asks for all that will be read, so that it is worked out in the solve. */
    private TurnLane detailed(TurnLane lane) {
        return joint ? lane.withJoint() : wantsAdjusted() ? lane.withDetail() : lane;
    }

    private boolean wantsAdjusted() {
        return !tailAt.isEmpty() || scenario.flag("distribution");
    }

    /** Returns the chosen case's result, solved again if the choice did not need all that will be read. */
    private TurnLaneResult inFull(TurnLaneResult chosen) {
        boolean wasChosen = size != null || scenario.has("intervals");
        boolean hasAdjusted = size != null && size.has("maxTail");
        if (!wasChosen || !(joint || (wantsAdjusted() && !hasAdjusted))) {
            return chosen;
        }
        TurnLaneResult result = solver.solve(detailed(chosen.lane()));
        reports.add(result.solver());
        return result;
    }

    /** Returns where spill-back is limited, which the scenario's own {@code tailAt} may say if it is one length. */
    private int sizedAt(Fields limits) {
        return !limits.has("tailAt") && tailAt.size() == 1 ? tailAt.get(0) : limits.integer("tailAt");
    }

    /** The worst case needs the longest lane; among equals, it is the most often blocked. */
    private Solved worst(List<Case> cases) {
        return cases.stream()
                .map(this::solve)
                .max(Comparator.<Solved>comparingInt(
                                solved -> solved.result().lane().leading())
                        .thenComparingDouble(solved -> solved.result().blockage())
                        .thenComparingDouble(solved -> solved.result().queue().mean()))
                .orElseThrow();
    }

    private Solved solve(Case traffic) {
        Problem<TurnLaneResult> problem = problem(traffic.approach());
        try {
            TurnLaneResult result = solver.solve(problem);
            reports.add(result.solver());
            return new Solved(traffic, result);
        } catch (TailbackException e) {
            if (traffic.label() == null || e.kind() == Kind.CANCELLED) {
                throw e;
            }
            String advice = e.kind() == Kind.UNSTABLE
                    ? "; a passing overload can be followed with --peak and --storage, or the model turn-lane-peak"
                    : "";
            throw new TailbackException(e.kind(), "at " + traffic.label() + ", " + e.getMessage() + advice, e);
        }
    }

    private Answer exact() {
        Solved worst = worst(cases());
        TurnLaneResult result = inFull(worst.result());
        Map<String, Object> keys = laneKeys(worst.traffic(), result.lane());
        common.putSummary(keys, result.queue());
        keys.put("meanDelay", result.meanDelay());
        keys.put("blockage", result.blockage());
        keys.put("decayRate", result.decayRate());
        SolverReport report = Reports.combined(reports);
        long solved = System.nanoTime();
        putExtras(keys, result);
        return new Answer(
                keys,
                joint || wantsAdjusted() ? Reports.withTimeSince(solved, report) : report,
                () -> presentation(worst.traffic(), result.lane()).exact(result, solver));
    }

    private void putExtras(Map<String, Object> keys, TurnLaneResult result) {
        if (!tailAt.isEmpty() || scenario.has("tailAt")) {
            keys.put("adjustedTail", eachTail(at -> result.adjustedQueue().tail(at)));
        }
        if (scenario.flag("distribution")) {
            keys.put("adjustedDistribution", result.adjustedQueue().probabilities());
        }
        if (moments > 0) {
            keys.put(
                    "moments",
                    IntStream.rangeClosed(1, moments)
                            .mapToDouble(result::moment)
                            .toArray());
        }
        if (joint) {
            int levels = result.queue().probabilities().length;
            int leading = result.lane().leading();
            Limits.checkLiveStates((double) levels * Math.min(levels, leading + 1));
            keys.put(
                    "joint",
                    IntStream.range(0, levels)
                            .mapToObj(n -> IntStream.rangeClosed(0, Math.min(n, leading))
                                    .mapToDouble(m -> result.probability(n, m))
                                    .toArray())
                            .toList());
        }
    }

    /** Returns one number if the scenario's {@code tailAt} is one, and otherwise a list. */
    private Object eachTail(ToDoubleFunction<Integer> measure) {
        double[] values = tailAt.stream().mapToDouble(measure).toArray();
        return scenario.has("tailAt") && !scenario.get("tailAt").isList() ? (Object) values[0] : values;
    }

    /** The length and the worst interval are chosen exactly, and that one case is then simulated. */
    private Answer simulated() {
        if (joint || moments > 0) {
            throw scenario.invalid(joint ? "joint" : "moments", "needs the exact method");
        }
        List<Case> cases = cases();
        Solved chosen = size != null || cases.size() > 1 ? worst(cases) : null;
        Case traffic = chosen == null ? cases.get(0) : chosen.traffic();
        TurnLane lane =
                chosen == null ? lane(traffic.approach()) : chosen.result().lane();
        TurnLaneEstimate estimate = solver.solve(lane.simulated(common.simulation()));
        Map<String, Object> keys = laneKeys(traffic, lane);
        common.putSummary(keys, estimate.queue());
        CommonKeys.putEstimate(keys, "meanDelay", estimate.meanDelay());
        CommonKeys.putEstimate(keys, "blockage", estimate.blockage());
        if (!tailAt.isEmpty() || scenario.has("tailAt")) {
            keys.put("adjustedTail", eachTail(at -> estimate.adjustedTail(at).value()));
            CommonKeys.putHalfWidth(
                    keys,
                    "adjustedTail",
                    eachTail(at -> estimate.adjustedTail(at).halfWidth()));
        }
        if (scenario.flag("distribution")) {
            keys.put(
                    "adjustedDistribution",
                    estimate.adjustedQueue().distribution().probabilities());
        }
        return new Answer(
                keys, estimate.solver(), () -> presentation(traffic, lane).simulated(estimate));
    }

    /** Returns the keys that follow from the lane and its traffic by formula. */
    private Map<String, Object> laneKeys(Case traffic, TurnLane lane) {
        Map<String, Object> keys = new LinkedHashMap<>();
        Approach approach = traffic.approach();
        if (traffic.label() != null) {
            keys.put("interval", traffic.label());
            keys.put("arrivalRate", approach.arrivalRate());
            keys.put("share", approach.share());
        }
        keys.put("leading", lane.leading());
        keys.put("storage", lane.storage());
        keys.put("length", Double.valueOf(Numbers.plain(Math.min(1e300, lane.storage() * spacing))));
        keys.put("capacity", lane.capacity());
        keys.put("largestLoad", Stability.largestLoad(lane.leading(), approach.balance()));
        keys.put("largestTurnLoad", Stability.largestLoadGiven(lane.leading(), approach.aheadLoad()));
        keys.put("largestAheadLoad", Stability.largestLoadGiven(lane.leading(), approach.turnLoad()));
        return keys;
    }

    private TurnLanePresentation presentation(Case traffic, TurnLane lane) {
        List<String> limits = new ArrayList<>();
        if (size != null && size.has("maxBlockage")) {
            limits.add("blockage within " + Numbers.percent(size.number("maxBlockage")));
        }
        if (size != null && size.has("maxTail")) {
            limits.add("the chance of a queue past " + sizedAt(size) + " vehicles within "
                    + Numbers.significant(size.number("maxTail"), 3));
        }
        return new TurnLanePresentation(lane, traffic.label(), String.join(" and ", limits), tailAt, spacing, unit);
    }
}
