package io.tailback.clustered;

import io.tailback.internal.Checks;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.LongTailed;
import io.tailback.internal.analytic.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A queue's distribution as bottom + x(z), with x(z) = source(z) · (I − ladder(z))⁻¹, none of whose terms is negative. A term
 * is a row that covers one or two consecutive lengths, with an entry for each class of the vehicle at the head, if that
 * matters. The tails obey the same recursion, so they too are sums, never differences.
 */
final class Renewal {
    private static final double UNDERFLOW = 1e-290;
    private static final double NEGLIGIBLE = 1e-18;
    private static final double STEADY = 1e-13;
    private static final int MOST_TERMS = 500_000;
    private static final double MOST_WORK = 4e9;

    private final int lengths;
    private final int width;
    private final Algebra algebra;

    /** The terms, both times the sum of the powers of the ladder's first term, which leaves that term out of the rest. */
    private final Matrix[] source;

    private final Matrix[] ladder;

    /** The part of the first term that takes no step up the ladder. */
    private final Matrix bottom;

    /** The sum of x, and of n and n(n − 1)/2 times x. */
    private final Matrix[] moments = new Matrix[3];

    /** Takes the bottom and the source in any one scale. */
    Renewal(int lengths, Matrix bottom, Matrix[] source, Matrix[] ladder, Algebra algebra) {
        this.lengths = lengths;
        this.algebra = algebra;
        width = ladder[0].rows;
        Matrix returns = algebra.geometricSum(binomial(ladder, 0));
        double total =
                bottom.sum() + algebra.times(binomial(source, 0), returns).sum();
        for (int order = 0; order < moments.length; order++) {
            Matrix sum = binomial(source, order).scaled(1 / total);
            for (int lower = 0; lower < order; lower++) {
                algebra.addProduct(moments[lower], binomial(ladder, order - lower), sum);
            }
            moments[order] = algebra.times(sum, returns);
        }
        Matrix staying = algebra.geometricSum(ladder[0]);
        this.bottom = bottom.scaled(1 / total);
        this.source = each(source, staying.scaled(1 / total));
        this.ladder = each(ladder, staying);
    }

    private Matrix[] each(Matrix[] terms, Matrix factor) {
        return List.of(terms).stream().map(term -> algebra.times(term, factor)).toArray(Matrix[]::new);
    }

    private static Matrix binomial(Matrix[] terms, int order) {
        Matrix sum = new Matrix(terms[0].rows, terms[0].columns);
        for (int n = terms.length - 1; n >= 0; n--) {
            sum = sum.plus(order == 0 ? 1 : order == 1 ? n : n * (n - 1.0) / 2, terms[n]);
        }
        return sum;
    }

    /** Tabulates until the tail is geometric in steps of two, as it must be for arrivals in pairs, or underflows. */
    LongTailed distribution() {
        List<Matrix> terms = new ArrayList<>();
        Matrix[] forcing = forcing();
        DoubleStream.Builder table = DoubleStream.builder();
        int stride = 2 / lengths;
        double hazard = 1;
        int steady = 0;
        double work = 0;
        for (int n = 0; ; n++) {
            // Row 0 is the term, and row 1 the sum of it and all later ones.
            Matrix term = n < forcing.length ? forcing[n] : new Matrix(2, width);
            int reach = Math.min(n + 1, ladder.length);
            for (int k = 1; k < reach; k++) {
                algebra.addProduct(terms.get(n - k), ladder[k], term);
            }
            terms.add(term);
            work += reach * (20.0 + 2 * width * width);
            Matrix whole = n == 0 ? bottom.plus(term) : term;
            for (double chance : new Matrix(lengths, width / lengths, whole.entries).rowSums().entries) {
                table.add(chance);
            }
            if (n == 0 || (n + 1) % stride != 0) {
                continue;
            }
            Matrix sums = terms.get(n + 1 - stride).rowSums();
            double left = sums.entries[1];
            double latest = (sums.entries[0] + (stride == 2 ? term.get(0, 0) : 0)) / left;
            steady = Math.abs(latest - hazard) <= STEADY * hazard ? steady + stride : 0;
            hazard = steady > 0 ? hazard : latest;
            boolean spent = n >= MOST_TERMS || work > MOST_WORK;
            if (left < UNDERFLOW || steady > forcing.length + 8 || (spent && left < NEGLIGIBLE)) {
                return finish(table.build().toArray(), left > 0 ? Math.log1p(-Math.min(1, latest)) : -1);
            }
            if (spent) {
                throw Checks.limit("the queue's distribution is not yet geometric after " + lengths * n
                        + " lengths, the limit for arrivals that vary so widely");
            }
        }
    }

    /** Returns what each term and each tail gets from the source, and from the ladder's steps out of the first term. */
    private Matrix[] forcing() {
        Matrix[] forcing = new Matrix[Math.max(source.length, ladder.length)];
        Matrix tail = new Matrix(1, width);
        for (int n = forcing.length - 1; n >= 0; n--) {
            forcing[n] = new Matrix(2, width);
            if (n < source.length) {
                forcing[n].add(0, 0, source[n]);
                tail = tail.plus(source[n]);
            }
            if (n + 1 < ladder.length) {
                algebra.addProduct(moments[0], ladder[n + 1], tail);
            }
            forcing[n].add(1, 0, tail);
        }
        return forcing;
    }

    private LongTailed finish(double[] table, double logRatio) {
        double mean = 0;
        double square = 0;
        for (int i = 0; i < width; i++) {
            int offset = i / (width / lengths);
            double mass = bottom.entries[i] + moments[0].entries[i];
            double first = lengths * moments[1].entries[i];
            double second = lengths * lengths * (moments[1].entries[i] + 2 * moments[2].entries[i]);
            mean += first + offset * mass;
            square += second + offset * (2 * first + offset * mass);
        }
        return LongTailed.geometric(table, 2, logRatio, mean, square - mean * mean);
    }

    /** Returns how far the mean number served in a slot is from the mean number that arrive. */
    double residual(double arriving, double[] persistence) {
        Matrix first = bottom.plus(source[0]);
        Matrix mass = bottom.plus(moments[0]);
        Matrix second = source.length > 1 ? source[1] : new Matrix(1, width);
        if (lengths == 1 && ladder.length > 1) {
            second = second.plus(algebra.times(first, ladder[1]));
        }
        double served = 0;
        for (int head = 0; head < persistence.length; head++) {
            double empty = first.entries[head];
            double alone = lengths == 1 ? second.entries[0] : first.entries[persistence.length + head];
            double all = mass.entries[head] + (lengths == 1 ? 0 : mass.entries[persistence.length + head]);
            served += alone + (all - empty - alone) * (2 - persistence[head]);
        }
        return Math.abs(served - arriving);
    }
}
