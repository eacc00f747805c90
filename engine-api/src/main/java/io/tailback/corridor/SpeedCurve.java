package io.tailback.corridor;

import io.tailback.internal.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How speed falls as a link fills, and the jam density at which it is full. A density is people per unit of area in a
 * corridor, and vehicles per unit of length in one lane on a road.
 */
public final class SpeedCurve {
    /** People per square metre at which a crowd stops. */
    public static final double WALKING_JAM_DENSITY = 5;

    /** Metres a second for somebody walking alone. */
    public static final double WALKING_FREE_SPEED = 1.5;

    /** The first point of the exponential curve for people: 0.64 m/s at 2 per square metre. */
    public static final Point WALKING_A = new Point(2, 0.64);

    /** The second point of the exponential curve for people: 0.25 m/s at 4 per square metre. */
    public static final Point WALKING_B = new Point(4, 0.25);

    /**
     * One point of a curve.
     *
     * @param density the density
     * @param speed the speed at that density
     */
    public record Point(double density, double speed) {}

    private enum Shape {
        LINEAR,
        EXPONENTIAL,
        TABLE
    }

    private final Shape shape;
    private final double freeSpeed;
    private final double jamDensity;
    private final List<Point> points;

    private SpeedCurve(Shape shape, double freeSpeed, double jamDensity, List<Point> points) {
        this.shape = shape;
        this.freeSpeed = Checks.positive("freeSpeed", freeSpeed);
        this.jamDensity = Checks.positive("jamDensity", jamDensity);
        this.points = points;
    }

    /** Returns the linear curve for people, in metres and seconds. */
    public static SpeedCurve linear() {
        return linear(WALKING_FREE_SPEED, WALKING_JAM_DENSITY);
    }

    /** Returns the curve V(n) = freeSpeed (C + 1 &minus; n) / C, for n in a link of C places. */
    public static SpeedCurve linear(double freeSpeed, double jamDensity) {
        return new SpeedCurve(Shape.LINEAR, freeSpeed, jamDensity, List.of());
    }

    /** Returns the exponential curve for people, in metres and seconds. */
    public static SpeedCurve exponential() {
        return exponential(WALKING_FREE_SPEED, WALKING_JAM_DENSITY, WALKING_A, WALKING_B);
    }

    /**
     * Returns the curve V(n) = freeSpeed exp(&minus;((n &minus; 1) / &beta;)<sup>&gamma;</sup>) that passes through two
     * points, of which {@code b} is the denser and the slower.
     */
    public static SpeedCurve exponential(double freeSpeed, double jamDensity, Point a, Point b) {
        SpeedCurve curve = new SpeedCurve(Shape.EXPONENTIAL, freeSpeed, jamDensity, List.of(a, b));
        Checks.positive("densityA", a.density);
        if (Checks.positive("densityB", b.density) <= a.density) {
            throw Checks.outOfRange("densityB", b.density, "above densityA, " + Checks.show(a.density));
        }
        if (Checks.positive("speedA", a.speed) >= freeSpeed) {
            throw Checks.outOfRange("speedA", a.speed, "below freeSpeed, " + Checks.show(freeSpeed));
        }
        if (Checks.positive("speedB", b.speed) >= a.speed) {
            throw Checks.outOfRange("speedB", b.speed, "below speedA, " + Checks.show(a.speed));
        }
        return curve;
    }

    /**
     * Returns the curve that joins measured points with straight lines, and is level beyond them. With n in the link it
     * is read at the density of the other n &minus; 1, as the two formulas are. The jam density is that of the last
     * point, whose speed alone may be zero.
     *
     * @param points at least two, by rising density
     */
    public static SpeedCurve table(List<Point> points) {
        List<Point> copy = List.copyOf(points);
        if (copy.size() < 2) {
            throw Checks.invalid("speedTable has " + copy.size() + " points, but must have 2 or more");
        }
        for (int i = 0; i < copy.size(); i++) {
            String key = "speedTable[" + i + "].";
            Point point = copy.get(i);
            Checks.nonNegative(key + "density", point.density);
            if (i > 0 && point.density <= copy.get(i - 1).density) {
                String before = Checks.show(copy.get(i - 1).density);
                throw Checks.outOfRange(key + "density", point.density, "above the one before it, " + before);
            }
            if (Checks.nonNegative(key + "speed", point.speed) == 0 && i < copy.size() - 1) {
                throw Checks.outOfRange(key + "speed", 0, "above 0, as only the last point may be a standstill");
            }
        }
        return new SpeedCurve(Shape.TABLE, copy.get(0).speed, copy.get(copy.size() - 1).density, copy);
    }

