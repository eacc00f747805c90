package io.tailback.lanes;

import io.tailback.internal.Computation;
import io.tailback.spi.SteppingKernels;

/**
 * The moves among all the states. A long run is a banded chain, and goes to the back end's stepping kernel. States in
 * which lanes tie break the runs, and are stepped by a plain loop on every back end.
 */
final class LaneMoves {
    /** A shorter run does not repay the call. */
    private static final int KERNEL_FROM = 8;

    private final LaneStates states;
    private final LevelMoves[] levels;
    private final Computation computation;
    private final SteppingKernels kernels;
    private final int[][] runJumps;
    private final double[][] runChances;

    LaneMoves(LaneStates states, LaneChoice choice, Computation computation) {
        this.states = states;
        this.computation = computation;
        kernels = computation.kernels().stepping();
        int lanes = states.lanes();
        runJumps = new int[2 * lanes + 1][];
        runChances = new double[2 * lanes + 1][];
        for (int taps = 0; taps <= 2 * lanes; taps++) {
            runJumps[taps] = new int[taps];
            runChances[taps] = new double[taps];
        }
        levels = new LevelMoves[states.top() + 1];
        // Above the last level at which a lane can be empty, the moves repeat with a vehicle more in every lane.
        int repeatsFrom = (int) Math.min(states.top(), (lanes - 1L) * states.gap() + lanes + 2);
        int[] below = {};
        int[] own = states.list(0);
        for (int level = 0; level < repeatsFrom; level++) {
            int[] above = states.list(level + 1);
            levels[level] = LevelMoves.into(level, states, choice, below, own, above, computation);
            below = own;
            own = above;
        }
        int top = states.top();
        for (int level = repeatsFrom; level < top; level++) {
            levels[level] = levels[level - lanes];
        }
        levels[top] =
                LevelMoves.into(top, states, choice, states.list(top - 1), states.list(top), new int[0], computation);
    }

    LaneStates states() {
        return states;
    }

    /**
     * Writes what flows into a level from the levels on either side, which must be addressable in {@code x}.
     *
     * @param chances from {@link LevelMoves#weigh}
     * @param xAt where the level itself starts in {@code x}
     */
    void gather(int level, double[] chances, double[] x, int xAt, double[] y, int yAt) {
        LevelMoves moves = levels[level];
        int[] lengths = moves.lengths();
        int[] firstTaps = moves.firstTaps();
        int[] jumps = moves.jumps();
        char[] shares = moves.shares();
        int place = 0;
        for (int run = 0; run < lengths.length; run++) {
            int first = firstTaps[run];
            int taps = firstTaps[run + 1] - first;
            if (lengths[run] >= KERNEL_FROM) {
                for (int k = 0; k < taps; k++) {
                    runJumps[taps][k] = jumps[first + k];
                    runChances[taps][k] = chances[shares[first + k]];
                }
                kernels.step(runJumps[taps], runChances[taps], x, xAt + place, y, yAt + place, lengths[run]);
                place += lengths[run];
                continue;
            }
            for (int end = place + lengths[run]; place < end; place++) {
                double sum = 0;
                for (int k = first; k < first + taps; k++) {
                    sum += chances[shares[k]] * x[xAt + place - jumps[k]];
                }
                y[yAt + place] = sum;
            }
        }
        computation.worked(2L * states.lanes() * place);
    }

    /** Fills a level of {@code x}, which holds every state, with the level below after one arrival, times a factor. */
    void arrive(int level, double factor, double[] x, double[] spare) {
        gather(level, LevelMoves.weigh(states.lanes(), factor, 0), x, states.start(level), spare, 0);
        System.arraycopy(spare, 0, x, states.start(level), states.size(level));
    }

    /** Returns an array that can hold any one level. */
    double[] spareLevel() {
        int most = 0;
        for (int level = 0; level <= states.top(); level++) {
            most = Math.max(most, states.size(level));
        }
        return new double[most];
    }
}
