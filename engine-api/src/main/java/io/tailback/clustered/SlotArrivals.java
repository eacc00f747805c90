package io.tailback.clustered;

import io.tailback.internal.Checks;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The immutable distribution of the number of vehicles that arrive in a slot. Slots are independent. */
public final class SlotArrivals {
    private static final int LONGEST_PMF = 5000;

    /** Where an endless distribution is cut off, just short of underflow. */
    private static final double NEGLIGIBLE = 1e-300;

    private enum Shape {
        GEOMETRIC,
        POISSON,
        LISTED
    }

    private final Shape shape;
    private final double mean;
    private final double[] listed;

    private SlotArrivals(Shape shape, double mean, double... listed) {
        this.shape = shape;
        this.mean = mean;
        this.listed = listed;
    }

    /** Returns P(n) = meanⁿ / (1 + mean)ⁿ⁺¹, for a mean of 0 or more. */
    public static SlotArrivals geometric(double mean) {
        return new SlotArrivals(Shape.GEOMETRIC, Checks.nonNegative("mean", mean));
    }

    /** Returns P(n) = exp(−mean) · meanⁿ / n!, for a mean of 0 or more. */
    public static SlotArrivals poisson(double mean) {
        return new SlotArrivals(Shape.POISSON, Checks.nonNegative("mean", mean));
    }

    /** Returns P(n) = {@code pmf[n]}, for up to 5,000 probabilities that sum to one but for rounding. */
    public static SlotArrivals of(double... pmf) {
        if (pmf.length > LONGEST_PMF) {
            throw Checks.limit("pmf has " + pmf.length + " entries, past the limit of " + LONGEST_PMF);
        }
        double[] chances = Checks.probabilities("pmf", pmf);
        int length = chances.length;
        while (chances[length - 1] == 0) {
            length--;
        }
        double mean =
                IntStream.range(0, length).mapToDouble(n -> n * chances[n]).sum();
        return new SlotArrivals(Shape.LISTED, mean, Arrays.copyOf(chances, length));
    }

    /** Returns the mean number of arrivals in a slot. */
    public double mean() {
        return mean;
    }

    boolean isGeometric() {
        return shape == Shape.GEOMETRIC;
    }

    /** Returns the probabilities, for a mean that a stable queue can have. */
    double[] probabilities() {
        return switch (shape) {
            case GEOMETRIC -> series(1 / (1 + mean), n -> mean / (1 + mean));
            case POISSON -> series(Math.exp(-mean), n -> mean / n);
            case LISTED -> listed.clone();
        };
    }

    private static double[] series(double first, IntToDoubleFunction ratio) {
        DoubleStream.Builder terms = DoubleStream.builder();
        double term = first;
        for (int n = 1; term > NEGLIGIBLE || n <= 2; n++) {
            terms.add(term);
            term *= ratio.applyAsDouble(n);
        }
        return terms.build().toArray();
    }

    @Override
    public String toString() {
        return "SlotArrivals[" + shape + ", mean=" + mean + "]";
    }
}
