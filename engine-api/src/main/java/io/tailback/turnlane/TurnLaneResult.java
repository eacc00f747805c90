package io.tailback.turnlane;

import io.tailback.Distribution;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.spi.Kernels;
import io.tailback.turnlane.internal.AdjustedQueue;
import io.tailback.turnlane.internal.GeometricTail;
import io.tailback.turnlane.internal.RareStates;
import io.tailback.turnlane.internal.StateTable;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A turn lane's equilibrium. Its accuracy is the balance residual. */
public final class TurnLaneResult implements Result {
    private static final int HIGHEST_MOMENT = 16;

    private final TurnLane lane;
    private final GeometricTail queue;
    private final double blockage;
    private final @Nullable RareStates rareStates;
    private final Kernels kernels;
    private final SolverReport solver;

    /** Threads that race to fill this in work out the same thing. */
    private volatile @Nullable Detail detail;

    record Detail(StateTable states, Distribution adjusted) {
        static Detail of(TurnLane lane, Distribution queue, Computation computation) {
            StateTable states = lane.states(computation);
            Approach approach = lane.approach();
            return new Detail(
                    states, approach.isOneStream() ? queue : AdjustedQueue.of(states, approach.share(), computation));
        }
    }

    TurnLaneResult(
            TurnLane lane,
            GeometricTail queue,
            double blockage,
            @Nullable RareStates rareStates,
            @Nullable Detail detail,
            Computation computation,
            String method,
            double residual,
            List<String> warnings) {
        this.lane = lane;
        this.queue = queue;
        this.blockage = blockage;
        this.rareStates = rareStates;
        this.detail = detail;
        kernels = computation.kernels();
        solver = computation.report(method, residual, warnings);
    }

    /** Returns this result with the time that the whole computation has taken. */
    TurnLaneResult timedBy(Computation computation) {
        return new TurnLaneResult(
                lane,
                queue,
                blockage,
                rareStates,
                detail,
                computation,
                solver.method(),
                solver.accuracy().orElseThrow(),
                solver.warnings());
    }

    /** Returns the lane that was solved, which for a {@link TurnLaneSizing} is the shortest that meets its limits. */
    public TurnLane lane() {
        return lane;
    }

    /** Returns the number of vehicles present, of both types, those being served included. */
    public Distribution queue() {
        return queue;
    }

    /** Returns the queue's raw moment E[N^order], for an order from 0 to 16. */
    public double moment(int order) {
        Checks.within("order", order, 0, HIGHEST_MOMENT);
        return queue.moment(order);
    }

    /** Returns the mean time to wait and be served: equation 48. With no arrivals it is the mean service time. */
    public double meanDelay() {
        Approach approach = lane.approach();
        return queue.mean() < Double.MIN_NORMAL ? approach.meanServiceTime() : queue.mean() / approach.arrivalRate();
    }

    /** Returns the chance that an exit is idle while a vehicle bound for it is held behind the others: equation 51. */
    public double blockage() {
        return blockage;
    }

    /** Returns the largest eigenvalue: the ratio that P(N = n + 1) / P(N = n) tends to. */
    public double decayRate() {
        return queue.decayRate();
    }

    /**
     * Returns how far back the queue reaches, in vehicles: equation 52, and the larger of the two counts while neither
     * reaches P. See {@link TurnLane#withDetail()} for its cost.
     */
    public Distribution adjustedQueue() {
        return lane.approach().isOneStream() ? queue : detail().adjusted();
    }

    /** Returns the adjusted queue's tail as part of a solve, which was {@link TurnLane#withDetail()}. */
    double adjustedTail(int n, Computation computation) {
        DoubleSupplier tail = () -> adjustedQueue().tail(n);
        return rareStates == null ? tail.getAsDouble() : rareStates.during(computation, tail);
    }

    /**
     * Returns the joint probability that n vehicles are present and that m of the leading ones go ahead. It is zero unless
     * m is from 0 to the lesser of n and P.
     *
     * <p>Up to P = 400 it is accurate relative to its size, however small. Past that, the error is about 1e-14 of the
     * likeliest state of level P, or of level n if that is lower. See {@link TurnLane#withJoint()} for its cost.
     */
    public double probability(int n, int m) {
        if (m < 0 || m > Math.min(n, lane.leading())) {
            return 0;
        }
        return rareStates == null ? detail().states().probability(n, m) : queue.p0() * rareStates.weight(n, m);
    }

    private Detail detail() {
        Detail known = detail;
        if (known == null) {
            Computation computation = RareStates.afterwards(kernels);
            known = Detail.of(lane, lane.solveIn(computation).queue, computation);
            detail = known;
        }
        return known;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
