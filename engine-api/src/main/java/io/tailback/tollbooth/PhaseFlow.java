package io.tailback.tollbooth;

import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves a phase-type's probabilities through time: short spans by uniformization, long ones by repeated squaring. Only
 * non-negative terms are added, so rates far apart and far tails keep their digits. A state has one entry a phase, and
 * a last one for the chance of having ended. It is thread-safe.
 */
final class PhaseFlow {
    private static final double EVENTS_PER_SPAN = 16;
    private static final double NEGLIGIBLE_WEIGHT = 1e-22;

    private final PhaseType time;
    private final int phases;
    private final double rate;
    private final double span;
    private final int[] from;
    private final int[] to;
    private final double[] chance;

    /** The transition matrices over 1, 2, 4 … spans, as far as they have been needed. */
    private final List<Matrix> ladder = new ArrayList<>();

    PhaseFlow(PhaseType time) {
        this.time = time;
        phases = time.phases();
        rate = Rates.fastest(time.moves);
        span = Math.scalb(1.0, Math.getExponent(EVENTS_PER_SPAN / rate));
        Matrix step = new Matrix(phases + 1, phases + 1);
        step.add(0, 0, time.moves);
        step.add(0, phases, time.exit);
        Arrays.setAll(step.entries, i -> step.entries[i] / rate + (i % (phases + 2) == 0 ? 1 : 0));
        int[] used = IntStream.range(0, step.entries.length)
                .filter(i -> step.entries[i] > 0)
                .toArray();
        from = Arrays.stream(used).map(i -> i / step.columns).toArray();
        to = Arrays.stream(used).map(i -> i % step.columns).toArray();
        chance = Arrays.stream(used).mapToDouble(i -> step.entries[i]).toArray();
    }

    double[] start() {
        return Arrays.copyOf(time.start.entries, phases + 1);
    }

    double tail(double[] state) {
        double sum = 0;
        for (int i = 0; i < phases; i++) {
            sum += state[i];
        }
        return sum;
    }

    double ended(double[] state) {
        return state[phases];
    }

    double density(double[] state) {
        return time.exit.dot(Matrix.row(state));
    }

    /** Returns the state after a finite time. */
    double[] advance(double[] state, double duration, Algebra algebra) {
        double spans = Math.min(Double.MAX_VALUE, Math.floor(duration / span));
        double[] moved = uniformized(state, duration % span, algebra);
        if (spans <= 1 + phases / 8.0) {
            for (int i = 0; i < spans; i++) {
                moved = uniformized(moved, span, algebra);
            }
            return moved;
        }
        for (int rung = 0; spans > 0; rung++, spans = Math.floor(spans / 2)) {
            Matrix leap = rung(rung, algebra);
            boolean spent = leap.block(0, 0, phases, phases).largest() == 0;
            if (spent || spans % 2 == 1) {
                moved = algebra.times(Matrix.row(moved), leap).entries;
            }
            if (spent) {
                break;
            }
        }
        return moved;
    }

    private synchronized Matrix rung(int index, Algebra algebra) {
        if (ladder.isEmpty()) {
            Matrix first = new Matrix(phases + 1, phases + 1);
            double[][] units = Matrix.identity(phases + 1).toArrays();
            for (int i = 0; i <= phases; i++) {
                first.add(i, 0, Matrix.row(uniformized(units[i], span, algebra)));
            }
            ladder.add(first.stochastic());
        }
        while (ladder.size() <= index) {
            // Left alone, the rounding in a row's sum would double with each squaring.
            Matrix last = ladder.get(ladder.size() - 1);
            ladder.add(algebra.times(last, last).stochastic());
        }
        return ladder.get(index);
    }

    private double[] uniformized(double[] state, double duration, Algebra algebra) {
        double events = rate * duration;
        double[] sum = new double[state.length];
        double[] now = state.clone();
        double[] next = new double[state.length];
        double weight = Math.exp(-events);
        for (int n = 1; weight > NEGLIGIBLE_WEIGHT || n <= 2; n++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * now[i];
                next[i] = 0;
            }
            for (int e = 0; e < chance.length; e++) {
                next[to[e]] += chance[e] * now[from[e]];
            }
            double[] spare = now;
            now = next;
            next = spare;
            weight *= events / n;
            algebra.worked(chance.length);
        }
        return sum;
    }
}
