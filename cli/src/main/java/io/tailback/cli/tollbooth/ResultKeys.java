package io.tailback.cli.tollbooth;

import io.tailback.Estimate;
import io.tailback.TailbackException;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Value;
import io.tailback.cli.tollbooth.Findings.Count;
import io.tailback.cli.tollbooth.Findings.Time;
import io.tailback.internal.Checks;
import io.tailback.tollbooth.Moment;
import io.tailback.tollbooth.PhaseType;
import io.tailback.tollbooth.Queues;
import io.tailback.tollbooth.TollboothResult;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Builds one result's keys. What is out of reach is named under {@code omitted}, with the reason. */
final class ResultKeys {
    /** The times at which tails were asked for. */
    final double[] tailAt;

    final CommonKeys common;

    private final Fields scenario;
    private final boolean withForms;
    private final Map<String, Object> result = new LinkedHashMap<>();
    private final Map<String, String> omitted = new LinkedHashMap<>();
    private boolean simulated;

    /** Reads what the scenario asks to be shown. */
    ResultKeys(Fields scenario) {
        this.scenario = scenario;
        common = CommonKeys.of(scenario);
        withForms = scenario.flag("phaseTypes");
        List<Value> times = !scenario.has("tailAt")
                ? List.of()
                : scenario.get("tailAt").isList() ? scenario.get("tailAt").list() : List.of(scenario.get("tailAt"));
        tailAt = times.stream()
                .mapToDouble(time -> Checks.nonNegative(time.path(), time.number()))
                .toArray();
    }

    void put(String key, Object value) {
        result.put(key, value);
    }

    void putFindings(Findings found) {
        simulated = found.simulated();
        put("booths", found.shares().size());
        put("capacity", found.capacity());
        put("load", found.load());
        Queues<Count> anyTime = found.queues().apply(Moment.ANY_TIME);
        putMoments("Waiting", anyTime.waiting().mean(), anyTime.waiting().variance());
        putMoments("AtServers", anyTime.atServers().mean(), anyTime.atServers().variance());
        putMoments("Total", anyTime.total().mean(), anyTime.total().variance());
        putTime("wait", "Wait", found.waiting());
        putTime("sojourn", "Sojourn", found.sojourn());
        putTime("departureDelay", "DepartureDelay", found.delay());
        putEstimate("noWait", found.waiting().p0());
        putEstimate("noDepartureDelay", found.delay().p0());
        putEstimates("serverShares", found.shares());
        putEstimates("utilisations", found.utilisations());
        putQueues("anyTime", anyTime);
        putQueues("atArrival", found.queues().apply(Moment.ARRIVAL));
        putQueues("afterService", found.queues().apply(Moment.AFTER_SERVICE));
        CommonKeys.putNested(result, "batchesWaitedFor", summary("batchesWaitedFor", found.batches()));
    }

    /** Adds what only an exact method gives. */
    void putExact(TollboothResult exact) {
        put(
                "serverDepartureDelays",
                IntStream.range(0, exact.serverShares().length)
                        .mapToDouble(booth -> exact.departureDelay(booth).mean())
                        .toArray());
        put("queueDecay", exact.queueDecay());
        put("waitDecayRate", exact.waitDecayRate());
        if (withForms && exact.waitingTime().phaseType().isPresent()) {
            Map<String, Object> forms = new LinkedHashMap<>();
            forms.put("wait", form(exact.waitingTime().phaseType().orElseThrow()));
            forms.put("sojourn", form(exact.sojournTime().phaseType().orElseThrow()));
            forms.put("departureDelay", form(exact.departureDelay().phaseType().orElseThrow()));
            put("phaseTypes", forms);
        }
    }

    Map<String, Object> finish() {
        if (withForms && !result.containsKey("phaseTypes")) {
            omitted.put(
                    "phaseTypes",
                    "they grow exponentially with the booths, and only the methods matrix-geometric and"
                            + " identical-booths give them");
        }
        if (!omitted.isEmpty()) {
            put("omitted", omitted);
        }
        Object halfWidths = result.remove("halfWidth");
        if (halfWidths != null) {
            put("halfWidth", halfWidths);
        }
        return result;
    }

    private static Map<String, Object> form(PhaseType time) {
        Map<String, Object> form = new LinkedHashMap<>();
        form.put("alpha", time.alpha());
        form.put("T", Arrays.asList(time.generator()));
        return form;
    }

    private void putMoments(String name, Estimate mean, Estimate variance) {
        putEstimate("mean" + name, mean);
        putEstimate("variance" + name, variance);
    }

    private void putTime(String prefix, String suffix, Time time) {
        putMoments(suffix, time.mean(), time.variance());
        putEstimate("p95" + suffix, time.p95());
        if (scenario.has("tailAt") && scenario.get("tailAt").isNumber()) {
            putEstimate(prefix + "Tail", time.tail().apply(tailAt[0]));
        } else if (scenario.has("tailAt")) {
            putEstimates(prefix + "Tail", each(tailAt, time.tail()));
        }
        if (scenario.has("percentiles")) {
            putEstimates(prefix + "Percentiles", each(common.percentiles(), time.percentile()));
        }
    }

    private static List<Estimate> each(double[] arguments, DoubleFunction<Estimate> measure) {
        return Arrays.stream(arguments).mapToObj(measure).toList();
    }

    private void putQueues(String key, Queues<Count> queues) {
        Map<String, Object> counts = new LinkedHashMap<>();
        CommonKeys.putNested(counts, "waiting", summary(key + ".waiting", queues.waiting()));
        CommonKeys.putNested(counts, "atServers", summary(key + ".atServers", queues.atServers()));
        CommonKeys.putNested(counts, "total", summary(key + ".total", queues.total()));
        CommonKeys.putNested(result, key, counts);
    }

    private Map<String, Object> summary(String path, Count count) {
        Map<String, Object> summary = new LinkedHashMap<>();
        try {
            count.summary().accept(common, summary);
        } catch (TailbackException refusal) {
            if (refusal.kind() != TailbackException.Kind.LIMIT) {
                throw refusal;
            }
            for (String key : List.of("mean", "variance", "p95", "percentiles", "distribution")) {
                boolean wanted = key.equals("distribution")
                        ? scenario.flag(key)
                        : !key.equals("percentiles") || scenario.has(key);
                if (wanted && !summary.containsKey(key)) {
                    omitted.put(path + "." + key, String.valueOf(refusal.getMessage()));
                }
            }
        }
        return summary;
    }

    private void putEstimate(String key, Estimate estimate) {
        if (simulated) {
            CommonKeys.putEstimate(result, key, estimate);
        } else {
            put(key, estimate.value());
        }
    }

    private void putEstimates(String key, List<Estimate> estimates) {
        put(key, estimates.stream().mapToDouble(Estimate::value).toArray());
        if (simulated) {
            CommonKeys.putHalfWidth(
                    result,
                    key,
                    estimates.stream().mapToDouble(Estimate::halfWidth).toArray());
        }
    }
}
