package io.tailback.cli.clustered;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.SolverReport;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.Value;
import io.tailback.clustered.ClusteredEstimate;
import io.tailback.clustered.ClusteredQueue;
import io.tailback.clustered.ClusteredResult;
import io.tailback.clustered.SlotArrivals;
import io.tailback.internal.Checks;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Answers one {@code clustered} scenario. */
final class ClusteredModel {
    private final CommonKeys common;
    private final ClusteredQueue queue;
    private final OptionalDouble loss;
    private final int[] tailAt;
    private final boolean withTails;
    private final boolean oneTail;
    private final Map<String, Object> result = new LinkedHashMap<>();

    private ClusteredModel(Fields scenario) {
        scenario.allow(CommonKeys.ALL, "arrivals", "cluster", "persistence", "loss", "tailAt");
        common = CommonKeys.of(scenario);
        queue = queue(scenario, arrivals(scenario.get("arrivals").fields()));
        loss = scenario.has("loss")
                ? OptionalDouble.of(Checks.strictlyBetweenZeroAndOne("loss", scenario.number("loss")))
                : OptionalDouble.empty();
        withTails = scenario.has("tailAt");
        oneTail = withTails && !scenario.get("tailAt").isList();
        List<Value> lengths = oneTail
                ? List.of(scenario.get("tailAt"))
                : withTails ? scenario.get("tailAt").list() : List.of();
        lengths.forEach(length -> Checks.atLeast(length.path(), length.integer(), 0));
        tailAt = lengths.stream().mapToInt(Value::integer).toArray();
        result.put("capacity", queue.capacity());
        result.put("load", queue.arrivals().mean() / queue.capacity());
    }

    static Answer answer(Fields scenario, Solver solver) {
        ClusteredModel model = new ClusteredModel(scenario);
        return scenario.choice("method", "auto", "exact", "simulation").equals("simulation")
                ? model.simulated(solver.solve(model.queue.simulated(model.common.simulation())))
                : model.exact(solver.solve(model.queue));
    }

    private static SlotArrivals arrivals(Fields arrivals) {
        arrivals.allow("type", "mean", "pmf");
        String type = !arrivals.has("type") && arrivals.has("pmf")
                ? "pmf"
                : arrivals.get("type").choice(List.of("geometric", "poisson", "pmf"));
        arrivals.allow("type", type.equals("pmf") ? "pmf" : "mean");
        return arrivals.build(() -> switch (type) {
            case "geometric" -> SlotArrivals.geometric(arrivals.number("mean"));
            case "poisson" -> SlotArrivals.poisson(arrivals.number("mean"));
            default -> SlotArrivals.of(arrivals.get("pmf").numbers());
        });
    }

    private static ClusteredQueue queue(Fields scenario, SlotArrivals arrivals) {
        if (scenario.oneOf("cluster", "persistence").equals("cluster")) {
            return ClusteredQueue.of(arrivals, scenario.number("cluster"));
        }
        double[] persistence = scenario.get("persistence").numbers();
        if (persistence.length != 2) {
            throw scenario.invalid(
                    "persistence", "has " + persistence.length + " entries, but must have 2, one a class");
        }
        return ClusteredQueue.of(arrivals, persistence[0], persistence[1]);
    }

    private Answer exact(ClusteredResult exact) {
        common.putSummary(result, exact.queue());
        result.put("meanDelay", exact.meanDelay());
        loss.ifPresent(chance -> result.put("buffer", exact.buffer(chance)));
        if (withTails) {
            result.put(
                    "tail",
                    shaped(Arrays.stream(tailAt)
                            .mapToDouble(exact.queue()::tail)
                            .toArray()));
        }
        return answer(exact.queue(), exact.solver());
    }

    private Answer simulated(ClusteredEstimate seen) {
        common.putSummary(result, seen.queue());
        loss.ifPresent(chance -> {
            Estimate buffer = seen.buffer(chance);
            result.put("buffer", Math.round(buffer.value()));
            CommonKeys.putHalfWidth(result, "buffer", buffer.halfWidth());
        });
        if (withTails) {
            List<Estimate> tails = Arrays.stream(tailAt).mapToObj(seen::tail).toList();
            result.put(
                    "tail", shaped(tails.stream().mapToDouble(Estimate::value).toArray()));
            CommonKeys.putHalfWidth(
                    result,
                    "tail",
                    shaped(tails.stream().mapToDouble(Estimate::halfWidth).toArray()));
        }
        CommonKeys.putEstimate(result, "meanDelay", seen.meanDelay());
        return answer(seen.queue().distribution(), seen.solver());
    }

    private Object shaped(double[] tails) {
        return oneTail ? (Object) tails[0] : tails;
    }

    private Answer answer(Distribution lengths, SolverReport report) {
        return new Answer(
                result, report, () -> ClusteredPresentation.of(result, lengths, loss, tailAt, common.percentiles()));
    }
}
