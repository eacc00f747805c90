package io.tailback.turnlane;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.simulation.Tally;

/** A simulated {@link TurnLane}. Its main measure is the mean queue. */
public final class TurnLaneEstimate implements Result {
    private final SteadySimulation.Measures measures;
    private final SolverReport solver;

    TurnLaneEstimate(SteadySimulation.Measures measures, SolverReport solver) {
        this.measures = measures;
        this.solver = solver;
    }

    /** Returns the number of vehicles present. */
    public QueueEstimate queue() {
        return measures.queue();
    }

    /** Returns the mean time to wait and be served, by Little's law. */
    public Estimate meanDelay() {
        return measures.meanDelay();
    }

    /** Returns the share of the time in which an exit was idle while a vehicle bound for it stood on the shared road. */
    public Estimate blockage() {
        return measures.blockage();
    }

    /** Returns how far back the queue reached, in vehicles. */
    public QueueEstimate adjustedQueue() {
        return measures.reach();
    }

    /** Returns the share of the time in which the queue reached back more than n vehicles. */
    public Estimate adjustedTail(int n) {
        Tally batches = new Tally();
        for (Distribution batch : measures.reachByBatch()) {
            batches.add(batch.tail(n));
        }
        return batches.estimate();
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
