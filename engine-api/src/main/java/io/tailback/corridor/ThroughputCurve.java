package io.tailback.corridor;

import io.tailback.Problem;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A link's equilibrium throughput against the arrival rate, and the arrival rate at which it is greatest. */
public final class ThroughputCurve implements Problem<ThroughputCurveResult> {
    private static final int DEFAULT_STEPS = 80;
    private static final int MOST_RATES = 100_000;

    /** The search looks at this many rates in each doubling, as a measured speed curve may have several humps. */
    private static final int LOOKS_PER_DOUBLING = 8;

    /** So far above the peak flow, the throughput is the jam flow but for rounding. */
    private static final double ENDLESS = 0x1p40;

    private final Link link;
    private final double @Nullable [] rates;

    private ThroughputCurve(Link link, double @Nullable [] rates) {
        this.link = link;
        this.rates = rates;
    }

    /** Returns the curve at even steps from no arrivals to well past the jam, and at its highest point. */
    public static ThroughputCurve of(Link link) {
        return new ThroughputCurve(link, null);
    }

    /** Returns this curve at the given arrival rates alone. With none, only the highest point is found. */
    public ThroughputCurve withArrivalRates(double... arrivalRates) {
        if (arrivalRates.length > MOST_RATES) {
            throw Checks.limit("curve has " + arrivalRates.length + " arrival rates, past the limit of " + MOST_RATES);
        }
        double[] copy = arrivalRates.clone();
        Arrays.setAll(copy, i -> Checks.nonNegative("curve[" + i + "]", copy[i]));
        return new ThroughputCurve(link, copy);
    }

    @Override
    public ThroughputCurveResult solveIn(Computation computation) {
        Occupancy occupancy = new Occupancy(link, computation);
        OptionalDouble best = bestRate(occupancy, computation);
        double most = best.isPresent() ? occupancy.at(best.getAsDouble()).throughput() : occupancy.jamFlow();
        double residual = occupancy.residual();
        double[] wanted = rates != null ? rates : evenRates(occupancy.peakFlow(), best);
        List<ThroughputCurveResult.Point> points = new ArrayList<>();
        for (double rate : wanted) {
            occupancy.at(rate);
            points.add(new ThroughputCurveResult.Point(rate, occupancy.throughput(), occupancy.blocking()));
            residual = Math.max(residual, occupancy.residual());
            computation.progress((double) points.size() / wanted.length);
        }
        return new ThroughputCurveResult(
                points, best, most, occupancy.jamFlow(), computation.report("product form", residual));
    }

    private static double[] evenRates(double peakFlow, OptionalDouble best) {
        double end = Math.max(2 * peakFlow, 1.25 * best.orElse(0));
        DoubleStream even = IntStream.rangeClosed(0, DEFAULT_STEPS).mapToDouble(i -> end * i / DEFAULT_STEPS);
        return DoubleStream.concat(even, best.stream()).sorted().distinct().toArray();
    }

    /** Returns the best rate, or none if the throughput only rises towards the jam flow. */
    private static OptionalDouble bestRate(Occupancy occupancy, Computation computation) {
        double peakFlow = occupancy.peakFlow();
        if (peakFlow <= occupancy.jamFlow()) {
            return OptionalDouble.empty();
        }
        ThroughputSlope slope = new ThroughputSlope(occupancy, computation);
        OptionalDouble best = OptionalDouble.empty();
        double most = occupancy.jamFlow();
        // Throughput is below the arrival rate, so the best rate is above any throughput that has been seen.
        double low = Math.max(most, occupancy.at(peakFlow / 2).throughput());
        boolean rising = true;
        while (low < ENDLESS * peakFlow) {
            double high = low * (low < 2 * peakFlow ? Math.pow(2, 1.0 / LOOKS_PER_DOUBLING) : 2);
            boolean stillRising = slope.risesAt(high);
            if (rising && !stillRising) {
                double summit = summit(slope, low, high);
                if (occupancy.at(summit).throughput() > most) {
                    most = occupancy.throughput();
                    best = OptionalDouble.of(summit);
                }
            }
            if (!stillRising && high > 2 * peakFlow) {
                break;
            }
            rising = stillRising;
            low = high;
        }
        return best;
    }

    /** Bisects on the sign of the slope, which in a large link is a cliff that defeats interpolation. */
    private static double summit(ThroughputSlope slope, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-13 * high) {
            double middle = (low + high) / 2;
            if (slope.risesAt(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
