package io.tailback.formulas;

import io.tailback.internal.Checks;

/**
 * The exact mean queues at a fixed-time signal with random arrivals, after Meissl and Heidemann (Appendix D). Time runs
 * in slots of one saturation headway; each of the G slots of green ends with a departure, if anyone is there. With x the
 * load, Λ the green's share of the cycle, and y(j) the G − 1 roots of y^G = exp(Gx (y − 1)) inside the unit circle, the
 * mean overflow (D.9) is
 *
 * <pre>
 * Σ (e(j) − Λx y(j)) / (e(j) − y(j)) + (Gx² − (G − 1)) / (2 (1 − x)),   e(j) = exp(Λx (y(j) − 1))
 * </pre>
 *
 * <p>The two parts cancel at light load, so the error is about 1e-14 G vehicles, however small the answer.
 */
public final class SignalEquilibrium {
    private static final int MOST_CAPACITY = 10_000;

    private final int greenCapacity;
    private final double load;

    private SignalEquilibrium(int greenCapacity, double load) {
        this.greenCapacity = greenCapacity;
        this.load = load;
    }

    /** Returns the signal that passes up to G vehicles a cycle, from 1 to 10,000, at a load from 0 to below 1. */
    public static SignalEquilibrium of(int greenCapacity, double load) {
        Checks.within("greenCapacity", greenCapacity, 1, MOST_CAPACITY);
        return new SignalEquilibrium(greenCapacity, Checks.stableLoad(load));
    }

    /** Returns the mean overflow of the cycle model n' = max(n + A − G, 0), which is the limit as Λ falls to 0. */
    public double meanOverflow() {
        return meanOverflow(0);
    }

    /** Returns the mean queue at the end of green (D.9), for a green share Λ from 0 to 1. */
    public double meanOverflow(double greenShare) {
        double perSlot = Checks.probability("greenShare", greenShare) * load;
        double sum = 0;
        for (int j = 1; j < greenCapacity; j++) {
            double angle = 2 * Math.PI * j / greenCapacity;
            double[] y = root(angle);
            // The term is Λx + (1 - Λx) / (1 - w) with w = y/e. Conjugate roots cancel each other's imaginary parts.
            double logSize = (load - perSlot) * (y[0] - 1);
            double half = Math.sin((angle + (load - perSlot) * y[1]) / 2);
            double shortfall = -Math.expm1(logSize);
            double turn = 2 * (1 - shortfall) * half * half;
            // Each term sheds a half, which the last part then lacks.
            double excess = shortfall * (2 - shortfall) / (2 * (shortfall * shortfall + 2 * turn));
            sum += perSlot / 2 + (1 - perSlot) * excess;
        }
        return Math.max(0, sum + load / (2 * (1 - load)) - greenCapacity * load / 2);
    }

    /** Returns the mean queue at the end of red: the overflow and the (1 − Λ) Gx vehicles that arrive in the red. */
    public double meanAtEndOfRed(double greenShare) {
        return meanOverflow(greenShare) + (1 - greenShare) * greenCapacity * load;
    }

    /**
     * Returns the mean queue over all the slots' ends (D.7), which with Lᵥ the overflow is
     * (2 (1 − Λ) Lᵥ + x (1 − Λ)(G (1 − Λ) + Λ) + (Λx)²) / (2 (1 − Λx)).
     */
    public double meanQueue(double greenShare) {
        double overflow = meanOverflow(greenShare);
        double red = 1 - greenShare;
        double perSlot = greenShare * load;
        double phase = load * red * (greenCapacity * red + greenShare);
        return (2 * red * overflow + phase + perSlot * perSlot) / (2 * (1 - perSlot));
    }

    /** Returns the parts of the y that is exp(i angle + x (y − 1)). That map contracts the unit disc, so it is iterated. */
    private double[] root(double angle) {
        double real = 0;
        double imaginary = 0;
        double lastMove = Double.POSITIVE_INFINITY;
        while (true) {
            double size = Math.exp(load * (real - 1));
            double nextReal = size * Math.cos(angle + load * imaginary);
            double nextImaginary = size * Math.sin(angle + load * imaginary);
            double move = Math.hypot(nextReal - real, nextImaginary - imaginary);
            real = nextReal;
            imaginary = nextImaginary;
            if (move >= lastMove) {
                return new double[] {real, imaginary};
            }
            lastMove = move;
        }
    }
}
