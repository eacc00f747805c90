package io.tailback.blas.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * The nd4j arrays of one call. They are doubles whatever nd4j's default type is, belong to none of the caller's
 * workspaces, and are freed on closing: the garbage collector feels no pressure from them, and would come too late.
 */
final class OffHeap implements AutoCloseable {
    private final List<INDArray> arrays = new ArrayList<>(3);

    /** Returns a row-major matrix that holds anything. */
    INDArray matrix(int rows, int columns) {
        INDArray matrix = Nd4j.createUninitializedDetached(DataType.DOUBLE, 'c', rows, columns);
        arrays.add(matrix);
        return matrix;
    }

    INDArray copyOf(Block block) {
        INDArray matrix = matrix(block.rows, block.columns);
        DoubleBuffer entries = matrix.data().asNioDouble();
        for (int i = 0; i < block.rows; i++) {
            entries.put(i * block.columns, block.values, block.index(i, 0), block.columns);
        }
        return matrix;
    }

    static void copyBack(INDArray matrix, Block block) {
        DoubleBuffer entries = matrix.data().asNioDouble();
        for (int i = 0; i < block.rows; i++) {
            entries.get(i * block.columns, block.values, block.index(i, 0), block.columns);
        }
    }

    @Override
    public void close() {
        arrays.forEach(INDArray::close);
    }
}
