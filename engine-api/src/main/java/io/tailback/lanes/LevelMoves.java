package io.tailback.lanes;

import io.tailback.internal.Computation;
import java.util.Arrays;

/**
 * The moves into one level's states. A <b>tap</b> is one move: how far back its source is numbered, and its share of
 * the arrivals or the services. A <b>run</b> is a stretch of states with the same taps.
 *
 * @param lengths the number of states in each run
 * @param firstTaps where each run's taps begin, and where the last run's end
 * @param jumps each tap's target less its source
 * @param shares each tap's index in the table of {@link #weigh}
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
record LevelMoves(int[] lengths, int[] firstTaps, int[] jumps, char[] shares) {
    /** Returns the chance of each kind of tap, when a tick is an arrival or a service with these chances. */
    static double[] weigh(int lanes, double arrival, double service) {
        double[] chances = new double[(lanes + 1) * (lanes + 1)];
        for (int count = 1; count <= lanes; count++) {
            chances[count] = arrival * count / lanes;
            for (int queued = count; queued <= lanes; queued++) {
                chances[queued * (lanes + 1) + count] = service * count / queued;
            }
        }
        return chances;
    }

    /** Works out a level's moves from the lists of its own states and of those below and above it. */
    static LevelMoves into(
            int level,
            LaneStates states,
            LaneChoice choice,
            int[] below,
            int[] own,
            int[] above,
            Computation computation) {
        Builder builder = new Builder(states, choice, below, above);
        int lanes = states.lanes();
        int[] state = new int[lanes];
        for (int place = 0; place < states.size(level); place++) {
            System.arraycopy(own, place * lanes, state, 0, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                if (state[lane] > 0 && (lane == lanes - 1 || state[lane] > state[lane + 1])) {
                    builder.arrival(state, lane, place + below.length / lanes);
                }
                if (lane == 0 || state[lane] < state[lane - 1]) {
                    builder.service(state, lane, place - states.size(level));
                }
            }
            builder.endState();
            computation.worked(16L * lanes);
        }
        return builder.build();
    }

    private static final class Builder {
        private final LaneStates states;
        private final LaneChoice choice;
        private final int lanes;
        private final int[] below;
        private final int[] above;
        private final int[] lastBelow;
        private final int[] lastAbove;
        private int[] lengths = new int[8];
        private int[] firstTaps = new int[9];
        private int[] jumps = new int[16];
        private char[] shares = new char[16];
        private int runs;
        private int taps;

        Builder(LaneStates states, LaneChoice choice, int[] below, int[] above) {
            this.states = states;
            this.choice = choice;
            this.below = below;
            this.above = above;
            lanes = states.lanes();
            lastBelow = new int[lanes];
            lastAbove = new int[lanes];
        }

        /** Adds the arrival that brought a lane to its length. The target is counted from the source level's start. */
        void arrival(int[] state, int lane, int target) {
            state[lane]--;
            int shortest = state[lanes - 1];
            if ((choice == LaneChoice.RANDOM || state[lane] == shortest) && state[0] - shortest <= states.gap()) {
                lastBelow[lane] = states.find(below, state, lastBelow[lane] + 1);
                tap(target - lastBelow[lane], choice == LaneChoice.RANDOM ? tied(state, lane) : lanes);
            }
            state[lane]++;
        }

        /** Adds the service that brought a lane down to its length. */
        void service(int[] state, int lane, int target) {
            state[lane]++;
            int shortest = state[lanes - 1];
            int gap = state[0] - shortest;
            if (above.length > 0 && gap <= states.gap()) {
                int served = tied(state, lane);
                if (gap == states.gap() && lane == 0 && shortest > 0) {
                    // Serving a shortest lane would pass the widest gap, so a longest one takes its turns.
                    served += tied(state, lanes - 1);
                }
                int queued = shortest > 0 ? lanes : lanes - tied(state, lanes - 1);
                lastAbove[lane] = states.find(above, state, lastAbove[lane] + 1);
                tap(target - lastAbove[lane], queued * (lanes + 1) + served);
            }
            state[lane]--;
        }

        /** Returns how many lanes are as long as this one, itself included. */
        private static int tied(int[] state, int lane) {
            int count = 0;
            for (int length : state) {
                count += length == state[lane] ? 1 : 0;
            }
            return count;
        }

        private void tap(int jump, int share) {
            if (taps == jumps.length) {
                jumps = Arrays.copyOf(jumps, 2 * taps);
                shares = Arrays.copyOf(shares, 2 * taps);
            }
            jumps[taps] = jump;
            shares[taps++] = (char) share;
        }

        void endState() {
            int first = firstTaps[runs];
            if (runs > 0
                    && Arrays.equals(jumps, firstTaps[runs - 1], first, jumps, first, taps)
                    && Arrays.equals(shares, firstTaps[runs - 1], first, shares, first, taps)) {
                lengths[runs - 1]++;
                taps = first;
                return;
            }
            if (runs == lengths.length) {
                lengths = Arrays.copyOf(lengths, 2 * runs);
                firstTaps = Arrays.copyOf(firstTaps, 2 * runs + 1);
            }
            lengths[runs++] = 1;
            firstTaps[runs] = taps;
        }

        LevelMoves build() {
            return new LevelMoves(
                    Arrays.copyOf(lengths, runs),
                    Arrays.copyOf(firstTaps, runs + 1),
                    Arrays.copyOf(jumps, taps),
                    Arrays.copyOf(shares, taps));
        }
    }
}
