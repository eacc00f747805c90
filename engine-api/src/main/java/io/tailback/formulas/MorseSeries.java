package io.tailback.formulas;

import io.tailback.Distribution;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Controls;
import io.tailback.internal.Scratch;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.spi.Kernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The M/M/1/N queue at any time, by Morse's series (2.3.34). Arrivals that find N vehicles are lost. From m vehicles,
 * the chance of n after a time t is
 *
 * <pre>
 * p(n) = (1 − ρ) ρ^n / (1 − ρ^(N+1)) + 2 / (N + 1) · ρ^((n − m)/2) · Σ S(i, m) S(i, n) exp(−X(i) μ t) / X(i)
 * X(i) = 1 + ρ − 2 √ρ cos(iπ / (N + 1))
 * S(i, j) = sin(ijπ / (N + 1)) − √ρ sin(i(j + 1)π / (N + 1))
 * </pre>
 *
 * <p>with i from 1 to N. The thesis prints the power as ρ^(n − m), with which the probabilities do not sum to one.
 *
 * <p>The sum cancels when that power is huge, and at early times. Where rounding could cost more than 1e-12 of the
 * probability or 1e-9 of the variance, or a rate is zero, the same chain is stepped by uniformization instead;
 * {@link #isSummable} tells which.
 */
public final class MorseSeries {
    private static final int MOST_PLACES = 10_000;
    private static final double ALLOWED_ROUNDING = 1e-12;
    private static final double ALLOWED_IN_VARIANCE = 1e-9;

    private final double arrivalRate;
    private final double capacity;
    private final int places;

    private MorseSeries(double arrivalRate, double capacity, int places) {
        this.arrivalRate = arrivalRate;
        this.capacity = capacity;
        this.places = places;
    }

    /** Returns the queue with room for N = {@code places} vehicles, from 1 to 10,000, at any load. */
    public static MorseSeries of(double arrivalRate, double capacity, int places) {
        Checks.within("places", places, 1, MOST_PLACES);
        return new MorseSeries(
                Checks.nonNegative("arrivalRate", arrivalRate), Checks.nonNegative("capacity", capacity), places);
    }

    /** Returns the queue at a time after it held exactly {@code initial} vehicles. */
    public Distribution after(int initial, double time) {
        return after(certain(initial), time);
    }

    /** Returns the queue at a time after it had the given distribution, which must lie within the places (2.3.37). */
    public Distribution after(Distribution initial, double time) {
        if (initial.tail(places) > Checks.ROUNDING) {
            throw Checks.invalid("initial reaches past " + places + " vehicles, but must lie within the places");
        }
        double[] start = new double[places + 1];
        Arrays.setAll(start, initial::probability);
        return after(start, time);
    }

    /** Returns whether {@link #after(int, double)} sums the series, or else must step the chain. */
    public boolean isSummable(int initial, double time) {
        return series(certain(initial), time) != null;
    }

    /** Returns the series' first term, which is where the queue settles. The capacity must be above zero. */
    public Distribution equilibrium() {
        double load = arrivalRate / Checks.positive("capacity", capacity);
        double[] weights = new double[places + 1];
        Arrays.setAll(weights, n -> Math.pow(load, load > 1 ? n - places : n));
        return TabulatedDistribution.of(0, weights);
    }

    private Distribution after(double[] start, double time) {
        Distribution series = series(start, time);
        return series != null ? series : stepped(start, time);
    }

    private double[] certain(int initial) {
        Checks.within("initial", initial, 0, places);
        double[] start = new double[places + 1];
        start[initial] = 1;
        return start;
    }

    private @Nullable Distribution series(double[] start, double time) {
        Checks.nonNegative("time", time);
        double root = Math.sqrt(arrivalRate / capacity);
        if (!(root > 0 && root < Double.POSITIVE_INFINITY) || time == 0) {
            return null;
        }
        int period = 2 * (places + 1);
        double[] sines = new double[period];
        Arrays.setAll(sines, k -> Math.sin(2 * Math.PI * k / period));
        double[] powers = new double[places + 1];
        Arrays.setAll(powers, n -> Math.pow(root, n - places / 2));
        double[] p = new double[places + 1];
        Arrays.setAll(p, equilibrium()::probability);
        double[] shape = new double[places + 1];
        double allPowers = Arrays.stream(powers).sum();
        // Each p(n) may be off by this much times its power.
        double rounding = 0;
        for (int i = 1; i <= places; i++) {
            double half = Math.sin(Math.PI * i / period);
            // X(i), in a form that does not cancel when the load is near 1.
            double rate = (1 - root) * (1 - root) + 4 * root * half * half;
            double weight = 2 * Math.exp(-rate * capacity * time) / (rate * (places + 1));
            if (weight == 0 && powers[0] * powers[places] > 0 && Double.isFinite(powers[0] + powers[places])) {
                break;
            }
            double projection = 0;
            double size = 0;
            for (int j = 0; j <= places; j++) {
                shape[j] = sines[i * j % period] - root * sines[i * (j + 1) % period];
                double term = start[j] == 0 ? 0 : start[j] * shape[j] / powers[j];
                projection += term;
                size += Math.abs(term);
            }
            for (int n = 0; n <= places; n++) {
                p[n] += weight * projection * shape[n] * powers[n];
            }
            rounding += weight * size * (1 + root) * Math.ulp(1.0);
            if (!(rounding * allPowers <= ALLOWED_ROUNDING)) {
                return null;
            }
        }
        Arrays.setAll(p, n -> Math.max(0, p[n]));
        Distribution queue = TabulatedDistribution.of(0, p);
        return rounding == 0 || rounding * spread(powers, queue.mean()) <= ALLOWED_IN_VARIANCE * queue.variance()
                ? queue
                : null;
    }

    private static double spread(double[] weights, double centre) {
        double sum = 0;
        for (int n = 0; n < weights.length; n++) {
            sum += weights[n] * (n - centre) * (n - centre);
        }
        return sum;
    }

    private Distribution stepped(double[] start, double time) {
        double[][] rates = new double[2][places + 1];
        Arrays.fill(rates[0], 0, places, arrivalRate);
        Arrays.fill(rates[1], 1, places + 1, capacity);
        TabulatedDistribution settled =
                capacity > 0 ? (TabulatedDistribution) equilibrium() : TabulatedDistribution.certain(places);
        BandedChain chain = new BandedChain(new int[] {1, -1}, new double[2], rates, () -> settled);
        Computation computation = new Computation(Kernels.reference(), Controls.NONE, new Scratch());
        // When few events happen the variance is tiny, so less may be discarded.
        double tolerance = Uniformization.TOLERANCE * Math.max(1e-40, Math.min(1, (arrivalRate + capacity) * time));
        return Uniformization.advance(chain, TabulatedDistribution.of(0, start), time, tolerance, computation)
                .end();
    }
}
