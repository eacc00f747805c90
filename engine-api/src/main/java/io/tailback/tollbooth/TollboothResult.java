package io.tailback.tollbooth;

import io.tailback.Distribution;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import java.util.Arrays;

/**
 * The equilibrium of {@link Tollbooths}. Booths are indexed from 0, the farthest downstream first.
 *
 * <p>A queue that runs to millions may be known only up to some length. The solver's report then says so, and what lies
 * past that length is refused as a {@code LIMIT}; means and variances are still exact.
 */
public final class TollboothResult implements Result {
    private final Tollbooths problem;
    private final double capacity;
    private final Decay decay;
    private final Measures measures;
    private final SolverReport solver;

    TollboothResult(Tollbooths problem, double capacity, Decay decay, Measures measures, SolverReport solver) {
        this.problem = problem;
        this.capacity = capacity;
        this.decay = decay;
        this.solver = solver;
        this.measures = measures;
    }

    /** Returns the largest stable arrival rate, K / E[longest of the K services]. */
    public double capacity() {
        return capacity;
    }

    /** Returns the arrival rate over the capacity. */
    public double load() {
        return problem.arrivals().rate() / capacity;
    }

    /** Returns the counts of vehicles at a random time. */
    public Queues<Distribution> queues() {
        return queues(Moment.ANY_TIME);
    }

    /** Returns the counts of vehicles at the given moment. */
    public Queues<Distribution> queues(Moment moment) {
        return measures.queues().get(moment.row);
    }

    /** Returns the number of full batches that an arrival finds waiting, ⌊waiting / K⌋. */
    public Distribution batchesWaitedFor() {
        return measures.batches();
    }

    /** Returns the time from arriving to reaching a booth. */
    public TimeDistribution waitingTime() {
        return measures.waiting();
    }

    /** Returns the time from arriving to leaving. */
    public TimeDistribution sojournTime() {
        return measures.sojourn();
    }

    /** Returns the time from the end of service to leaving. */
    public TimeDistribution departureDelay() {
        return measures.departureDelay();
    }

    /** Returns the departure delay of the vehicles that one booth serves. */
    public TimeDistribution departureDelay(int booth) {
        Checks.within("booth", booth, 0, problem.servers().size() - 1);
        return measures.departureDelays().get(booth);
    }

    /** Returns the share of all vehicles that each booth serves. */
    public double[] serverShares() {
        return measures.shares().entries.clone();
    }

    /** Returns the share of the time that each booth spends serving, which leaves out vehicles held after service. */
    public double[] utilisations() {
        double[] shares = measures.shares().entries;
        double[] busy = new double[shares.length];
        Arrays.setAll(
                busy,
                k -> problem.arrivals().rate()
                        * shares[k]
                        * problem.servers().get(k).mean());
        return busy;
    }

    /** Returns the limit of P(queue = n + 1) / P(queue = n), the largest eigenvalue of the paper's R. */
    public double queueDecay() {
        return Math.exp(-decay.perVehicle());
    }

    /** Returns the rate η at which the far tails of the wait and the sojourn fall, as exp(−η t). */
    public double waitDecayRate() {
        return decay.perTime();
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
