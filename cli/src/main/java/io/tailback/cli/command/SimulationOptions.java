package io.tailback.cli.command;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that swap a command's exact answer for a simulated one. */
public final class SimulationOptions {
    @Option(names = "--simulate", order = 901, description = "Simulate, with 95%% confidence intervals.")
    private boolean simulate;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 902,
            description = "The simulation's seed (default 1). Implies --simulate.")
    private @Nullable Long seed;

    /** Adds the keys of a simulation to a scenario, if one was asked for. */
    public void addTo(Map<String, Object> scenario) {
        if (simulate || seed != null) {
            scenario.put("method", "simulation");
            scenario.put("seed", seed == null ? 1L : seed);
        }
    }
}
