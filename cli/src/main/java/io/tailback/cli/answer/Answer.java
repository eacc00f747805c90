package io.tailback.cli.answer;

import io.tailback.SolverReport;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A solved scenario.
 *
 * @param result the result keys but for {@code solver}, in order. A value is null, a number, a string, a boolean, an
 *     array of doubles or ints, or a list or map of such values. A number that is not finite is written as null.
 * @param solver how the result was reached
 * @param presentation asked for only when a person will read it, so it may solve further problems
 */
public record Answer(
        Map<String, ? extends @Nullable Object> result, SolverReport solver, Supplier<Presentation> presentation) {}
