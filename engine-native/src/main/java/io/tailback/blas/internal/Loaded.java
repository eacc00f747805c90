package io.tailback.blas.internal;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.DenseKernels;
import io.tailback.spi.EigenKernels;
import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;

/** A native back end that has loaded. */
record Loaded(String name, String description, SteppingKernels stepping, DenseKernels dense, EigenKernels eigen)
        implements Kernels {
    /**
     * Calls each kernel on a problem whose answer is known. A library that lacks a routine is then found out at once, and
     * whatever it sets up on first use is set up by one thread.
     */
    Loaded tried() {
        double[] square = {4, 2, 2, 5};
        boolean right = dense.eliminate(2, 1, square, 0, 2) && square[3] == 4;
        double[] x = {2, 12};
        right &= dense.solve(2, 1, new double[] {0, 1, 4, 4}, 0, 2, x, 0, 1) && x[0] == 1 && x[1] == 2;
        double[] y = new double[1];
        stepping.step(new int[] {0, -1}, new double[] {1, 2}, x, 0, y, 0, 1);
        stepping.addProducts(x, 1, x, 1, y, 0, 1);
        right &= y[0] == 9;
        int[] negatives = new int[1];
        eigen.countNegatives(3, new double[] {-3}, new double[] {3}, new double[] {-3}, negatives, 1);
        if (!right || negatives[0] != 2) {
            throw new TailbackException(Kind.UNAVAILABLE, "its library got a known answer wrong (" + description + ")");
        }
        return this;
    }
}
