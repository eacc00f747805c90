package io.tailback.cli.peak;

import io.tailback.cli.command.Feature;
import io.tailback.cli.command.ModelCommand;
import io.tailback.cli.scenario.Model;
import java.util.Map;
import java.util.function.Supplier;

public final class PeakFeature implements Feature {
    @Override
    public Map<String, Model> models() {
        return Map.of(
                "peak", PeakModel::answer, "equilibrium", EquilibriumModel::answer, "formula", FormulaModel::answer);
    }

    @Override
    public Map<String, Supplier<ModelCommand>> commands() {
        return Map.of("peak", PeakCommand::new, "equilibrium", EquilibriumCommand::new, "formula", FormulaCommand::new);
    }
}