    /** Returns this curve with another density at which a link is full. */
    public SpeedCurve withJamDensity(double density) {
        if (shape == Shape.TABLE) {
            Point last = points.get(points.size() - 1);
            if (last.speed == 0 && density > last.density) {
                String stop = Checks.show(last.density);
                throw Checks.outOfRange("jamDensity", density, "at most " + stop + ", where speedTable stops");
            }
        }
        return new SpeedCurve(shape, freeSpeed, density, points);
    }

    /** Returns the speed of somebody alone in a link. */
    public double freeSpeed() {
        return freeSpeed;
    }

    /** Returns the density at which a link is full. */
    public double jamDensity() {
        return jamDensity;
    }

    /** Returns the highest speed, which a table may have at any density. */
    double topSpeed() {
        double top = freeSpeed;
        for (Point point : points) {
            top = Math.max(top, point.speed);
        }
        return top;
    }

    /** Returns the area that a link must exceed: the exponential curve's first point must lie beyond one occupant. */
    double leastArea() {
        return shape == Shape.EXPONENTIAL ? 1 / points.get(0).density : 0;
    }

    boolean fits(double area) {
        return shape != Shape.EXPONENTIAL || points.get(0).density * area > 1;
    }

    /** Returns the speed for each occupancy from 1 to the capacity. */
    IntToDoubleFunction speeds(double area, int capacity) {
        return switch (shape) {
            case LINEAR -> n -> freeSpeed * ((capacity + 1.0 - n) / capacity);
            case EXPONENTIAL -> exponentialSpeeds(area);
            case TABLE -> tableSpeeds(area);
        };
    }

    private IntToDoubleFunction exponentialSpeeds(double area) {
        double othersAtA = points.get(0).density * area - 1;
        double othersAtB = points.get(1).density * area - 1;
        double decayAtA = StrictMath.log(freeSpeed / points.get(0).speed);
        double decayAtB = StrictMath.log(freeSpeed / points.get(1).speed);
        double gamma = StrictMath.log(decayAtA / decayAtB) / StrictMath.log(othersAtA / othersAtB);
        // Beta is substituted out, as it overflows when gamma is small. Strict functions keep a seeded simulation the
        // same on every machine.
        return n -> freeSpeed * StrictMath.exp(-decayAtA * StrictMath.pow((n - 1) / othersAtA, gamma));
    }

    private IntToDoubleFunction tableSpeeds(double area) {
        double[] densities =
                points.stream().mapToDouble(point -> point.density + 0.0).toArray();
        return n -> {
            double density = (n - 1) / area;
            int found = Arrays.binarySearch(densities, density);
            int above = found >= 0 ? found + 1 : -found - 1;
            if (above == 0 || above == densities.length) {
                return points.get(Math.max(0, above - 1)).speed;
            }
            Point low = points.get(above - 1);
            Point high = points.get(above);
            return high.speed + (low.speed - high.speed) * ((high.density - density) / (high.density - low.density));
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpeedCurve that
                && shape == that.shape
                && freeSpeed == that.freeSpeed
                && jamDensity == that.jamDensity
                && points.equals(that.points);
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape.name(), freeSpeed, jamDensity, points);
    }

    @Override
    public String toString() {
        return "SpeedCurve[" + shape + ", freeSpeed=" + freeSpeed + ", jamDensity=" + jamDensity + ", " + points + "]";
    }
}
