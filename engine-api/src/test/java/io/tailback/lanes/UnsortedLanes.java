package io.tailback.lanes;

import io.tailback.peak.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An independent oracle: the forward equations on every ordered state of a box, by Taylor series. */
final class UnsortedLanes {
    private record Move(int from, int to, double share, boolean arrival) {}

    private final int side;
    private final List<Move> moves = new ArrayList<>();
    private double[] probabilities;

    UnsortedLanes(int lanes, LaneChoice choice, int side) {
        this.side = side;
        int[] strides =
                IntStream.range(0, lanes).map(i -> (int) Math.pow(side, i)).toArray();
        probabilities = new double[side * strides[lanes - 1]];
        probabilities[0] = 1;
        for (int i = 0; i < probabilities.length; i++) {
            int state = i;
            int least = Arrays.stream(strides)
                    .map(stride -> state / stride % side)
                    .min()
                    .orElseThrow();
            int[] open = Arrays.stream(strides)
                    .filter(stride -> choice == LaneChoice.RANDOM || state / stride % side == least)
                    .toArray();
            int[] queued = Arrays.stream(strides)
                    .filter(stride -> state / stride % side > 0)
                    .toArray();
            for (int stride : open) {
                if (state / stride % side < side - 1) {
                    moves.add(new Move(state, state + stride, 1.0 / open.length, true));
                }
            }
            for (int stride : queued) {
                moves.add(new Move(state, state - stride, 1.0 / queued.length, false));
            }
        }
    }

    void arrive() {
        double[] change = derivative(probabilities, 1, 0);
        Arrays.setAll(probabilities, i -> probabilities[i] + change[i]);
    }

    void advance(Slice slice) {
        int steps = (int) Math.ceil(slice.duration() * (slice.arrivalRate() + slice.capacity()));
        for (int step = 0; step < steps; step++) {
            double[] term = probabilities.clone();
            for (int order = 1; order <= 22; order++) {
                double time = slice.duration() / steps / order;
                term = derivative(term, time * slice.arrivalRate(), time * slice.capacity());
                for (int i = 0; i < term.length; i++) {
                    probabilities[i] += term[i];
                }
            }
        }
    }

    private double[] derivative(double[] x, double arrivalRate, double capacity) {
        double[] change = new double[x.length];
        for (Move move : moves) {
            double flow = x[move.from] * move.share * (move.arrival ? arrivalRate : capacity);
            change[move.from] -= flow;
            change[move.to] += flow;
        }
        return change;
    }

    double lane(int length) {
        return IntStream.range(0, probabilities.length)
                .filter(state -> state % side == length)
                .mapToDouble(state -> probabilities[state])
                .sum();
    }
}
