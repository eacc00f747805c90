package io.tailback.cli.tollbooth;

import io.tailback.cli.command.Feature;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.scenario.Model;
import java.util.Map;
import java.util.function.Supplier;

public final class TollboothFeature implements Feature {
    @Override
    public Map<String, Model> models() {
        return Map.of("tollbooth", TollboothModel::answer);
    }

    @Override
    public Map<String, Supplier<ModelCommand>> commands() {
        return Map.of("tollbooth", TollboothCommand::new);
    }
}
