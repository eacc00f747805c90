package io.tailback.turnlane;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.turnlane.TurnLaneResult.Detail;
import io.tailback.turnlane.internal.Equilibrium;
import io.tailback.turnlane.internal.GeometricTail;
import io.tailback.turnlane.internal.RareStates;
import io.tailback.turnlane.internal.StateTable;
import java.util.List;

/**
 * The question of how a turn lane of a given length performs in equilibrium.
 *
 * <pre>{@code
 * Approach approach = Approach.of(900, 0.22, 310, 1650);
 * double blockage = engine.solve(TurnLane.ofStorage(approach, 8)).blockage();
 * }</pre>
 */
public final class TurnLane implements Problem<TurnLaneResult> {
    /** Working memory is 40 P² bytes. */
    static final int MOST_LEADING = 4000;

    private static final String ROUGH_STATES = "The lane is too long for rare joint states to keep their digits: each"
            + " has an error of about 1e-14 times the likeliest state with as many vehicles, up to the leading ones.";

    /** How much is worked out in the solve, rather than when the result is asked for it. */
    private enum Scope {
        QUEUE,
        ADJUSTED_QUEUE,
        JOINT
    }

    private final Approach approach;
    private final int leading;
    private final Scope scope;

    private TurnLane(Approach approach, int leading, Scope scope) {
        this.approach = approach;
        this.leading = leading;
        this.scope = scope;
    }

    /** Returns a lane that stores this many vehicles, from 0, which is no turn lane, to 3,999. */
    public static TurnLane ofStorage(Approach approach, int storage) {
        return new TurnLane(approach, leadingFor(storage), Scope.QUEUE);
    }

    /** Returns a lane by the paper's P, which is one more than the storage. */
    public static TurnLane ofLeading(Approach approach, int leading) {
        return new TurnLane(approach, checkLeading(leading), Scope.QUEUE);
    }

    static int leadingFor(int storage) {
        Checks.atLeast("storage", storage, 0);
        if (storage >= MOST_LEADING) {
            throw Checks.limit("storage is " + storage + ", past the limit of " + (MOST_LEADING - 1) + " (leading "
                    + MOST_LEADING + ")");
        }
        return storage + 1;
    }

    static int checkLeading(int leading) {
        Checks.atLeast("leading", leading, 1);
        if (leading > MOST_LEADING) {
            throw Checks.limit("leading is " + leading + ", past the limit of " + MOST_LEADING);
        }
        return leading;
    }

    /**
     * Returns this question with the adjusted queue worked out in the solve, under its deadline. Otherwise the result
     * works it out when first asked, by solving again.
     */
    public TurnLane withDetail() {
        return scope == Scope.JOINT ? this : new TurnLane(approach, leading, Scope.ADJUSTED_QUEUE);
    }

    /**
     * Returns this question with everything worked out in the solve, under its deadline: the adjusted queue, the joint
     * distribution and the farthest tails. Up to P = 400 the last two take O(P⁴) time, some seconds at that length,
     * which the result otherwise spends when it first needs them.
     */
    public TurnLane withJoint() {
        return new TurnLane(approach, leading, Scope.JOINT);
    }

    /** Returns the same question, to be answered by simulating the vehicles in their lanes. */
    public Problem<TurnLaneEstimate> simulated(Simulation settings) {
        return computation -> new SteadySimulation(this, settings, computation).run();
    }

    /** Returns the traffic. */
    public Approach approach() {
        return approach;
    }

    /** Returns P, the number of leading vehicles. */
    public int leading() {
        return leading;
    }

    /** Returns how many vehicles the lane stores: P − 1. */
    public int storage() {
        return leading - 1;
    }

    /** Returns the bound on the arrival rate for an equilibrium, at this share and these service rates: equation 6. */
    public double capacity() {
        return approach.capacity(leading);
    }

    /** Returns whether the arrival rate is below the capacity, so that there is an equilibrium. */
    public boolean isStable() {
        return approach.isBelow(capacity());
    }

    void checkStable() {
        if (!isStable()) {
            throw Checks.unstable("arrivalRate is " + Checks.show(approach.arrivalRate())
                    + ", but an equilibrium needs it below the capacity of " + Checks.show(capacity())
                    + " at a storage of " + storage() + " (leading " + leading + ")");
        }
    }

    @Override
    public TurnLaneResult solveIn(Computation computation) {
        return solveIn(computation, 0, 1);
    }

    /** Solves, as the part of a whole computation that lies between two fractions. */
    TurnLaneResult solveIn(Computation computation, double from, double to) {
        checkStable();
        if (approach.isOneStream()) {
            GeometricTail queue = GeometricTail.ofOneStream(approach.arrivalRate(), oneStreamRate());
            Detail detail = scope == Scope.JOINT ? Detail.of(this, queue, computation) : null;
            return new TurnLaneResult(this, queue, 0, null, detail, computation, "M/M/1 closed form", 0, List.of());
        }
        double solved = scope == Scope.QUEUE ? to : (from + to) / 2;
        Equilibrium solver = Equilibrium.of(computation);
        GeometricTail queue = solver.solve(
                approach.arrivalRate(),
                approach.share(),
                approach.turnRate(),
                approach.aheadRate(),
                leading,
                computation,
                from,
                solved);
        computation.stage(solved, to);
        RareStates rare = solver.rareStates();
        if (scope == Scope.JOINT && rare != null) {
            rare.prepare(computation);
        }
        Detail detail = scope == Scope.QUEUE ? null : Detail.of(this, queue, computation);
        List<String> warnings = scope == Scope.JOINT && rare == null ? List.of(ROUGH_STATES) : List.of();
        return new TurnLaneResult(
                this,
                queue,
                solver.blockage(),
                rare,
                detail,
                computation,
                solver.method(),
                solver.residual(),
                warnings);
    }

    /** Returns the probability of every state. This lane must be the last that the computation solved. */
    StateTable states(Computation computation) {
        return approach.isOneStream()
                ? StateTable.ofOneStream(approach.arrivalRate(), oneStreamRate(), approach.share() == 1, leading)
                : Equilibrium.of(computation).states(computation);
    }

    private double oneStreamRate() {
        return approach.share() == 0 ? approach.aheadRate() : approach.turnRate();
    }

    @Override
    public String toString() {
        return "TurnLane[" + approach + ", storage=" + storage() + "]";
    }
}
