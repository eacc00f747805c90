package io.tailback.tollbooth;

import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.simulation.Tally;
import java.util.Arrays;
import java.util.List;

/** Simulated {@link Tollbooths}. Each measure means what it does in {@link TollboothResult}. */
public final class TollboothEstimate implements Result {
    private final double capacity;
    private final double load;
    private final List<Queues<QueueEstimate>> queues;
    private final QueueEstimate batches;
    private final TimeEstimate waitingTime;
    private final TimeEstimate sojournTime;
    private final TimeEstimate departureDelay;
    private final List<Estimate> shares;
    private final List<Estimate> utilisations;
    private final SolverReport solver;

    TollboothEstimate(double capacity, double load, Observations seen, SolverReport solver) {
        this.capacity = capacity;
        this.load = load;
        this.solver = solver;
        queues = seen.queues.stream()
                .map(at -> new Queues<>(
                        at.waiting().estimate(),
                        at.atServers().estimate(),
                        at.total().estimate()))
                .toList();
        batches = seen.batches.estimate();
        waitingTime = new TimeEstimate(seen.waits);
        sojournTime = new TimeEstimate(seen.sojourns);
        departureDelay = new TimeEstimate(seen.delays);
        shares = Arrays.stream(seen.shares).map(Tally::estimate).toList();
        utilisations = Arrays.stream(seen.utilisations).map(Tally::estimate).toList();
    }

    /** Returns the largest stable arrival rate, which is computed, not simulated. */
    public double capacity() {
        return capacity;
    }

    /** Returns the arrival rate over the capacity. */
    public double load() {
        return load;
    }

    /** Returns the counts of vehicles at a random time. */
    public Queues<QueueEstimate> queues() {
        return queues(Moment.ANY_TIME);
    }

    /** Returns the counts of vehicles at the given moment. */
    public Queues<QueueEstimate> queues(Moment moment) {
        return queues.get(moment.row);
    }

    /** Returns the number of full batches that an arrival finds waiting. */
    public QueueEstimate batchesWaitedFor() {
        return batches;
    }

    /** Returns the time from arriving to reaching a booth. */
    public TimeEstimate waitingTime() {
        return waitingTime;
    }

    /** Returns the time from arriving to leaving. */
    public TimeEstimate sojournTime() {
        return sojournTime;
    }

    /** Returns the time from the end of service to leaving. */
    public TimeEstimate departureDelay() {
        return departureDelay;
    }

    /** Returns the share of all vehicles that each booth serves. */
    public List<Estimate> serverShares() {
        return shares;
    }

    /** Returns the share of the time that each booth spends serving. */
    public List<Estimate> utilisations() {
        return utilisations;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
