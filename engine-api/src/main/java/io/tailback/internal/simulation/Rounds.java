package io.tailback.internal.simulation;

import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * The rule for stopping. A round is a fixed number of batches; rounds grow until one is precise enough, and only that
 * one counts. So batches get longer, and less correlated, as a system gets harder, and in a steady-state run that keeps
 * its state from round to round, the earlier rounds are the warm-up.
 */
public final class Rounds {
    /** The number of batches in a round. */
    public static final int BATCHES = 32;

    /** The last round's measures, and the report to go with them. */
    public record Outcome<M>(M measures, SolverReport solver) {}

    private Rounds() {}

    /**
     * Runs at least two rounds.
     *
     * @param firstSize the size of a batch in the first round, in the model's own unit: events, or replications
     * @param eventsPerUnit about how many events one such unit takes
     * @param round runs {@link #BATCHES} batches of the given size, on fresh tallies, and returns their measures
     * @param main picks the measure that must reach the precision
     */
    public static <M> Outcome<M> run(
            Simulation settings,
            Computation computation,
            long firstSize,
            double eventsPerUnit,
            LongFunction<M> round,
            Function<M, Estimate> main) {
        double unitEvents = BATCHES * Math.max(1, eventsPerUnit);
        if (!(2 * unitEvents <= settings.maxEvents())) {
            throw Checks.limit("the shortest simulation takes about " + Checks.show(Math.ceil(2 * unitEvents))
                    + " events, past the limit of maxEvents = " + settings.maxEvents());
        }
        long budget = (long) (settings.maxEvents() / unitEvents);
        long left = budget;
        long size = Math.max(1, Math.min(firstSize, budget / 4));
        for (boolean first = true; ; first = false) {
            M measures = round.apply(size);
            left -= size;
            computation.progress(1 - (double) left / budget);
            Estimate estimate = main.apply(measures);
            double wanted = settings.precision() * Math.abs(estimate.value());
            boolean precise = estimate.halfWidth() <= wanted;
            if (!first && (precise || left <= size)) {
                List<String> warnings = precise ? List.of() : List.of(budgetSpent(settings));
                return new Outcome<>(measures, computation.report("simulation", estimate.halfWidth(), warnings));
            }
            // A half-width falls as the root of the work; aim a little past what that asks for.
            double growth = precise ? 2 : 1.3 * Math.pow(estimate.halfWidth() / wanted, 2);
            size = (long) (size * (growth < 16 ? Math.max(2, growth) : 16));
            if (2 * size >= left) {
                size = left;
            }
        }
    }

    private static String budgetSpent(Simulation settings) {
        return "The budget of " + settings.maxEvents() + " events was spent before the main measure was known to "
                + Checks.show(100 * settings.precision()) + "%; see the half-widths, or raise maxEvents.";
    }
}
