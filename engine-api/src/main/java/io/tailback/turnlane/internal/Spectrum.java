package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;

/**
 * The P + 1 modes: the x in (0, 1) and the vectors v with Q(x) v = 0 (equations 12 and 13), slowest decay first.
 *
 * <p>An eigenvalue is held as its <b>excess</b> 1/x − 1, which keeps its digits close to capacity. In symmetric scale
 * Q(x)/x², over its off-diagonal entry, has ones beside a diagonal of t + k0, t, ..., t, t + kP. All modes but the first
 * two are waves, with t = −2 cos θ and the k-th θ between (k − 1)π/P and kπ/P. They are sought in t and θ, where they
 * stand apart even when their x agree to every digit.
 */
public final class Spectrum {
    /** Sturm bisections before the polish, which then converges in two or three steps. */
    private static final int BISECTIONS = 12;

    private static final int MOST_POLISHES = 50;

    /** Newton's method squares its error, so a step this small, in units of π/P, leaves only rounding. */
    private static final double LAST_STEP = 1e-9;

    /** A larger corner pins its end of a vector to zero just the same, and its square could overflow. */
    private static final double LARGEST_CORNER = 1e100;

    private final CornerModes corners = new CornerModes();

    double[] excess = Buffers.NONE;

    /** Entry m of the k-th vector is at m (P + 1) + k. */
    double[] vectors = Buffers.NONE;

    private double[] low = Buffers.NONE;
    private double[] high = Buffers.NONE;
    private double[] first = Buffers.NONE;
    private double[] middle = Buffers.NONE;
    private double[] last = Buffers.NONE;
    private double[] sines = Buffers.NONE;
    private double[] cosines = Buffers.NONE;
    private int[] negatives = new int[0];

    /** Finds the eigenvalues, and returns the largest. */
    public double search(Rates rates, int leading, Computation computation) {
        reserve(leading + 1);
        corners.search(rates, leading, excess, computation);
        isolateWaves(rates, leading, computation);
        for (int wave = 0; wave < leading - 1; wave++) {
            polish(rates, leading, wave);
        }
        return 1 / (1 + excess[0]);
    }

    private void reserve(int order) {
        if (negatives.length < order) {
            excess = new double[order];
            low = new double[order];
            high = new double[order];
            first = new double[order];
            middle = new double[order];
            last = new double[order];
            sines = new double[order];
            cosines = new double[order];
            negatives = new int[order];
        }
    }

    private void isolateWaves(Rates rates, int leading, Computation computation) {
        int waves = leading - 1;
        for (int wave = 0; wave < waves; wave++) {
            low[wave] = wave == 0 ? -2 * Math.cos(Math.PI / leading) : high[wave - 1];
            high[wave] = -2 * Math.cos((wave + 2) * Math.PI / leading);
        }
        for (int round = 0; round < BISECTIONS && waves > 0; round++) {
            for (int wave = 0; wave < waves; wave++) {
                double t = (low[wave] + high[wave]) / 2;
                double eta = excessAt(rates, 2 + t);
                middle[wave] = t;
                first[wave] = t + firstCorner(rates, eta);
                last[wave] = t + lastCorner(rates, eta);
            }
            computation.kernels().eigen().countNegatives(leading + 1, first, middle, last, negatives, waves);
            // Each negative eigenvalue of the matrix stands for a mode that lies beyond t.
            for (int wave = 0; wave < waves; wave++) {
                boolean beyond = negatives[wave] >= waves - wave;
                low[wave] = beyond ? middle[wave] : low[wave];
                high[wave] = beyond ? high[wave] : middle[wave];
            }
            computation.worked((long) leading * waves);
        }
    }

    /**
     * Polishes one wave by Newton's method on the closed form of the determinant: it vanishes where Pθ − χ0 − χP is a
     * multiple of π, χ being the argument of k − exp(−iθ) at each corner.
     */
    private void polish(Rates rates, int leading, int wave) {
        double theta = Math.acos(-(low[wave] + high[wave]) / 4);
        double step = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            double halfSine = Math.sin(theta / 2);
            double sine = 2 * halfSine * Math.cos(theta / 2);
            double versine = 2 * halfSine * halfSine;
            double eta = excessAt(rates, 2 * versine);
            if (Math.abs(step) * leading <= LAST_STEP * Math.PI || round == MOST_POLISHES) {
                // If the steps ran out, the balance residual says so.
                excess[wave + 2] = eta;
                sines[wave] = sine;
                cosines[wave] = 1 - versine;
                return;
            }
            double cosine = 1 - versine;
            double left = firstCorner(rates, eta) - cosine;
            double right = lastCorner(rates, eta) - cosine;
            double growth = 2 * sine * sine / (2 * rates.arrival * eta - rates.spare());
            double phase = leading * theta - (wave + 1) * Math.PI;
            double mismatch = phase - Math.atan2(sine * (left + right), left * right - sine * sine);
            double slope = leading
                    + (sine * sine + growth * rates.service2 - left * cosine) / (left * left + sine * sine)
                    + (sine * sine + growth - right * cosine) / (right * right + sine * sine);
            step = mismatch / slope;
            theta -= step;
        }
    }

    /** Fills in the vectors of the last search. A wave's is sin(χ0 − mθ). */
    void findVectors(Rates rates, int leading, Computation computation) {
        int order = leading + 1;
        int waves = leading - 1;
        vectors = Buffers.atLeast(vectors, order * order);
        corners.findVectors(rates, leading, vectors);
        double[] real = low;
        double[] imaginary = high;
        for (int wave = 0; wave < waves; wave++) {
            double left = firstCorner(rates, excess[wave + 2]) - cosines[wave];
            double right = lastCorner(rates, excess[wave + 2]) - cosines[wave];
            double square = sines[wave] * sines[wave];
            double scale = 1 / Math.sqrt(left * left + square);
            real[wave] = left * scale;
            imaginary[wave] = sines[wave] * scale;
            // The last entry may be tiny, so it comes from its own corner.
            vectors[leading * order + wave + 2] =
                    (wave % 2 == 0 ? 1 : -1) * sines[wave] / Math.sqrt(right * right + square);
        }
        for (int m = 0; m < leading; m++) {
            System.arraycopy(imaginary, 0, vectors, m * order + 2, waves);
            for (int wave = 0; wave < waves; wave++) {
                double turned = real[wave] * cosines[wave] + imaginary[wave] * sines[wave];
                imaginary[wave] = imaginary[wave] * cosines[wave] - real[wave] * sines[wave];
                real[wave] = turned;
            }
            computation.worked(4L * waves);
        }
    }

    /** Returns the excess at which t + 2 has the given value. */
    private static double excessAt(Rates rates, double aboveBandEdge) {
        double imbalance = Math.sqrt(rates.rise) - Math.sqrt(rates.fall);
        double gap = imbalance * imbalance + rates.phaseLink * aboveBandEdge;
        double spare = rates.spare();
        return (spare + Math.sqrt(spare * spare + 4 * rates.arrival * gap)) / (2 * rates.arrival);
    }

    private static double firstCorner(Rates rates, double excess) {
        return capped(rates.service2 * (excess + rates.share1) / rates.phaseLink);
    }

    private static double lastCorner(Rates rates, double excess) {
        return capped((excess + rates.share2) / rates.phaseLink);
    }

    private static double capped(double corner) {
        return corner < LARGEST_CORNER ? corner : LARGEST_CORNER;
    }
}
