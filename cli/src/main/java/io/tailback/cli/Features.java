package io.tailback.cli;

import io.tailback.cli.command.Feature;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.scenario.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Every family of models, in the order in which the help lists them. */
final class Features {
    private static final List<Feature> ALL = present(
            "peak.PeakFeature",
            "turnlane.TurnLaneFeature",
            "lanes.LanesFeature",
            "tollbooth.TollboothFeature",
            "clustered.ClusteredFeature",
            "corridor.CorridorFeature",
            "approximate.ApproximateFeature");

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

    private static List<Feature> present(String... names) {
        List<Feature> features = new ArrayList<>();
        for (String name : names) {
            if (Features.class.getResource(name.replace('.', '/') + ".class") != null) {
                try {
                    features.add(Class.forName("io.tailback.cli." + name)
                            .asSubclass(Feature.class)
                            .getConstructor()
                            .newInstance());
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return features;
    }
}
