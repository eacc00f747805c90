package io.tailback.clustered;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.FirstPassage;
import io.tailback.internal.analytic.Matrix;
import java.util.Arrays;

/**
 * The case that the paper leaves open. With unequal persistence the number served depends on the class at the head, so
 * that joins the state; in an empty queue it is the class of the next vehicle to come. A <b>level</b> is two consecutive
 * lengths. The queue falls by at most one level in a slot, so Ramaswami's recursion gives its distribution from the
 * first-passage matrix G, of order four.
 */
final class TwoPersistences {
    private static final int STATES = 4;

    private final Algebra algebra;

    /** The moves from level 0 to each level, and from level 1 to each level. */
    private final Matrix[] fromBottom;

    private final Matrix[] fromAbove;

    TwoPersistences(double[] arrivals, double first, double second, Algebra algebra) {
        this.algebra = algebra;
        fromBottom = new Matrix[arrivals.length / 2 + 2];
        fromAbove = new Matrix[fromBottom.length];
        Arrays.setAll(fromBottom, level -> new Matrix(STATES, STATES));
        Arrays.setAll(fromAbove, level -> new Matrix(STATES, STATES));
        double[] persistence = {first, second};
        for (int head = 0; head < 2; head++) {
            int other = 1 - head;
            double same = persistence[head];
            add(fromBottom, head, 0, head, 1, arrivals);
            add(fromBottom, 2 + head, 0, head, same, arrivals);
            add(fromBottom, 2 + head, 0, other, 1 - same, arrivals);
            for (int odd = 0; odd < 2; odd++) {
                int from = 2 * odd + head;
                add(fromAbove, from, odd + 1, head, same, arrivals);
                add(fromAbove, from, odd, other, (1 - same) * persistence[other], arrivals);
                add(fromAbove, from, odd, head, (1 - same) * (1 - persistence[other]), arrivals);
            }
        }
    }

    /** Adds the moves in which service leaves this many vehicles, with this class next, and then the arrivals come. */
    private static void add(Matrix[] moves, int from, int left, int head, double chance, double[] arrivals) {
        for (int count = 0; count < arrivals.length; count++) {
            int length = left + count;
            moves[length / 2].add(from, 2 * (length % 2) + head, chance * arrivals[count]);
        }
    }

    Renewal factorise() {
        Matrix guess = new Matrix(STATES, STATES);
        Arrays.fill(guess.entries, 1.0 / STATES);
        Matrix passage = FirstPassage.solve(guess, this::tangent);
        Matrix[] bottom = landings(fromBottom, passage);
        Matrix[] above = landings(fromAbove, passage);
        Matrix[] ladder = Arrays.copyOfRange(above, 1, above.length);
        Matrix lowest = algebra.stationary(bottom[0]);
        Matrix[] source = new Matrix[bottom.length];
        Arrays.setAll(source, level -> level == 0 ? new Matrix(1, STATES) : algebra.times(lowest, bottom[level]));
        return new Renewal(2, lowest, source, ladder, algebra);
    }

    /** Returns, for each level, the chances of moving to it or above, by the state in which the queue is next in it. */
    private Matrix[] landings(Matrix[] moves, Matrix passage) {
        Matrix[] landings = moves.clone();
        for (int level = moves.length - 2; level >= 0; level--) {
            landings[level] = moves[level].plus(algebra.times(landings[level + 1], passage));
        }
        return landings;
    }

    private FirstPassage.Tangent tangent(Matrix passage) {
        Matrix[] landings = landings(fromAbove, passage);
        return new FirstPassage.Tangent(landings[0], change -> {
            Matrix sum = new Matrix(STATES, STATES);
            for (int level = landings.length - 1; level > 0; level--) {
                sum = algebra.times(sum, passage).plus(algebra.times(landings[level], change));
            }
            return sum;
        });
    }
}
