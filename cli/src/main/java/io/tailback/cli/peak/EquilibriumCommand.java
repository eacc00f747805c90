package io.tailback.cli.peak;

import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.command.Question;
import io.tailback.cli.command.SimulationOptions;
import io.tailback.internal.Checks;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "equilibrium",
        description = "Find where a queue settles under a steady demand.",
        footer = {
            "%nExamples:",
            "  tailback equilibrium --demand 720 --capacity 800",
            "  tailback equilibrium --demand 720 --capacity 800 --queue mmc --servers 3",
            "  tailback equilibrium --demand 720 --cycle 90 --green 40 --saturation 1800 --storage 150m"
        })
final class EquilibriumCommand extends ModelCommand {
    @Option(names = "--demand", paramLabel = "VEH_PER_HOUR", required = true, description = "The demand.")
    double demand;

    @Option(names = "--capacity", paramLabel = "VEH_PER_HOUR", description = "The capacity, unless a timing sets it.")
    @Nullable
    Double capacity;

    @Option(
            names = "--compare",
            description = "Show the signal formulas and other approximations beside the exact answer.")
    boolean compare;

    @Mixin
    final QueueOptions queue = new QueueOptions();

    @Mixin
    final SimulationOptions simulation = new SimulationOptions();

    @Override
    public Question question() {
        Map<String, Object> scenario = new LinkedHashMap<>();
        scenario.put("model", "equilibrium");
        scenario.put("timeUnit", "minutes");
        scenario.put("arrivalRate", Checks.nonNegative("--demand", demand) / 60);
        queue.addTo(scenario);
        if (capacity != null) {
            scenario.put("capacity", queue.perMinute(capacity));
        } else if (!queue.isTimed()) {
            throw Checks.invalid("give --capacity in veh/h, or a signal's --cycle, --green and --saturation");
        }
        simulation.addTo(scenario);
        if (compare) {
            scenario.put("compare", true);
        }
        return Question.of("A queue at equilibrium", scenario);
    }
}
