package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The exact equilibrium of {@link Lanes}. Its accuracy is the balance residual. It keeps a number for every state. */
public final class LanesResult implements Result {
    private final int lanes;
    private final Distribution lane;
    private final Distribution total;
    private final ToDoubleFunction<int[]> joint;
    private final SolverReport solver;

    LanesResult(int lanes, Distribution lane, Distribution total, ToDoubleFunction<int[]> joint, SolverReport solver) {
        this.lanes = lanes;
        this.lane = lane;
        this.total = total;
        this.joint = joint;
        this.solver = solver;
    }

    /** Returns the queue in any one lane, a vehicle being served included. */
    public Distribution lane() {
        return lane;
    }

    /** Returns the queue in all the lanes together, which is that of M/M/1. */
    public Distribution total() {
        return total;
    }

    /** Returns the correlation between any two lanes' queues. It is empty for one lane, or no traffic. */
    public OptionalDouble correlation() {
        double correlation = (total.variance() / (lanes * lane.variance()) - 1) / (lanes - 1);
        return Double.isFinite(correlation) ? OptionalDouble.of(correlation) : OptionalDouble.empty();
    }

    /** Returns the chance that the lanes, in order, hold exactly these numbers of vehicles: one number for each lane. */
    public double probability(int... lengths) {
        if (lengths.length != lanes) {
            throw Checks.invalid("lengths has " + lengths.length + " numbers, but must have " + lanes + ", one a lane");
        }
        return joint.applyAsDouble(lengths);
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
