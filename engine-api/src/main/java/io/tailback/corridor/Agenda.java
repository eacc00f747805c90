package io.tailback.corridor;

import java.util.Arrays;

/** The time of each link's next event, in a tournament tree. A tie goes to the lower number. */
final class Agenda {
    private final int leaves;
    private final double[] times;
    private final int[] winners;

    Agenda(int links) {
        leaves = Integer.highestOneBit(2 * links - 1);
        times = new double[leaves];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        winners = new int[2 * leaves];
        for (int node = 2 * leaves - 1; node > 0; node--) {
            winners[node] = node >= leaves ? node - leaves : winners[2 * node];
        }
    }

    int first() {
        return winners[1];
    }

    double time(int link) {
        return times[link];
    }

    void set(int link, double time) {
        times[link] = time;
        for (int node = (leaves + link) / 2; node > 0; node /= 2) {
            int left = winners[2 * node];
            int right = winners[2 * node + 1];
            winners[node] = times[right] < times[left] ? right : left;
        }
    }
}
