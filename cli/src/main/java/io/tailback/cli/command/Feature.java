package io.tailback.cli.command;

import io.tailback.cli.scenario.Model;
import java.util.Map;
import java.util.function.Supplier;

/** What one family of models adds to the CLI. Every run lists these, so listing must load nothing heavy. */
public interface Feature {
    /** Returns its models, by the scenario's {@code model}. */
    Map<String, Model> models();

    /** Returns its commands, by name. */
    Map<String, Supplier<ModelCommand>> commands();
}
