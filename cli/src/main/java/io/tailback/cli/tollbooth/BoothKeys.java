package io.tailback.cli.tollbooth;

import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Value;
import io.tailback.internal.Checks;
import io.tailback.tollbooth.Arrivals;
import io.tailback.tollbooth.PhaseType;
import io.tailback.tollbooth.Tollbooths;
import io.tailback.tollbooth.WaitTarget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the arrivals, the servers and the target of a scenario. */
final class BoothKeys {
    private BoothKeys() {}

    static Tollbooths booths(Fields scenario) {
        Arrivals arrivals = arrivals(scenario.get("arrivals").fields());
        List<PhaseType> servers = new ArrayList<>();
        for (Value item : scenario.get("servers").list()) {
            Fields server = item.fields();
            server.allow("rate", "mean", "cv", "erlang", "hyperexponential", "alpha", "T", "count");
            int count = server.integer("count", 1);
            if (count < 1) {
                throw server.get("count").mustBe("1 or more");
            }
            if (count > Tollbooths.MOST_BOOTHS - servers.size()) {
                throw Checks.limit(item.path() + " brings the booths to " + ((long) count + servers.size())
                        + ", past the limit of " + Tollbooths.MOST_BOOTHS);
            }
            servers.addAll(Collections.nCopies(count, service(server)));
        }
        return Tollbooths.of(arrivals, servers);
    }

    private static Arrivals arrivals(Fields arrivals) {
        arrivals.allow("rate", "D0", "D1");
        if (arrivals.oneOf("rate", "D0").equals("rate")) {
            double rate = arrivals.allow("rate").number("rate");
            return arrivals.build(() -> Arrivals.poisson(rate));
        }
        double[][] d0 = arrivals.get("D0").matrix();
        double[][] d1 = arrivals.get("D1").matrix();
        return arrivals.build(() -> Arrivals.markovian(d0, d1));
    }

    private static PhaseType service(Fields server) {
        String form = server.oneOf("rate", "mean", "erlang", "hyperexponential", "alpha");
        server.allow(
                form.equals("alpha")
                        ? new String[] {form, "T", "count"}
                        : form.equals("rate") || form.equals("mean")
                                ? new String[] {form, "cv", "count"}
                                : new String[] {form, "count"});
        return server.build(() -> switch (form) {
            case "rate" -> {
                PhaseType exponential = PhaseType.exponential(server.number("rate"));
                yield server.has("cv") ? PhaseType.fitted(exponential.mean(), server.number("cv")) : exponential;
            }
            case "mean" -> PhaseType.fitted(server.number("mean"), server.number("cv", 1));
            case "erlang" -> erlang(server.get(form).fields().allow("stages", "mean"));
            case "hyperexponential" ->
                hyperexponential(server.get(form).fields().allow("probabilities", "rates"));
            default ->
                PhaseType.of(server.get("alpha").numbers(), server.get("T").matrix());
        });
    }

    private static PhaseType erlang(Fields erlang) {
        return erlang.build(() -> PhaseType.erlang(erlang.integer("stages"), erlang.number("mean")));
    }

    private static PhaseType hyperexponential(Fields mixture) {
        return mixture.build(() -> PhaseType.hyperexponential(
                mixture.get("probabilities").numbers(), mixture.get("rates").numbers()));
    }

    static WaitTarget target(Fields size) {
        size.allow("maxMeanWait", "maxTail", "tailAt");
        if (!size.has("maxTail") && !size.has("tailAt")) {
            return size.build(() -> WaitTarget.meanAtMost(size.number("maxMeanWait")));
        }
        double time = size.number("tailAt");
        double chance = size.number("maxTail");
        return size.build(() -> size.has("maxMeanWait")
                ? WaitTarget.meanAtMost(size.number("maxMeanWait")).withTailAtMost(time, chance)
                : WaitTarget.tailAtMost(time, chance));
    }
}
