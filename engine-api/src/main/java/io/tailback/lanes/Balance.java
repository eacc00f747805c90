package io.tailback.lanes;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.Arrays;

/**
 * Solves the balance equations by successive over-relaxation, a level at a time. Each level starts with its exact
 * M/M/1 probability and keeps it, so only its division among the states has to converge. High levels hold little and
 * are soon right enough; sweeps then stop short of them, which saves most of the work.
 */
final class Balance {
    /** A level may be out of balance by this share of the probability just past the top. */
    private static final double SLACK = 0.01;

    /** The imbalance that rounding leaves, per unit of probability, before over-relaxation amplifies it. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** Probabilities total one, so an imbalance this large is divergence. */
    private static final double DIVERGED = 100;

    /**
     * An equilibrium.
     *
     * @param probabilities one for each state
     * @param residual the sum over the states of |flow in − flow out|, per tick
     */
    @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
    record Solution(double[] probabilities, double residual) {}

    private final LaneMoves moves;
    private final LaneStates states;
    private final Computation computation;
    private final double load;
    private final int top;
    private final double[] probabilities;
    private final double[] inflow;
    private final double[] allowed;
    private final double[] inside;
    private final double[] atTop;
    private double residual;

    /** Prepares a solve on the levels up to the load's own top, which the moves must reach. */
    Balance(LaneMoves moves, double load, double tolerance, Computation computation) {
        this.moves = moves;
        this.load = load;
        this.computation = computation;
        states = moves.states();
        top = (int) top(load, tolerance);
        probabilities = new double[states.size()];
        inflow = moves.spareLevel();
        inside = LevelMoves.weigh(states.lanes(), load / (1 + load), 1 / (1 + load));
        atTop = LevelMoves.weigh(states.lanes(), load, 0);
        allowed = new double[top + 1];
        Arrays.setAll(
                allowed,
                level -> (1 - load) * SLACK * tolerance * load
                        + ROUNDING * Math.sqrt(1 - load) * Math.pow(load, level)
                        + Double.MIN_NORMAL);
    }

    /** Returns the level past which lies at most this share of the chance that there is a queue. */
    static double top(double load, double tolerance) {
        return Math.max(2, Math.ceil(Math.log(tolerance) / Math.log(load)));
    }

    /** Returns how far past Gauss-Seidel's step to go, as a share of it. */
    static double overshoot(LaneChoice choice, double load) {
        // Young's optimum for the M/M/1 walk is the load itself, and random choice is nearly as reversible. Choosing
        // the shortest lane mixes fast but gives complex eigenvalues, on which so long a step diverges.
        return choice == LaneChoice.RANDOM ? load : load / 4;
    }

    Solution solve(double overshoot) {
        // Over-relaxation takes about one sweep a level. Gauss-Seidel is far slower, but always converges.
        boolean solved = relax(overshoot, 1000 + 4L * Math.min(top, 10_000))
                || relax(0, 2000 + (long) (200 / (1 - load) / (1 - load)));
        if (!solved) {
            throw Checks.numerical("the lanes' balance equations were still off by " + Checks.show(residual));
        }
        for (int state = 0; state < probabilities.length; state++) {
            probabilities[state] = Math.max(0, probabilities[state]);
        }
        return new Solution(probabilities, residual);
    }

    private boolean relax(double overshoot, long sweeps) {
        Arrays.fill(probabilities, 0);
        probabilities[0] = 1 - load;
        for (int level = 1; level <= top; level++) {
            moves.arrive(level, load, probabilities, inflow);
        }
        int reach = top;
        double work = 0;
        for (long sweep = 0; sweep < sweeps; sweep++) {
            int unsettled = sweep(reach, 1 + overshoot);
            if (!(residual < DIVERGED)) {
                return false;
            }
            if (unsettled == 0) {
                unsettled = sweep(top, 0);
            }
            if (unsettled == 0) {
                return true;
            }
            work += 2.0 * states.lanes() * states.start(reach + 1);
            Truncation.checkWork(work);
            reach = Math.min(top, unsettled + 2);
            computation.progress(1 - (double) states.start(reach + 1) / states.start(top + 1));
        }
        return false;
    }

    /** Moves each state this many times the way to balance, and returns the highest level that was too far off. */
    private int sweep(int reach, double factor) {
        int unsettled = 0;
        residual = 0;
        for (int level = 1; level <= reach; level++) {
            int start = states.start(level);
            moves.gather(level, level == top ? atTop : inside, probabilities, start, inflow, 0);
            double imbalance = 0;
            for (int i = 0, size = states.size(level); i < size; i++) {
                double change = inflow[i] - probabilities[start + i];
                imbalance += Math.abs(change);
                probabilities[start + i] += factor * change;
            }
            residual += imbalance;
            unsettled = imbalance <= allowed[level] ? unsettled : level;
        }
        return unsettled;
    }
}
