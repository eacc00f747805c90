package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;

/**
 * A way to solve the triangle. In symmetric scale its solution is s + scale·w, where <b>scale</b> is the largest s on
 * level P and w is the <b>deviation</b> from two separate lanes. On level P, s is scale times the <b>edge</b>.
 */
interface Boundary {
    /** Returns the name of the whole method, for the solver's report. */
    String method();

    /** Writes the P + 1 equations, by rows, whose solution weighs the modes so that they join the triangle. */
    void couple(
            Rates rates,
            int leading,
            Spectrum modes,
            double[] edge,
            double[] system,
            double[] rightSide,
            Computation computation);

    /**
     * Finds the deviation, given the solution of those equations.
     *
     * @param top level P, over scale
     * @param below the modes' continuation to level P − 1, over scale
     */
    void resolve(Rates rates, double[] weights, double[] top, double[] below, Computation computation);

    /** Writes the deviation in {@code count} states of the triangle, the i-th being (n1 + i·step1, n2 + i·step2). */
    void deviationsAlong(int n1, int n2, int step1, int step2, int count, double[] target);

    /** Writes the deviation in every state of the triangle, that of (n1, n2) at n1·P + n2, into zeros. */
    void deviations(double[] square, Computation computation);
}
