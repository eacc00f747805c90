package io.tailback;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a result was reached.
 *
 * @param backend the name of the back end that was selected
 * @param method the algorithm that ran
 * @param seconds the time of the solve alone
 * @param accuracy a bound on the probability discarded (stepping), the balance residual (equilibrium) or the 95%
 *     half-width of the main measure (simulation); empty for an approximation
 * @param warnings what a reader must know before relying on the result, one sentence each
 */
public record SolverReport(
        String backend, String method, double seconds, OptionalDouble accuracy, List<String> warnings) {
    /** Copies the warnings. */
    public SolverReport {
        warnings = List.copyOf(warnings);
    }

    /** Returns whether the method is an approximation, whose error is not known. */
    public boolean approximate() {
        return accuracy.isEmpty();
    }
}
