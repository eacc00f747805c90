package io.tailback.tollbooth;

import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.Computation;
import java.util.List;
import java.util.stream.Stream;

/** The booths that a search chose, and how they perform. */
public final class Design implements Result {
    private final List<Integer> order;
    private final Tollbooths booths;
    private final TollboothResult result;
    private final boolean exhaustive;
    private final int tried;
    private final SolverReport solver;

    /** Solves the chosen booths in full. The caveats say why the choice may not be the best. */
    Design(Tollbooths given, List<Integer> order, List<String> caveats, int tried, Computation computation) {
        this.order = List.copyOf(order);
        exhaustive = caveats.isEmpty();
        this.tried = tried;
        booths = given.arranged(order);
        result = booths.solveIn(computation);
        List<String> warnings = Stream.concat(result.solver().warnings().stream(), caveats.stream())
                .toList();
        solver = computation.report(
                result.solver().method(), result.solver().accuracy().orElseThrow(), warnings);
    }

    /** Returns each chosen booth's index, from 0, among the given ones; the farthest downstream comes first. */
    public List<Integer> order() {
        return order;
    }

    /** Returns the chosen system. */
    public Tollbooths booths() {
        return booths;
    }

    /** Returns the chosen system's equilibrium. */
    public TollboothResult result() {
        return result;
    }

    /** Returns whether the choice is certainly the best, rather than a heuristic's. */
    public boolean exhaustive() {
        return exhaustive;
    }

    /** Returns the number of systems that were solved to make the choice. */
    public int tried() {
        return tried;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
