package io.tailback.cli.turnlane;

import io.tailback.cli.command.Feature;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.scenario.Model;
import java.util.Map;
import java.util.function.Supplier;

public final class TurnLaneFeature implements Feature {
    @Override
    public Map<String, Model> models() {
        return Map.of("turn-lane", TurnLaneModel::answer, "turn-lane-peak", TurnLanePeakModel::answer);
    }

    @Override
    public Map<String, Supplier<ModelCommand>> commands() {
        return Map.of("turn-lane", TurnLaneCommand::new);
    }
}
