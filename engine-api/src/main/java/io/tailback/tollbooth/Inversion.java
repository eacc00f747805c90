package io.tailback.tollbooth;

import io.tailback.internal.Checks;
import java.util.function.UnaryOperator;

/**
 * A time's distribution from the Laplace transform of its tail, by the Fourier series with Euler summation of Abate and
 * Whitt. The tail is first tilted so that its weight lies near the time asked for, which makes the error relative.
 */
final class Inversion {
    /** The series has period 4t, and what it wraps round is damped by exp(−28). Rounding grows by exp(28 / 4). */
    private static final double DAMPING = 28;

    private static final int AVERAGED = 14;
    private static final int LEAST_TERMS = 12;
    private static final int MOST_TERMS = 4000;
    private static final double TOLERANCE = 1e-11;

    /** Where the grid's own end begins to show. */
    private static final double FLOOR = 1e4 * Services.FAR;

    /** Keeps exp(tilt · time) within a double's range all along the grid. */
    private static final double LARGEST_EXPONENT = 600;

    private final UnaryOperator<Complex> transform;
    private final double mostTilt;
    private final double instant;
    private final double positive;

    private Inversion(UnaryOperator<Complex> transform, Grid grid, double decay, double positive) {
        this.transform = transform;
        this.positive = positive;
        mostTilt = Math.min(decay, LARGEST_EXPONENT / grid.end());
        instant = Math.ulp(grid.widths[0]) / 16;
    }

    /** Returns the distribution, given the rate at which its tail decays and the chance that it is above zero. */
    static TimeDistribution of(UnaryOperator<Complex> transform, Grid grid, double decay, double positive) {
        // The transform at 0 is the mean. Its slope, which a tiny imaginary step finds with no cancellation, is
        // −E[T²]/2.
        double step = 1e-10 * decay;
        Complex nearZero = transform.apply(new Complex(0, step));
        double mean = nearZero.re();
        double variance = -2 * nearZero.im() / step - mean * mean;
        return new TimeDistribution(
                positive, mean, variance, new Inversion(transform, grid, decay, positive)::tail, null);
    }

    private double tail(double time) {
        if (time < instant) {
            return positive;
        }
        if (mostTilt * time > 1e4) {
            return 0;
        }
        double abscissa = DAMPING / (4 * time) - tilt(time);
        double scale = Math.exp(abscissa * time) / (2 * time);
        double[] sums = new double[MOST_TERMS];
        double sum = transform.apply(Complex.real(abscissa)).re() / 2;
        double rounding = 1e-15 * Math.abs(sum);
        int agreed = 0;
        for (int n = 0; n < MOST_TERMS; n++) {
            // Points a quarter turn apart, taken in pairs, make a series that alternates.
            double odd = transform
                    .apply(new Complex(abscissa, (2 * n + 1) * Math.PI / (2 * time)))
                    .im();
            double even = transform
                    .apply(new Complex(abscissa, (n + 1) * Math.PI / time))
                    .re();
            sum += n % 2 == 0 ? -odd - even : odd + even;
            sums[n] = sum;
            if (n >= LEAST_TERMS + AVERAGED) {
                double value = averaged(sums, n);
                double change = Math.abs(value - averaged(sums, n - 1));
                boolean settled =
                        change <= TOLERANCE * Math.abs(value) + rounding || change * scale <= FLOOR * TOLERANCE;
                agreed = settled ? agreed + 1 : 0;
                if (agreed == 4 || (n == MOST_TERMS - 1 && change * scale <= FLOOR)) {
                    return scale * value;
                }
            }
        }
        throw Checks.numerical("the tail at " + Checks.show(time) + " did not converge in " + MOST_TERMS + " terms");
    }

    /** Returns the binomial average of the partial sums that end at the given one. */
    private static double averaged(double[] sums, int last) {
        double weight = Math.scalb(1.0, -AVERAGED);
        double average = 0;
        for (int i = 0; i <= AVERAGED; i++) {
            average += weight * sums[last - i];
            weight *= (AVERAGED - i) / (i + 1.0);
        }
        return average;
    }

    /** Returns about the tilt that gives Chernoff's least bound at this time. The bound's logarithm is convex. */
    private double tilt(double time) {
        double low = 0;
        double high = mostTilt - 1 / time;
        while ((high - low) * time > 0.5) {
            double middle = (low + high) / 2;
            double step = 1e-6 / time;
            Complex value = transform.apply(new Complex(-middle, step));
            if (-value.im() / step < time * value.re()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
