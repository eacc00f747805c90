package io.tailback.peak;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.TailedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.peak.internal.Counts;
import io.tailback.peak.internal.Cycle;
import io.tailback.peak.internal.Ladder;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;

/** A signal's overflow queue, whose chain takes one tick a cycle. */
final class SignalQueue extends QueueType {
    final double perCycle;
    final boolean relaxed;

    /** Both are 0 if the timing is not known. */
    private final double greenShare;

    private final double capacity;

    SignalQueue(double perCycle, boolean relaxed, double greenShare, double capacity) {
        this.perCycle = perCycle;
        this.relaxed = relaxed;
        this.greenShare = greenShare;
        this.capacity = Checks.nonNegative("saturation × green / cycle", capacity);
    }

    boolean isTimed() {
        return greenShare > 0;
    }

    Cycle cycle() {
        return new Cycle(perCycle, greenShare);
    }

    @Override
    public OptionalDouble greenCapacity() {
        return OptionalDouble.of(perCycle);
    }

    @Override
    public OptionalDouble fixedCapacity() {
        return isTimed() ? OptionalDouble.of(capacity) : OptionalDouble.empty();
    }

    @Override
    double checkedCapacity(double given) {
        if (!isTimed() || given == 0) {
            return given;
        }
        if (!(Math.abs(given - capacity) <= 1e-6 * capacity)) {
            throw Checks.outOfRange(
                    "capacity",
                    given,
                    "the signal's saturation × green / cycle, " + Checks.show(capacity) + ", or 0 for a closure");
        }
        return capacity;
    }

    @Override
    BandedChain chain(
            double arrivalRate, double capacity, double tolerance, Supplier<@Nullable TabulatedDistribution> settled) {
        double cycles = capacity / perCycle;
        if (cycles == 0) {
            return new BandedChain(new int[] {1}, new double[] {arrivalRate}, new double[0][], () -> null);
        }
        double perTick = tolerance / Math.min(Math.max(1, cycles), Limits.SLICE_WORK);
        TabulatedDistribution change = change(arrivalRate / cycles, perTick);
        int[] jumps = new int[change.size()];
        double[] rates = new double[change.size()];
        Arrays.setAll(jumps, i -> change.first() + i - most());
        Arrays.setAll(rates, i -> cycles * change.probability(change.first() + i));
        return new BandedChain(jumps, rates, new double[0][], settled);
    }

    @Override
    Pace pace(double arrivals, double services) {
        double cycles = services / perCycle;
        if (cycles == 0 || (cycles < 1 && !relaxed)) {
            double band = 18 * Math.sqrt(arrivals) + 1;
            return Pace.of(arrivals - services, arrivals, 1, band, 0, 1);
        }
        double mean = arrivals / cycles;
        double shortfall = most() - perCycle;
        double variance = mean + shortfall * (1 - shortfall) + (relaxed ? (mean - perCycle) * (mean - perCycle) : 0);
        double work = 18 * Math.sqrt(mean) + 2;
        return Pace.of(arrivals - services, cycles * variance, cycles, work, 0.6 * work + 20, 1);
    }

    @Override
    TailedDistribution equilibriumAt(double load, double spare, Computation computation) {
        double mean = load * perCycle;
        // The cut-off is small beside the chance of any overflow, so that a tiny queue keeps its digits.
        double overflowing = RegularizedGamma.P.value(most() + 1.0, mean);
        TabulatedDistribution change = change(mean, Math.max(1e-280, 1e-22 * overflowing));
        double[] rises = new double[Math.max(0, change.first() + change.size() - 1 - most())];
        double[] falls = new double[most() - change.first()];
        Arrays.setAll(rises, i -> change.probability(most() + i + 1));
        Arrays.setAll(falls, i -> change.probability(most() - i - 1));
        return Ladder.equilibrium(rises, falls, spare * perCycle, computation);
    }

    /** Returns the most vehicles that a green can pass. */
    private int most() {
        return (int) Math.ceil(perCycle);
    }

    /** Returns one cycle's arrivals less its capacity, plus {@link #most()} to keep that from being negative. */
    private TabulatedDistribution change(double meanArrivals, double tolerance) {
        TabulatedDistribution arrivals = Counts.poisson(meanArrivals, tolerance);
        if (perCycle == most()) {
            return arrivals;
        }
        TabulatedDistribution oneMore = TabulatedDistribution.of(arrivals.first() + 1, Counts.table(arrivals));
        return Counts.mixed(perCycle - Math.floor(perCycle), arrivals, oneMore);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignalQueue that
                && perCycle == that.perCycle
                && relaxed == that.relaxed
                && greenShare == that.greenShare
                && capacity == that.capacity;
    }

    @Override
    public int hashCode() {
        return Objects.hash(perCycle, relaxed, greenShare, capacity);
    }

    @Override
    public String toString() {
        String kind = relaxed ? "relaxed signal" : isTimed() ? "timed signal" : "signal";
        return kind + " with a green capacity of " + Checks.show(perCycle);
    }
}
