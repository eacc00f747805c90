package io.tailback.lanes;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The states up to a top level and a widest gap, numbered level by level. Within a level they are ordered by the
 * shortest lane, then the next shortest, and so on. Neighbours in that order mostly differ by one vehicle moved from the
 * longest lane to the second, and so have neighbouring sources: that is what lets a kernel step them together.
 */
final class LaneStates {
    /** Counts past this are past every limit, and still exact in a double. */
    private static final double UNCOUNTABLE = 1e13;

    private final int lanes;
    private final int top;
    private final int gap;
    private final int[] starts;

    /** Numbers the states, whose {@link #count} the caller has checked. */
    LaneStates(int lanes, int top, int gap) {
        this.lanes = lanes;
        this.top = top;
        this.gap = Math.min(gap, top);
        double[] sizes = levelSizes(lanes, top, this.gap);
        starts = new int[top + 2];
        for (int level = 0; level <= top; level++) {
            starts[level + 1] = starts[level] + (int) sizes[level];
        }
    }

    /** Returns the number of states, or infinity if it is vast. */
    static double count(int lanes, int top, int gap) {
        return Arrays.stream(levelSizes(lanes, top, Math.min(gap, top))).sum();
    }

    private static double[] levelSizes(int lanes, int top, int gap) {
        // The states with an empty lane are the partitions that fit a box: a Gaussian binomial's coefficients.
        double[] sizes = new double[top + 1];
        sizes[0] = 1;
        for (int i = 1; i < lanes; i++) {
            for (int level = top; level >= gap + i; level--) {
                sizes[level] -= sizes[level - gap - i];
            }
            for (int level = i; level <= top; level++) {
                sizes[level] += sizes[level - i];
                if (sizes[level] > UNCOUNTABLE) {
                    return new double[] {Double.POSITIVE_INFINITY};
                }
            }
        }
        // Any other state is a lower one with a vehicle added to every lane.
        for (int level = lanes; level <= top; level++) {
            sizes[level] += sizes[level - lanes];
        }
        return sizes;
    }

    int lanes() {
        return lanes;
    }

    int top() {
        return top;
    }

    int gap() {
        return gap;
    }

    int size() {
        return starts[top + 1];
    }

    int size(int level) {
        return starts[level + 1] - starts[level];
    }

    /** Returns the number of a level's first state. One level past the top is allowed. */
    int start(int level) {
        return starts[level];
    }

    int levelOf(int state) {
        int found = Arrays.binarySearch(starts, state);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns a level's states in order, one after another in one array. */
    int[] list(int level) {
        int[] all = new int[size(level) * lanes];
        int[] next = {0};
        forEach(level, state -> {
            System.arraycopy(state, 0, all, next[0], lanes);
            next[0] += lanes;
        });
        return all;
    }

    /**
     * Returns a state's place in its level's {@link #list}, or -1 if it is not there.
     *
     * @param guess the place to try first
     */
    int find(int[] list, int[] state, int guess) {
        int low = 0;
        int high = list.length / lanes - 1;
        int place = guess >= 0 && guess <= high ? guess : high / 2;
        // A wrong guess is seldom far out, so stride away from it before halving.
        for (int stride = 1; low <= high; stride = Math.min(2 * stride, list.length)) {
            int order = compare(list, place * lanes, state);
            if (order == 0) {
                return place;
            } else if (order < 0) {
                low = place + 1;
                place = Math.min(place + stride, (low + high) >>> 1);
            } else {
                high = place - 1;
                place = Math.max(place - stride, (low + high) >> 1);
            }
        }
        return -1;
    }

    private int compare(int[] list, int at, int[] state) {
        for (int lane = lanes - 1; lane > 0; lane--) {
            if (list[at + lane] != state[lane]) {
                return list[at + lane] - state[lane];
            }
        }
        return 0;
    }

    private void forEach(int level, Consumer<int[]> visitor) {
        int[] state = new int[lanes];
        int others = lanes - 1;
        int least = (int) Math.max(0, Math.floorDiv(level - (long) others * gap + others, lanes));
        for (int shortest = least; shortest <= level / lanes; shortest++) {
            state[others] = shortest;
            fill(state, others - 1, level - shortest, shortest + gap, visitor);
        }
    }

    /** Shares the vehicles that are left among the lanes from this one to the longest, in every allowed way. */
    private static void fill(int[] state, int lane, int left, int most, Consumer<int[]> visitor) {
        if (lane < 0) {
            visitor.accept(state);
            return;
        }
        for (int length = Math.max(state[lane + 1], left - lane * most); length * (lane + 1) <= left; length++) {
            state[lane] = length;
            fill(state, lane - 1, left - length, most, visitor);
        }
    }
}
