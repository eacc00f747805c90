package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;
import io.tailback.spi.SteppingKernels;

/**
 * Gaussian elimination with partial pivoting, a panel of columns at a time until what is left suits one call of the
 * kernel. That call alone would neither share its work among threads nor stop for a deadline.
 */
final class PanelSolver implements Crew.Job {
    private static final int ONE_CALL = 256;
    private static final int PANEL = 48;
    private static final int ROWS_PER_TASK = 128;

    /** The panel, transposed, so that the search for pivots runs along contiguous memory. */
    private double[] panel = Buffers.NONE;

    private double[] matrix = Buffers.NONE;
    private int order;
    private int done;

    /** Replaces the right side with the solution, and destroys the matrix. Returns false if it is singular. */
    boolean solve(int order, double[] matrix, double[] rightSide, Computation computation) {
        this.order = order;
        this.matrix = matrix;
        for (done = 0; order - done > ONE_CALL; done += PANEL) {
            if (!factorPanel(rightSide, computation.kernels().stepping())) {
                return false;
            }
            int left = order - done - PANEL;
            Crew.run(this, (left + ROWS_PER_TASK - 1) / ROWS_PER_TASK, computation, false);
            computation.progress(1 - Math.pow((double) left / order, 3));
        }
        if (!computation
                .kernels()
                .dense()
                .solve(order - done, 1, matrix, done * order + done, order, rightSide, done, 1)) {
            return false;
        }
        for (int row = done - 1; row >= 0; row--) {
            double sum = rightSide[row];
            for (int column = row + 1; column < order; column++) {
                sum -= matrix[row * order + column] * rightSide[column];
            }
            rightSide[row] = sum / matrix[row * order + row];
        }
        return true;
    }

    private boolean factorPanel(double[] rightSide, SteppingKernels kernels) {
        int n = order;
        panel = Buffers.atLeast(panel, PANEL * n);
        for (int row = done; row < n; row++) {
            for (int j = 0; j < PANEL; j++) {
                panel[j * n + row] = matrix[row * n + done + j];
            }
        }
        for (int j = 0; j < PANEL; j++) {
            int row = done + j;
            swapRows(row, largestFrom(j, row), rightSide);
            double pivot = panel[j * n + row];
            if (pivot == 0) {
                return false;
            }
            int under = j * n + row + 1;
            for (int i = under; i < (j + 1) * n; i++) {
                panel[i] /= pivot;
            }
            for (int k = j + 1; k < PANEL; k++) {
                kernels.addScaled(-panel[k * n + row], panel, under, panel, k * n + row + 1, n - row - 1);
            }
            kernels.addScaled(-rightSide[row], panel, under, rightSide, row + 1, n - row - 1);
        }
        finishRows(kernels);
        return true;
    }

    private int largestFrom(int j, int row) {
        int largest = row;
        double size = 0;
        for (int i = row; i < order; i++) {
            if (Math.abs(panel[j * order + i]) > size) {
                size = Math.abs(panel[j * order + i]);
                largest = i;
            }
        }
        return largest;
    }

    private void swapRows(int one, int other, double[] rightSide) {
        swap(rightSide, one, other);
        for (int j = 0; j < PANEL; j++) {
            swap(panel, j * order + one, j * order + other);
        }
        for (int column = done + PANEL; column < order; column++) {
            swap(matrix, one * order + column, other * order + column);
        }
    }

    private static void swap(double[] array, int one, int other) {
        double kept = array[one];
        array[one] = array[other];
        array[other] = kept;
    }

    /** Leaves the panel's rows of the upper triangular factor in the matrix. */
    private void finishRows(SteppingKernels kernels) {
        int n = order;
        int right = done + PANEL;
        for (int row = done; row < right; row++) {
            for (int j = 0; j < PANEL; j++) {
                matrix[row * n + done + j] = panel[j * n + row];
            }
            for (int above = done; above < row; above++) {
                double factor = panel[(above - done) * n + row];
                kernels.addScaled(-factor, matrix, above * n + right, matrix, row * n + right, n - right);
            }
        }
    }

    /** Takes the panel out of some of the rows below it. */
    @Override
    public void perform(int task, int worker, Computation computation) {
        int n = order;
        int right = done + PANEL;
        int from = right + task * ROWS_PER_TASK;
        int rows = Math.min(ROWS_PER_TASK, n - from);
        computation
                .kernels()
                .dense()
                .multiplyAdd(
                        true,
                        rows,
                        n - right,
                        PANEL,
                        -1,
                        panel,
                        from,
                        n,
                        matrix,
                        done * n + right,
                        n,
                        matrix,
                        from * n + right,
                        n);
        computation.checkpoint();
    }
}
