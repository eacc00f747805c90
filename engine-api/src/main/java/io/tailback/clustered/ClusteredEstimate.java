package io.tailback.clustered;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.simulation.Tally;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A simulated {@link ClusteredQueue}. Each measure means what it does in {@link ClusteredResult}. */
public final class ClusteredEstimate implements Result {
    private final QueueEstimate queue;
    private final Estimate meanDelay;
    private final List<Distribution> batches;
    private final SolverReport solver;

    ClusteredEstimate(QueueEstimate queue, Estimate meanDelay, List<Distribution> batches, SolverReport solver) {
        this.queue = queue;
        this.meanDelay = meanDelay;
        this.batches = List.copyOf(batches);
        this.solver = solver;
    }

    /** Returns the number of vehicles present at the start of a slot. */
    public QueueEstimate queue() {
        return queue;
    }

    /** Returns the mean number of slots that a vehicle stays, timed vehicle by vehicle. */
    public Estimate meanDelay() {
        return meanDelay;
    }

    /** Returns P(queue &gt; n). */
    public Estimate tail(int n) {
        return estimate(lengths -> lengths.tail(n));
    }

    /** Returns the least i with P(queue &gt; i) at most {@code loss}. A run cannot resolve a loss that it never saw. */
    public Estimate buffer(double loss) {
        return estimate(lengths -> ClusteredResult.buffer(lengths, loss));
    }

    private Estimate estimate(ToDoubleFunction<Distribution> measure) {
        Tally spread = new Tally();
        batches.forEach(batch -> spread.add(measure.applyAsDouble(batch)));
        return new Estimate(
                measure.applyAsDouble(queue.distribution()), spread.estimate().halfWidth());
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
