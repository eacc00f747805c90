package io.tailback.blas;

import io.tailback.Distribution;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.util.Arrays;
import java.util.List;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Converts results to nd4j arrays and back. It needs nd4j on the class path, and takes the results of any back end. Each
 * array is a new copy in double precision, whatever nd4j's default type, and belongs to the caller.
 */
public final class NdArrays {
    /** A probability that depends on two counts, such as a joint distribution. */
    @FunctionalInterface
    public interface Joint {
        /** Returns the probability of the pair. */
        double probability(int row, int column);
    }

    /** 800 MB outside the heap. */
    private static final long MOST_ENTRIES = 100_000_000;

    private NdArrays() {}

    /** Returns the vector of P(N = n), as far as {@link Distribution#probabilities()} goes. */
    public static INDArray vector(Distribution queue) {
        return Nd4j.createFromArray(queue.probabilities());
    }

    /**
     * Returns a matrix with a row for each distribution, such as each slice of a peak, and P(N = n) in column n. It is as
     * wide as the longest {@link Distribution#probabilities()}.
     *
     * @throws TailbackException if the list is empty, or the matrix would have more than 1e8 entries
     */
    public static INDArray matrix(List<? extends Distribution> queues) {
        int columns = queues.stream()
                .mapToInt(queue -> queue.probabilities().length)
                .max()
                .orElse(0);
        return matrix(queues.size(), columns, (row, n) -> queues.get(row).probability(n));
    }

    /**
     * Returns the table of a joint distribution, with both counts starting at zero.
     *
     * @throws TailbackException if a size is not positive, or the matrix would have more than 1e8 entries
     */
    public static INDArray matrix(int rows, int columns, Joint joint) {
        if (rows < 1 || columns < 1) {
            throw new TailbackException(
                    Kind.INVALID, "rows and columns are " + rows + " and " + columns + ", but each must be at least 1");
        }
        if ((long) rows * columns > MOST_ENTRIES) {
            throw new TailbackException(
                    Kind.LIMIT, "a matrix of " + rows + " by " + columns + " is past the limit of 1e8 entries");
        }
        INDArray matrix = Nd4j.createUninitialized(DataType.DOUBLE, new long[] {rows, columns}, 'c');
        var entries = matrix.data().asNioDouble();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                entries.put(row * columns + column, joint.probability(row, column));
            }
        }
        return matrix;
    }

    /**
     * Returns the distribution with P(N = n) in entry n of a vector.
     *
     * @throws TailbackException unless it is a vector whose entries sum to one but for rounding in double precision
     */
    public static Distribution distribution(INDArray probabilities) {
        if (probabilities.isEmpty() || !probabilities.isVectorOrScalar()) {
            throw new TailbackException(
                    Kind.INVALID,
                    "probabilities has the shape " + Arrays.toString(probabilities.shape()) + ", but must be a vector");
        }
        double[] values = new double[Math.toIntExact(probabilities.length())];
        Arrays.setAll(values, n -> probabilities.getDouble(n));
        return Distribution.of(values);
    }
}
