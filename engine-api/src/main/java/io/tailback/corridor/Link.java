package io.tailback.corridor;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One corridor or stretch of road: its size and its speed curve, without any traffic. */
public final class Link {
    /** Exit rates stay between this and its reciprocal, so that products of a few of them cannot overflow. */
    private static final double FASTEST = 1e100;

    /** What one speed costs, in the operations that a computation counts. */
    private static final int WORK_PER_SPEED = 100;

    private final double length;
    private final double width;
    private final boolean road;
    private final SpeedCurve curve;
    private final int capacity;

    Link(double length, double width, boolean road, SpeedCurve curve) {
        this.length = Checks.positive("length", length);
        this.width = Checks.positive("width", width);
        this.road = road;
        this.curve = curve;
        double places = places(length, width, curve);
        if (places > Limits.LIVE_STATES) {
            throw Checks.limit(
                    size() + " hold " + Checks.show(places) + " places, past the limit of " + Limits.LIVE_STATES);
        }
        if (places < 1) {
            throw tooSmall(
                    "hold anybody at jamDensity " + Checks.show(curve.jamDensity()),
                    "at least",
                    1 / curve.jamDensity());
        }
        if (!curve.fits(length * width)) {
            throw tooSmall("take the exponential speed model", "above 1 / densityA =", curve.leastArea());
        }
        capacity = (int) places;
        IntToDoubleFunction speeds = speeds();
        exitRate(speeds, 1);
        exitRate(speeds, capacity);
    }

    /** Returns a corridor for people, in metres, with the {@linkplain SpeedCurve#exponential() exponential curve}. */
    public static Link corridor(double length, double width) {
        return corridor(length, width, SpeedCurve.exponential());
    }

    /** Returns a corridor, in the units of its speed curve. */
    public static Link corridor(double length, double width, SpeedCurve curve) {
        return new Link(length, width, false, curve);
    }

    /** Returns a road, in the units of its speed curve, whose densities are per lane. */
    public static Link road(double length, int lanes, SpeedCurve curve) {
        Checks.atLeast("lanes", lanes, 1);
        return new Link(length, lanes, true, curve);
    }

    /** Returns the length. */
    public double length() {
        return length;
    }

    /** Returns a corridor's width, or a road's number of lanes. */
    public double width() {
        return width;
    }

    /** Returns whether this is a road. */
    public boolean isRoad() {
        return road;
    }

    /** Returns the speed curve. */
    public SpeedCurve curve() {
        return curve;
    }

    /** Returns the number of places, &lfloor;jam density &times; length &times; width&rfloor; in decimal arithmetic. */
    public int capacity() {
        return capacity;
    }

    /** Returns everybody's speed when the link holds this many, from 1 to its capacity. */
    public double speed(int occupancy) {
        Checks.within("occupancy", occupancy, 1, capacity);
        return speeds().applyAsDouble(occupancy);
    }

    /** Returns the time that somebody alone takes. */
    double freeTime() {
        return length / curve.freeSpeed();
    }

    /** Returns the rate at which people reach the end, n V(n) / length, for each occupancy n from 0 to the capacity. */
    double[] exitRates(Computation computation) {
        IntToDoubleFunction speeds = speeds();
        double[] rates = new double[capacity + 1];
        for (int n = 1; n <= capacity; n++) {
            rates[n] = exitRate(speeds, n);
            computation.worked(WORK_PER_SPEED);
        }
        return rates;
    }

    /** In binary, 5 &times; 6 &times; 4.1 falls just short of 123. */
    static double places(double length, double width, SpeedCurve curve) {
        return BigDecimal.valueOf(length)
                .multiply(BigDecimal.valueOf(width))
                .multiply(BigDecimal.valueOf(curve.jamDensity()))
                .setScale(0, RoundingMode.FLOOR)
                .doubleValue();
    }

    private IntToDoubleFunction speeds() {
        return curve.speeds(length * width, capacity);
    }

    private double exitRate(IntToDoubleFunction speeds, int n) {
        double speed = speeds.applyAsDouble(n);
        double rate = n * (speed / length);
        if (!(rate >= 1 / FASTEST && rate <= FASTEST)) {
            throw Checks.invalid("speed is " + Checks.show(speed) + " with " + n + " in a length of "
                    + Checks.show(length) + ", but must let them leave at a rate from " + Checks.show(1 / FASTEST)
                    + " to " + Checks.show(FASTEST));
        }
        return rate;
    }

    private RuntimeException tooSmall(String purpose, String relation, double area) {
        return Checks.invalid(size() + " are too small to " + purpose + ": their product must be " + relation + " "
                + Checks.show(area));
    }

    private String size() {
        return "length " + Checks.show(length) + (road ? " and lanes " : " and width ") + Checks.show(width);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Link that
                && length == that.length
                && width == that.width
                && road == that.road
                && curve.equals(that.curve);
    }

    @Override
    public int hashCode() {
        return Objects.hash(length, width, road, curve);
    }

    @Override
    public String toString() {
        return "Link[" + size() + ", " + curve + "]";
    }
}
