package io.tailback.cli.scenario;

import io.tailback.Problem;
import io.tailback.Result;
import io.tailback.SolveOptions;
import io.tailback.Workspace;
import io.tailback.cli.answer.Answer;
import io.tailback.internal.Checks;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread's means of solving scenarios, on the back end that the user chose. */
public final class Solver {
    private final Map<String, Model> models;
    private final Workspace workspace;
    private final SolveOptions options;

    public Solver(Map<String, Model> models, Workspace workspace, SolveOptions options) {
        this.models = models;
        this.workspace = workspace;
        this.options = options;
    }

    public <R extends Result> R solve(Problem<R> problem) {
        return workspace.solve(problem, options);
    }

    /** Answers a scenario of any model. */
    public Answer answer(@Nullable Object scenario) {
        Fields fields = Fields.ofScenario(scenario);
        if (!fields.has("model")) {
            throw Checks.invalid("model is missing; it must be one of " + String.join(", ", models.keySet()));
        }
        Model model = models.get(fields.get("model").choice(List.copyOf(models.keySet())));
        try {
            return Objects.requireNonNull(model).answer(fields, this);
        } catch (OutOfMemoryError e) {
            throw Checks.limit("the solve needs more than Java's memory limit of "
                    + Runtime.getRuntime().maxMemory() / (1 << 20)
                    + " MB; raise it with TAILBACK_OPTS, as in TAILBACK_OPTS=-Xmx4g");
        }
    }
}
