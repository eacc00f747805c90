package io.tailback.peak;

import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.Optional;

/** A simulated {@link EquilibriumResult}. */
public final class EquilibriumEstimate implements Result {
    private final SliceEstimate run;
    private final SolverReport solver;

    EquilibriumEstimate(SliceEstimate run, SolverReport solver) {
        this.run = run;
        this.solver = solver;
    }

    /** Returns the queue at a random time; for a signal, the overflow at the end of green. */
    public QueueEstimate queue() {
        return run.queue();
    }

    /** Returns the mean delay. It is empty at a capacity of zero. */
    public Optional<Estimate> meanDelay() {
        return run.meanDelay();
    }

    /** Returns the chance that the queue is longer than so many vehicles; at a timed signal, at the end of red. */
    public Estimate spillback(int storage) {
        return run.spillback(storage);
    }

    /** Returns the further measures of a timed signal. It is empty for any other queue. */
    public Optional<SignalEstimate> signal() {
        return run.signal();
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
