package io.tailback.cli.corridor;

import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.cli.command.SimulationOptions;
import io.tailback.cli.input.ScenarioSource;
import io.tailback.internal.Checks;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "network",
        description = "Find the throughput and the bottleneck of a network of corridors or roads.",
        footer = {
            "%nExamples:",
            "  tailback network examples/station.yaml",
            "  tailback network examples/station.yaml --simulate",
            "  tailback network examples/station.yaml --sweep links.stairs.width=2:4:0.5"
        })
final class NetworkCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The links and routes, in YAML or JSON.")
    Path file = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "expansion (the default), published (the paper's equations alone) or simulation.")
    @Nullable
    String method;

    @Option(names = "--max-iterations", paramLabel = "N", description = "Fail if it has not converged by then.")
    @Nullable
    Long maxIterations;

    @Mixin
    final SimulationOptions simulation = new SimulationOptions();

    @Override
    public Question question() {
        try (ScenarioSource source = ScenarioSource.open(file)) {
            Map<String, Object> scenario = read(source);
            Map<String, Object> flags = new LinkedHashMap<>();
            simulation.addTo(flags);
            if (method != null && !method.equals(flags.getOrDefault("method", method))) {
                throw Checks.invalid("--method is " + method + ", but --simulate or --seed asks for simulation");
            }
            scenario.putAll(flags);
            if (method != null) {
                scenario.put("method", method);
            }
            if (maxIterations != null) {
                scenario.put("maxIterations", maxIterations);
            }
            String title = scenario.get("title") instanceof String own ? own : String.valueOf(file.getFileName());
            return new Question(title, scenario, List.of(file), source.notes());
        }
    }

    private Map<String, Object> read(ScenarioSource source) {
        ScenarioSource.Entry entry = source.next();
        if (entry == null || !(entry.parse() instanceof Map<?, ?> tree)) {
            throw Checks.invalid(file + " must hold one network, as a map with links and routes");
        }
        if (source.next() != null) {
            throw Checks.invalid(file + " holds several scenarios; use 'tailback solve' for those");
        }
        Map<String, Object> scenario = new LinkedHashMap<>(Map.of("model", "network"));
        tree.forEach((key, value) -> scenario.put(String.valueOf(key), value));
        if (!"network".equals(scenario.get("model"))) {
            throw Checks.invalid("model is " + scenario.get("model") + " in " + file
                    + ", but must be network; use 'tailback solve' for the others");
        }
        return scenario;
    }
}
