package io.tailback.cli.clustered;

import io.tailback.cli.command.Feature;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.scenario.Model;
import java.util.Map;
import java.util.function.Supplier;

public final class ClusteredFeature implements Feature {
    @Override
    public Map<String, Model> models() {
        return Map.of("clustered", ClusteredModel::answer);
    }

    @Override
    public Map<String, Supplier<ModelCommand>> commands() {
        return Map.of("clustered", ClusteredCommand::new);
    }
}
