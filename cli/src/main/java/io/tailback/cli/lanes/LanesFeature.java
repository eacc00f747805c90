package io.tailback.cli.lanes;

import io.tailback.cli.command.Feature;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.scenario.Model;
import java.util.Map;
import java.util.function.Supplier;

/** Lanes that share one service, with or without turning movements. */
public final class LanesFeature implements Feature {
    @Override
    public Map<String, Model> models() {
        return Map.of("lanes", LanesModel::answer, "turning-lanes", TurningModel::answer);
    }

    @Override
    public Map<String, Supplier<ModelCommand>> commands() {
        return Map.of("lanes", LanesCommand::new);
    }
}
