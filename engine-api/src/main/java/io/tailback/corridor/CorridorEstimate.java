package io.tailback.corridor;

import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Result;
import io.tailback.SolverReport;

/** One simulated link. The measures are those of {@link CorridorResult}. */
public final class CorridorEstimate implements Result {
    private final LinkEstimate link;
    private final QueueEstimate occupancy;
    private final SolverReport solver;

    CorridorEstimate(LinkEstimate link, QueueEstimate occupancy, SolverReport solver) {
        this.link = link;
        this.occupancy = new QueueEstimate(
                occupancy.p0(), link.mean(), occupancy.variance(), occupancy.p95(), occupancy.distribution());
        this.solver = solver;
    }

    /** Returns the number in the link. */
    public QueueEstimate occupancy() {
        return occupancy;
    }

    /** Returns the share of the time for which the link was full. */
    public Estimate blocking() {
        return link.blocking();
    }

    /** Returns the rate at which people passed through. */
    public Estimate throughput() {
        return link.throughput();
    }

    /** Returns the mean number in the link. */
    public Estimate mean() {
        return link.mean();
    }

    /** Returns the mean time to pass through. */
    public Estimate meanTime() {
        return link.meanTime();
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
