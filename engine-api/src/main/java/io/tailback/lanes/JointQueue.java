package io.tailback.lanes;

import io.tailback.Distribution;
import io.tailback.internal.Computation;
import io.tailback.internal.Percentiles;
import io.tailback.internal.TabulatedDistribution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A distribution over the states' numbers, and what can be read from it. */
record JointQueue(LaneStates states, TabulatedDistribution probabilities) {
    /** Totals this unlikely, beside the chance of any queue, cannot change a double. */
    private static final double NEGLIGIBLE = 1e-19;

    /**
     * Returns the queue in one lane. The chain says only how each total divides, and the totals' chances are the exact
     * ones given. A total past the chain's reach is the last one within it and an even share of the extra vehicles. So
     * the mean is exact wherever the chain was cut.
     */
    Distribution lane(Distribution total, Computation computation) {
        int lanes = states.lanes();
        int last = Percentiles.leastWithTail(total, NEGLIGIBLE * Math.min(1, total.mean()));
        double[] lane = new double[last + 2];
        Division division = null;
        for (int level = firstLevel(); level <= last; level++) {
            Division own = level <= lastLevel() ? divide(level, computation) : null;
            division = own != null ? own : division;
            if (division != null) {
                int extra = level - division.level;
                double oneMore = (double) (extra % lanes) / lanes;
                double chance = total.probability(level);
                for (int i = 0, at = division.least + extra / lanes; i < division.shares.length; i++) {
                    lane[at + i] += chance * (1 - oneMore) * division.shares[i];
                    lane[at + i + 1] += chance * oneMore * division.shares[i];
                }
                computation.worked(2L * division.shares.length);
            }
        }
        return TabulatedDistribution.of(0, lane);
    }

    /** One lane's length given a total: {@code shares[i]} is the chance of {@code least + i}. */
    @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
    private record Division(int level, int least, double[] shares) {}

    /** Returns how a total divides, or null if the chain holds too little of it to say. */
    private @Nullable Division divide(int level, Computation computation) {
        int lanes = states.lanes();
        int[] list = states.list(level);
        int least = list[lanes - 1];
        double[] shares = new double[Math.min(level, level / lanes + states.gap()) - least + 1];
        for (int at = 0, state = states.start(level); at < list.length; at += lanes, state++) {
            double probability = probabilities.probability(state);
            for (int i = at; i < at + lanes; i++) {
                shares[list[i] - least] += probability;
            }
            computation.worked(4L * lanes);
        }
        double sum = Arrays.stream(shares).sum();
        if (sum < Double.MIN_NORMAL) {
            return null;
        }
        Arrays.setAll(shares, i -> shares[i] / sum);
        return new Division(level, least, shares);
    }

    /** Returns the chance of a state from which a service could pass the widest gap. */
    double atWidestGap(Computation computation) {
        int lanes = states.lanes();
        double sum = 0;
        for (int level = Math.max(firstLevel(), states.gap() + lanes); level <= lastLevel(); level++) {
            int[] list = states.list(level);
            for (int at = 0, state = states.start(level); at < list.length; at += lanes, state++) {
                int shortest = list[at + lanes - 1];
                sum += shortest > 0 && list[at] - shortest == states.gap() ? probabilities.probability(state) : 0;
            }
            computation.worked(4L * list.length);
        }
        return sum;
    }

    /** Returns the chance that the lanes, in order, have these lengths. */
    double probability(int[] lengths) {
        int[] rising = lengths.clone();
        Arrays.sort(rising);
        long level = Arrays.stream(rising).asLongStream().sum();
        if (rising[0] < 0 || level > states.top()) {
            return 0;
        }
        int[] state = new int[rising.length];
        Arrays.setAll(state, lane -> rising[rising.length - 1 - lane]);
        int place = states.find(states.list((int) level), state, 0);
        double probability = place < 0 ? 0 : probabilities.probability(states.start((int) level) + place);
        // A state stands for every distinct order of its lengths, and these are equally likely.
        for (int lane = 1, ties = 1; lane < state.length; lane++) {
            ties = state[lane] == state[lane - 1] ? ties + 1 : 1;
            probability *= (double) ties / (lane + 1);
        }
        return probability;
    }

    private int firstLevel() {
        return states.levelOf(probabilities.first());
    }

    private int lastLevel() {
        return states.levelOf(probabilities.first() + probabilities.size() - 1);
    }
}
