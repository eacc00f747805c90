package io.tailback.cli;

import io.tailback.cli.clustered.ClusteredFeature;
import io.tailback.cli.command.Feature;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.corridor.CorridorFeature;
import io.tailback.cli.lanes.LanesFeature;
import io.tailback.cli.peak.PeakFeature;
import io.tailback.cli.scenario.Model;
import io.tailback.cli.tollbooth.TollboothFeature;
import io.tailback.cli.turnlane.TurnLaneFeature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Every family of models, in the order in which the help lists them. */
final class Features {
    private static final List<Feature> ALL = List.of(
            new PeakFeature(),
            new TurnLaneFeature(),
            new LanesFeature(),
            new TollboothFeature(),
            new ClusteredFeature(),
            new CorridorFeature());

    private Features() {}

    static Map<String, Model> models() {
        Map<String, Model> models = new LinkedHashMap<>();
        for (Feature feature : ALL) {
            models.putAll(new TreeMap<>(feature.models()));
        }
        return models;
    }

    static Map<String, Supplier<ModelCommand>> commands() {
        Map<String, Supplier<ModelCommand>> commands = new LinkedHashMap<>();
        for (Feature feature : ALL) {
            commands.putAll(new TreeMap<>(feature.commands()));
        }
        return commands;
    }
}
