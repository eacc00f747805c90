package io.tailback.internal.analytic;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.spi.DenseKernels;
import io.tailback.spi.Kernels;
import java.util.function.LongConsumer;

/** Products and inverses on a back end's dense kernels, in pieces short enough for a deadline to end them. */
public final class Algebra {
    /** For work outside a solve, such as a result's percentile: plain Java and no deadline. */
    public static final Algebra PLAIN = new Algebra(Kernels.reference().dense(), operations -> {});

    /** Below this many multiply-adds, a call into a native library costs more than the work. */
    private static final long LEAST_FOR_BACK_END = 4096;

    private static final long MOST_PER_CALL = 4_000_000;
    private static final int LARGEST_DIRECT_INVERSE = 128;

    /** Keeps every state in touch with the first, so that transient states and underflow leave no zero pivot. */
    private static final double LEAK = 1e-150;

    private final DenseKernels kernels;
    private final LongConsumer meter;

    public Algebra(Computation computation) {
        this(computation.kernels().dense(), computation::worked);
    }

    private Algebra(DenseKernels kernels, LongConsumer meter) {
        this.kernels = kernels;
        this.meter = meter;
    }

    /** Counts arithmetic done elsewhere towards the next look at the deadline. */
    public void worked(long operations) {
        meter.accept(operations);
    }

    public Matrix times(Matrix a, Matrix b) {
        Matrix product = new Matrix(a.rows, b.columns);
        addProduct(a, b, product);
        return product;
    }

    public Matrix times(Matrix a, Matrix b, Matrix c) {
        return times(times(a, b), c);
    }

    /** Adds a · b to the sum. */
    public void addProduct(Matrix a, Matrix b, Matrix sum) {
        long perRow = Math.max(1, (long) b.rows * b.columns);
        int step = (int) Math.max(1, MOST_PER_CALL / perRow);
        for (int row = 0; row < a.rows; row += step) {
            int count = Math.min(step, a.rows - row);
            kernelsFor(count * perRow)
                    .multiplyAdd(
                            false,
                            count,
                            b.columns,
                            b.rows,
                            1,
                            a.entries,
                            row * a.columns,
                            a.columns,
                            b.entries,
                            0,
                            b.columns,
                            sum.entries,
                            row * b.columns,
                            b.columns);
            worked(count * perRow);
        }
    }

    /** Returns the inverse of any regular matrix, by elimination with pivoting. */
    public Matrix inverse(Matrix a) {
        int order = a.rows;
        long work = (long) order * order * order;
        Matrix inverse = Matrix.identity(order);
        if (!kernelsFor(work).solve(order, order, a.entries.clone(), 0, order, inverse.entries, 0, order)) {
            throw Checks.numerical("a matrix of order " + order + " is singular in double precision");
        }
        worked(work);
        return inverse;
    }

    /** Returns I + a + a² + …, for a non-negative matrix whose spectral radius is below one. */
    public Matrix geometricSum(Matrix a) {
        return occupation(a.plus(-1, Matrix.identity(a.rows)));
    }

    /**
     * Returns (−generator)⁻¹, the times that a transient chain spends in its states. Such a matrix needs no pivoting
     * between blocks, so a large one is split in two.
     */
    public Matrix occupation(Matrix generator) {
        if (generator.rows <= LARGEST_DIRECT_INVERSE) {
            return inverse(generator.scaled(-1));
        }
        int half = generator.rows / 2;
        int rest = generator.rows - half;
        Matrix first = occupation(generator.block(0, 0, half, half));
        Matrix back = generator.block(half, 0, rest, half);
        Matrix across = times(first, generator.block(0, half, half, rest));
        Matrix second = occupation(generator.block(half, half, rest, rest).plus(times(back, across)));
        Matrix returned = times(second, back, first);
        Matrix whole = new Matrix(generator.rows, generator.rows);
        whole.add(0, 0, first.plus(times(across, returned)));
        whole.add(0, half, times(across, second));
        whole.add(half, 0, returned);
        whole.add(half, half, second);
        return whole;
    }

    /**
     * Returns the stationary row of a chain with one closed class, given its chances or its rates, by the elimination of
     * Grassmann, Taksar and Heyman. That never subtracts, so small probabilities keep their digits.
     */
    public Matrix stationary(Matrix chain) {
        int order = chain.rows;
        double scale = Math.max(Double.MIN_NORMAL, chain.largest());
        Matrix moves = new Matrix(order, order);
        for (int i = 0; i < order * order; i++) {
            moves.entries[i] = Math.max(i % order == 0 ? LEAK : 0, chain.entries[i] / scale);
        }
        for (int last = order - 1; last > 0; last--) {
            double leaving = moves.block(last, 0, 1, last).sum();
            for (int i = 0; i < last; i++) {
                double visits = moves.get(i, last) / leaving;
                moves.set(i, last, visits);
                for (int j = 0; j < last; j++) {
                    moves.add(i, j, visits * moves.get(last, j));
                }
            }
            worked((long) last * last);
        }
        Matrix weights = new Matrix(1, order);
        weights.entries[0] = 1;
        for (int j = 1; j < order; j++) {
            for (int i = 0; i < j; i++) {
                weights.entries[j] += weights.entries[i] * moves.get(i, j);
            }
        }
        return weights.stochastic();
    }

    private DenseKernels kernelsFor(long work) {
        return work < LEAST_FOR_BACK_END ? PLAIN.kernels : kernels;
    }
}
