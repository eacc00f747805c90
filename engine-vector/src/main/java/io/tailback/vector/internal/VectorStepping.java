package io.tailback.vector.internal;

import static io.tailback.vector.internal.Lanes.COUNT;
import static io.tailback.vector.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.tailback.spi.SteppingKernels;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

final class VectorStepping implements SteppingKernels {
    private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

    @Override
    public void step(int[] jumps, double[] chances, double[] x, int xAt, double[] y, int yAt, int length) {
        // Up to three jumps share one pass, which is all that most chains have.
        int done = jumps.length < 2 || length < COUNT ? 0 : Math.min(3, jumps.length);
        if (done == 0) {
            Arrays.fill(y, yAt, yAt + length, 0);
        } else if (done == 2) {
            stepTwo(chances, x, xAt - jumps[0], xAt - jumps[1], y, yAt, length);
        } else {
            stepThree(chances, x, xAt - jumps[0], xAt - jumps[1], xAt - jumps[2], y, yAt, length);
        }
        for (int k = done; k < jumps.length; k++) {
            addScaled(chances[k], x, xAt - jumps[k], y, yAt, length);
        }
    }

    private static void stepTwo(double[] chances, double[] x, int first, int second, double[] y, int yAt, int length) {
        DoubleVector a = broadcast(SPECIES, chances[0]);
        DoubleVector b = broadcast(SPECIES, chances[1]);
        int last = length - COUNT;
        for (int i = 0; i < last; i += COUNT) {
            b.fma(fromArray(SPECIES, x, second + i), a.mul(fromArray(SPECIES, x, first + i)))
                    .intoArray(y, yAt + i);
        }
        // The last vector overlaps the one before it, which spares a scalar tail.
        b.fma(fromArray(SPECIES, x, second + last), a.mul(fromArray(SPECIES, x, first + last)))
                .intoArray(y, yAt + last);
    }

    private static void stepThree(
            double[] chances, double[] x, int first, int second, int third, double[] y, int yAt, int length) {
        DoubleVector a = broadcast(SPECIES, chances[0]);
        DoubleVector b = broadcast(SPECIES, chances[1]);
        DoubleVector c = broadcast(SPECIES, chances[2]);
        int last = length - COUNT;
        for (int i = 0; i < last; i += COUNT) {
            DoubleVector two = b.fma(fromArray(SPECIES, x, second + i), a.mul(fromArray(SPECIES, x, first + i)));
            c.fma(fromArray(SPECIES, x, third + i), two).intoArray(y, yAt + i);
        }
        DoubleVector two = b.fma(fromArray(SPECIES, x, second + last), a.mul(fromArray(SPECIES, x, first + last)));
        c.fma(fromArray(SPECIES, x, third + last), two).intoArray(y, yAt + last);
    }

    @Override
    public void correlate(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt, int length) {
        VectorCorrelation.correlate(taps, tapsAt, count, x, xAt, y, yAt, length);
    }

    @Override
    public void addProducts(double[] chances, int chancesAt, double[] x, int xAt, double[] y, int yAt, int length) {
        int i = 0;
        for (; i <= length - COUNT; i += COUNT) {
            fromArray(SPECIES, chances, chancesAt + i)
                    .fma(fromArray(SPECIES, x, xAt + i), fromArray(SPECIES, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
        for (; i < length; i++) {
            y[yAt + i] += chances[chancesAt + i] * x[xAt + i];
        }
    }

    @Override
    public void addScaled(double weight, double[] x, int xAt, double[] y, int yAt, int length) {
        DoubleVector weights = broadcast(SPECIES, weight);
        int i = 0;
        for (; i <= length - COUNT; i += COUNT) {
            weights.fma(fromArray(SPECIES, x, xAt + i), fromArray(SPECIES, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
        for (; i < length; i++) {
            y[yAt + i] += weight * x[xAt + i];
        }
    }

    @Override
    public void moments(double[] x, int xAt, int length, double centre, double[] sums) {
        DoubleVector totals = broadcast(SPECIES, 0.0);
        DoubleVector firsts = totals;
        DoubleVector seconds = totals;
        DoubleVector numbers = fromArray(SPECIES, LANE_NUMBERS, 0);
        int i = 0;
        for (; i <= length - COUNT; i += COUNT) {
            DoubleVector values = fromArray(SPECIES, x, xAt + i);
            DoubleVector distances = numbers.sub(broadcast(SPECIES, centre));
            DoubleVector weighted = values.mul(distances);
            totals = totals.add(values);
            firsts = firsts.add(weighted);
            seconds = weighted.fma(distances, seconds);
            numbers = numbers.add(broadcast(SPECIES, (double) COUNT));
        }
        double total = sum(totals);
        double first = sum(firsts);
        double second = sum(seconds);
        for (; i < length; i++) {
            double distance = i - centre;
            total += x[xAt + i];
            first += distance * x[xAt + i];
            second += distance * distance * x[xAt + i];
        }
        sums[0] = total;
        sums[1] = first;
        sums[2] = second;
    }

    /** Adds the lanes in a fixed order. {@code reduceLanes} may change its order, and so its rounding, once compiled. */
    private static double sum(DoubleVector v) {
        double sum = v.lane(0) + v.lane(1);
        if (COUNT >= 4) {
            sum += v.lane(2) + v.lane(3);
        }
        if (COUNT >= 8) {
            sum += (v.lane(4) + v.lane(5)) + (v.lane(6) + v.lane(7));
        }
        return sum;
    }
}
