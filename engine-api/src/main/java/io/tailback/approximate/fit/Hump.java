package io.tailback.approximate.fit;

import io.tailback.Distribution;
import io.tailback.internal.Checks;
import io.tailback.internal.TabulatedDistribution;

/**
 * The moving part: P(n) in proportion to (1 &minus; e^&minus;&theta;n) exp(az + bz&sup2;) for n from 1, where z is n in
 * standard units. The moments are the gradient of a convex function of a and b, so Newton's method finds them from any
 * start, which is not so for the Normal's own mean and deviation.
 *
 * <p>A wide hump is held at evenly spaced nodes and joined by straight lines, so that its cost does not grow with the
 * queue. The fit allows for the lines, so the moments are still matched.
 */
final class Hump implements Distribution {
    /** Below this a distribution has only three lengths that matter. */
    static final double LEAST_VARIANCE = 0.3;

    /** Standard deviations to cover: enough for a Normal's tail, and for the exponential tail of a hump near zero. */
    private static final double NORMAL_REACH = 10;

    private static final double EXPONENTIAL_REACH = 36;
    private static final int MOST_NODES = 512;
    private static final int MOST_STEPS = 100;
    private static final double TOLERANCE = 1e-10;

    private final double firstNode;
    private final double spacing;
    private final double[] weights;
    private final double mean;
    private final double variance;

    private Hump(double firstNode, double spacing, double[] weights) {
        this.firstNode = firstNode;
        this.spacing = spacing;
        this.weights = weights;
        Distribution nodes = TabulatedDistribution.of(0, weights);
        mean = firstNode + spacing * nodes.mean();
        variance = spacing * spacing * nodes.variance() + lineVariance(spacing);
    }

    /** Returns the variance at b = 0, where the hump is one plus two geometric variables. No Normal is wider. */
    static double widestVariance(double mean, double theta) {
        double faded = -Math.expm1(-theta);
        double linear = 2 - faded * mean;
        double slow = (Math.sqrt(linear * linear + 4 * faded * (mean - 1)) - linear) / (2 * faded);
        double fast = mean - 1 - slow;
        return slow * (1 + slow) + fast * (1 + fast);
    }

    /** Returns the hump with these moments, which must be below {@link #widestVariance}. */
    static Distribution fit(double mean, double variance, double theta) {
        if (variance < LEAST_VARIANCE) {
            return narrow(mean, variance, 1);
        }
        double deviation = Math.sqrt(variance);
        double least = Math.max(1, Math.floor(mean - NORMAL_REACH * deviation));
        double width = mean + (least > 1 ? NORMAL_REACH : EXPONENTIAL_REACH) * deviation - least;
        double spacing = Math.ceil(width / MOST_NODES);
        double firstNode = least - 1 + spacing;
        double nodeDeviation = Math.sqrt(variance - lineVariance(spacing));
        double[] z = new double[(int) (width / spacing) + 2];
        double[] fading = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            z[i] = (firstNode + i * spacing - mean) / nodeDeviation;
            fading[i] = -Math.expm1(-theta * (firstNode + i * spacing));
        }
        return new Hump(firstNode, spacing, standardise(z, fading));
    }

    /** Returns the distribution on the three lengths nearest the mean, from {@code least} up. */
    static Distribution narrow(double mean, double variance, int least) {
        int middle = (int) Math.max(least + 1, Math.round(mean));
        double off = mean - middle;
        double square = Math.min(1, Math.max(variance + off * off, Math.abs(off)));
        double[] weights = {(square - off) / 2, 1 - square, Math.max(0, square + off) / 2};
        return TabulatedDistribution.of(middle - 1, weights);
    }

    private static double lineVariance(double spacing) {
        return (spacing * spacing - 1) / 6;
    }

    /** Returns the probabilities under which z has mean 0 and variance 1, by Newton's method with halved steps. */
    private static double[] standardise(double[] z, double[] fading) {
        double[] weights = new double[z.length];
        double a = 0;
        double b = -0.5;
        double[] sums = weigh(z, fading, a, b, weights);
        for (int step = 0; step < MOST_STEPS; step++) {
            double first = sums[1];
            double second = sums[2] - 1;
            if (Math.abs(first) + Math.abs(second) < TOLERANCE) {
                return weights;
            }
            double aa = sums[2] - first * first;
            double ab = sums[3] - first * sums[2];
            double bb = sums[4] - sums[2] * sums[2];
            double stepA = (bb * first - ab * second) / (aa * bb - ab * ab);
            double stepB = (aa * second - ab * first) / (aa * bb - ab * ab);
            // Close to the answer the gain is below rounding, so a step need only do no harm.
            double ceiling = sums[0] * (1 + 1e-13);
            double share = 2;
            do {
                share /= 2;
                sums = weigh(z, fading, a - share * stepA, b - share * stepB, weights);
            } while (!(sums[0] <= ceiling) && share > TOLERANCE);
            a -= share * stepA;
            b -= share * stepB;
        }
        throw Checks.numerical("the weighted Normal distribution could not be fitted to the queue's moments");
    }

    /** Fills in the probabilities, and returns the convex function followed by the first four moments of z. */
    private static double[] weigh(double[] z, double[] fading, double a, double b, double[] weights) {
        double[] sums = new double[5];
        for (int i = 0; i < z.length; i++) {
            double exponent = a * z[i] + b * (z[i] * z[i] - 1);
            weights[i] = exponent < -60 ? 0 : fading[i] * Math.exp(exponent);
            sums[0] += weights[i];
        }
        for (int i = 0; i < z.length; i++) {
            weights[i] /= sums[0];
            double term = weights[i];
            for (int power = 1; power <= 4; power++) {
                term *= z[i];
                sums[power] += term;
            }
        }
        return sums;
    }

    @Override
    public double probability(int n) {
        double place = (n - firstNode) / spacing;
        double below = Math.floor(place);
        return (weight(below) * (1 + below - place) + weight(below + 1) * (place - below)) / spacing;
    }

    @Override
    public double tail(int n) {
        double below = Math.floor((n - firstNode) / spacing);
        if (below < -1) {
            return 1;
        }
        double sum = 0;
        for (int i = weights.length - 1; i > below + 1; i--) {
            sum += weights[i];
        }
        // Each of the two nodes around n spreads its weight over a triangle, of which a corner is cut off.
        double past = n - firstNode - below * spacing;
        double area = 2 * spacing * spacing;
        sum += weight(below + 1) * (1 - past * (past + 1) / area);
        return Math.min(1, sum + weight(below) * (spacing - past - 1) * (spacing - past) / area);
    }

    private double weight(double node) {
        return node >= 0 && node < weights.length ? weights[(int) node] : 0;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }
}
