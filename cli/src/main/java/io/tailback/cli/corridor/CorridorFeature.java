package io.tailback.cli.corridor;

import io.tailback.cli.command.Feature;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.scenario.Model;
import java.util.Map;
import java.util.function.Supplier;

public final class CorridorFeature implements Feature {
    @Override
    public Map<String, Model> models() {
        return Map.of("corridor", CorridorModel::answer, "network", NetworkModel::answer);
    }

    @Override
    public Map<String, Supplier<ModelCommand>> commands() {
        return Map.of("corridor", CorridorCommand::new, "network", NetworkCommand::new);
    }
}
