package io.tailback.blas.internal;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;
import org.nd4j.linalg.api.blas.BlasException;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** The routines on nd4j's arrays. */
final class Nd4jRoutines implements Routines {
    @Override
    public void multiplyAdd(boolean transposeA, double scale, Block a, Block b, Block c) {
        try (OffHeap memory = new OffHeap()) {
            INDArray sum = memory.copyOf(c);
            // nd4j wants the result in column-major order, so it is asked for the transpose of the product.
            INDArray left = memory.copyOf(a);
            Nd4j.getBlasWrapper()
                    .level3()
                    .gemm(
                            memory.copyOf(b).transpose(),
                            transposeA ? left : left.transpose(),
                            sum.transpose(),
                            false,
                            false,
                            scale,
                            1);
            OffHeap.copyBack(sum, c);
        }
    }

    @Override
    public boolean cholesky(Block a) {
        try (OffHeap memory = new OffHeap()) {
            INDArray matrix = memory.copyOf(a);
            Nd4j.getBlasWrapper().lapack().potrf(matrix, false);
            OffHeap.copyBack(matrix, a);
            return true;
        } catch (BlasException notPositiveDefinite) {
            return false;
        }
    }

    /**
     * nd4j's wrapper of {@code trsm} passes the wrong sizes, and its {@code triangular_solve} is a hundred times slower.
     * So this calls the binding under that wrapper, on nd4j's arrays.
     */
    @Override
    public void substitute(Triangle triangle, Block t, Block b) {
        boolean lower = triangle == Triangle.UNIT_LOWER;
        try (OffHeap memory = new OffHeap()) {
            INDArray x = memory.copyOf(b);
            openblas.cblas_dtrsm(
                    openblas.CblasRowMajor,
                    openblas.CblasLeft,
                    lower ? openblas.CblasLower : openblas.CblasUpper,
                    triangle == Triangle.UPPER_TRANSPOSED ? openblas.CblasTrans : openblas.CblasNoTrans,
                    lower ? openblas.CblasUnit : openblas.CblasNonUnit,
                    b.rows,
                    b.columns,
                    1,
                    address(memory.copyOf(t)),
                    t.columns,
                    address(x),
                    b.columns);
            OffHeap.copyBack(x, b);
        }
    }

    /** nd4j's {@code getrf} would crash on more than one thread: see {@link NetlibRoutines#factor}. */
    @Override
    public void factor(Block panel, int[] pivots) {
        try (OffHeap memory = new OffHeap();
                IntPointer exchanges = new IntPointer((long) pivots.length)) {
            INDArray matrix = memory.copyOf(panel);
            int info = openblas.LAPACKE_dgetrf2_work(
                    openblas.LAPACK_ROW_MAJOR, panel.rows, panel.columns, address(matrix), panel.columns, exchanges);
            if (info < 0) {
                throw new IllegalStateException("dgetrf2 failed with code " + info);
            }
            exchanges.get(pivots);
            OffHeap.copyBack(matrix, panel);
        }
    }

    private static DoublePointer address(INDArray matrix) {
        return (DoublePointer) matrix.data().addressPointer();
    }
}
