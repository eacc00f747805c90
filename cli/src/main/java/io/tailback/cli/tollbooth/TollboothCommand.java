package io.tailback.cli.tollbooth;

import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.cli.command.SimulationOptions;
import io.tailback.internal.Checks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tollbooth",
        description = "Booths, pumps or berths in one lane, where nobody can pass.",
        footer = {
            "%nLists run from the farthest booth downstream. For arrivals in bursts and other",
            "shapes of service, give 'tailback solve' a file like examples/tollbooth.yaml.",
            "%nExamples:",
            "  tailback tollbooth --demand 450 --service-time 12 --cv 0.5 --booths 3",
            "  tailback tollbooth --demand 450 --service-time 12 --max-wait 20",
            "  tailback tollbooth --demand 300 --service-time 20,9,14 --minimise meanWait",
            "  tailback tollbooth --arrival-rate 2 --service-rate 1 --sweep booths=5:10:1"
        })
final class TollboothCommand extends ModelCommand {
    @Option(
            names = "--demand",
            paramLabel = "VEH_PER_HOUR",
            description = "The flow of random arrivals. Times are then in seconds.")
    @Nullable
    Double demand;

    @Option(
            names = "--arrival-rate",
            paramLabel = "RATE",
            description = "In place of --demand: rates and times then share any one unit.")
    @Nullable
    Double arrivalRate;

    @Option(
            names = "--service-time",
            paramLabel = "TIME",
            split = ",",
            description = "The mean service time: one for all booths, or one each.")
    List<Double> serviceTimes = new ArrayList<>();

    @Option(
            names = "--service-rate",
            paramLabel = "RATE",
            split = ",",
            description = "In place of --service-time, in the unit of the arrivals.")
    List<Double> serviceRates = new ArrayList<>();

    @Option(
            names = "--cv",
            paramLabel = "CV",
            split = ",",
            description =
                    "Service time's standard deviation over its mean: one for all, or one each (default 1, exponential).")
    List<Double> variations = new ArrayList<>();

    @Option(
            names = "--booths",
            paramLabel = "K",
            description = "The number of booths (default: as many as are listed).")
    @Nullable
    Integer booths;

    @Option(
            names = "--tail-at",
            paramLabel = "TIME",
            split = ",",
            description = "Give the chance of waiting longer than this.")
    List<Double> tailAt = new ArrayList<>();

    @Option(
            names = "--percentiles",
            paramLabel = "LEVEL",
            split = ",",
            description = "More percentiles, such as 0.5,0.99.")
    List<Double> percentiles = new ArrayList<>();

    @Option(
            names = "--max-wait",
            paramLabel = "TIME",
            description = "Find the fewest booths with a mean wait of at most this.")
    @Nullable
    Double maxWait;

    @Option(
            names = "--max-tail",
            paramLabel = "CHANCE",
            description = "Find the fewest booths with at most this chance of waiting past --tail-at.")
    @Nullable
    Double maxTail;

    @Option(
            names = "--minimise",
            paramLabel = "MEASURE",
            description =
                    "Find the best order for meanWait, meanSojourn, meanDepartureDelay, meanWaiting, varianceWaiting, meanAtServers or meanTotal.")
    @Nullable
    String minimise;

    @Option(names = "--maximise", paramLabel = "MEASURE", description = "Find the worst order.")
    @Nullable
    String maximise;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (the default), clearing-time, matrix-geometric or identical-booths.")
    String method = "auto";

    @Mixin
    final SimulationOptions simulation = new SimulationOptions();

    @Override
    public Question question() {
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", "tollbooth");
        if (demand != null && arrivalRate == null) {
            scenario.put("timeUnit", "seconds");
            scenario.put("arrivals", Map.of("rate", perTime(Checks.nonNegative("--demand", demand))));
        } else if (arrivalRate != null && demand == null) {
            scenario.put("arrivals", Map.of("rate", Checks.nonNegative("--arrival-rate", arrivalRate)));
        } else {
            throw Checks.invalid("give exactly one of --demand and --arrival-rate");
        }
        scenario.put("servers", servers());
        if (!tailAt.isEmpty()) {
            scenario.put("tailAt", tailAt);
        }
        if (!percentiles.isEmpty()) {
            scenario.put("percentiles", percentiles);
        }
        if (maxWait != null || maxTail != null) {
            scenario.put("size", target());
        }
        if (minimise != null) {
            scenario.put("minimise", minimise);
        }
        if (maximise != null) {
            scenario.put("maximise", maximise);
        }
        scenario.put("method", method);
        simulation.addTo(scenario);
        return Question.of("Tollbooths in tandem", scenario);
    }

    private double perTime(double rate) {
        return rate / (demand == null ? 1 : 3600);
    }

    private List<Map<String, Object>> servers() {
        if (serviceTimes.isEmpty() == serviceRates.isEmpty()) {
            throw Checks.invalid("give exactly one of --service-time and --service-rate");
        }
        boolean byTime = serviceRates.isEmpty();
        String flag = byTime ? "--service-time" : "--service-rate";
        List<Double> values = byTime ? serviceTimes : serviceRates;
        int listed = Math.max(values.size(), variations.size());
        int count = booths == null ? listed : booths;
        Checks.atLeast("--booths", count, 1);
        checkLength(flag, values, count);
        checkLength("--cv", variations, count);
        List<Map<String, Object>> servers = new ArrayList<>();
        for (int k = 0; k < listed; k++) {
            Map<String, Object> server = new LinkedHashMap<>();
            double value = Checks.positive(flag, values.get(k % values.size()));
            server.put(byTime ? "mean" : "rate", byTime ? value : perTime(value));
            if (!variations.isEmpty()) {
                server.put("cv", variations.get(k % variations.size()));
            }
            if (listed < count) {
                server.put("count", count);
            }
            servers.add(server);
        }
        return servers;
    }

    private static void checkLength(String flag, List<Double> values, int booths) {
        if (values.size() > 1 && values.size() != booths) {
            throw Checks.invalid(flag + " lists " + values.size()
                    + " values, but must list one, or one for each of the " + booths + " booths");
        }
    }

    private Map<String, Object> target() {
        Map<String, Object> size = new LinkedHashMap<>();
        if (maxWait != null) {
            size.put("maxMeanWait", Checks.positive("--max-wait", maxWait));
        }
        if (maxTail != null) {
            if (tailAt.size() != 1) {
                throw Checks.invalid("--max-tail needs exactly one time in --tail-at");
            }
            size.put("maxTail", Checks.strictlyBetweenZeroAndOne("--max-tail", maxTail));
            size.put("tailAt", tailAt.get(0));
        }
        return size;
    }
}
