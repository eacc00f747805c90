package io.tailback.cli.clustered;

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
        name = "clustered",
        description = "One queue for two exits, where like vehicles come in runs.",
        footer = {
            "%nTime runs in slots, and each exit takes one vehicle a slot.",
            "%nExamples:",
            "  tailback clustered --mean 1.2 --cluster 0.6 --loss 1e-4",
            "  tailback clustered --pmf 0.4,0.3,0.3 --persistence 0.9,0.2",
            "  tailback clustered --mean 1 --arrivals geometric --sweep cluster=0:0.9:0.1"
        })
final class ClusteredCommand extends ModelCommand {
    @Option(names = "--mean", paramLabel = "N", description = "The mean number of arrivals in a slot.")
    @Nullable
    Double mean;

    @Option(
            names = "--arrivals",
            paramLabel = "SHAPE",
            description = "Their distribution: poisson (the default) or geometric.")
    @Nullable
    String shape;

    @Option(
            names = "--pmf",
            paramLabel = "P",
            split = ",",
            description = "In place of those two: the chances of 0, 1, 2 ... arrivals in a slot.")
    List<Double> pmf = new ArrayList<>();

    @Option(
            names = "--cluster",
            paramLabel = "CHANCE",
            description = "The chance that a vehicle is of the same class as the one before.")
    @Nullable
    Double cluster;

    @Option(
            names = "--persistence",
            paramLabel = "CHANCE",
            split = ",",
            description = "In place of --cluster: that chance for each of the two classes.")
    List<Double> persistence = new ArrayList<>();

    @Option(
            names = "--loss",
            paramLabel = "CHANCE",
            description = "Find the least buffer that the queue exceeds with at most this chance.")
    @Nullable
    Double loss;

    @Option(
            names = "--tail-at",
            paramLabel = "N",
            split = ",",
            description = "Give the chance of a queue longer than this.")
    List<Integer> tailAt = new ArrayList<>();

    @Option(
            names = "--percentiles",
            paramLabel = "LEVEL",
            split = ",",
            description = "More percentiles, such as 0.5,0.99.")
    List<Double> percentiles = new ArrayList<>();

    @Mixin
    final SimulationOptions simulation = new SimulationOptions();

    @Override
    public Question question() {
        if ((cluster == null) == persistence.isEmpty()) {
            throw Checks.invalid("give exactly one of --cluster and --persistence");
        }
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", "clustered");
        scenario.put("arrivals", arrivals());
        if (cluster != null) {
            scenario.put("cluster", cluster);
        } else {
            scenario.put("persistence", persistence);
        }
        if (loss != null) {
            scenario.put("loss", loss);
        }
        if (!tailAt.isEmpty()) {
            scenario.put("tailAt", tailAt);
        }
        if (!percentiles.isEmpty()) {
            scenario.put("percentiles", percentiles);
        }
        simulation.addTo(scenario);
        return Question.of("Two classes in one queue", scenario);
    }

    private Map<String, Object> arrivals() {
        Map<String, Object> arrivals = new LinkedHashMap<>();
        if (mean != null && pmf.isEmpty()) {
            if (shape != null && !List.of("poisson", "geometric").contains(shape)) {
                throw Checks.invalid("--arrivals is '" + shape + "', but must be poisson or geometric");
            }
            arrivals.put("type", shape == null ? "poisson" : shape);
            arrivals.put("mean", Checks.nonNegative("--mean", mean));
        } else if (mean == null && shape == null && !pmf.isEmpty()) {
            arrivals.put("type", "pmf");
            arrivals.put("pmf", pmf);
        } else {
            throw Checks.invalid("give the arrivals either by --mean, with --arrivals if need be, or by --pmf");
        }
        return arrivals;
    }
}
