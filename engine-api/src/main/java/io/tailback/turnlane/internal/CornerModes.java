package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;

/**
 * The two slowest modes, which may cling to the phases 0 and P, where one server stands idle.
 *
 * <p>With η the excess, −Q(x)/x² is the negated generator of the phase plus η·h on the diagonal, where h is the service
 * rate less λ(1 + η). Its pivots are held as their <b>surplus</b> over those of the generator alone. A surplus is in
 * proportion to η, so nothing cancels close to capacity or when the rates are far apart.
 */
final class CornerModes {
    private static final double ROUNDING = 0x1p-53;

    /** How many roundings apart two eigenvalues must be for each to single out its own vector. */
    private static final double DISTINCT = 128;

    private final Point[] roots = {new Point(), new Point()};
    private final Point trial = new Point();
    private double[] fromFirst = Buffers.NONE;
    private double[] fromLast = Buffers.NONE;

    /** A value of η, with η·h at the first phase, between the ends, and at the last phase. */
    private static final class Point {
        double excess;
        double first;
        double middle;
        double last;

        /** Places the point by η, which serves up to the vertex of η·h. */
        void atExcess(Rates rates, double eta) {
            double taken = rates.arrival * eta;
            excess = eta;
            first = eta * ((1 - rates.arrival) - taken);
            middle = eta * (rates.spare() - taken);
            last = eta * ((rates.service2 - rates.arrival) - taken);
        }

        /** Places the point by −h between the ends, which beyond the vertex is finer than η. */
        void atDeficit(Rates rates, double deficit) {
            excess = (rates.spare() + deficit) / rates.arrival;
            first = -excess * (deficit + rates.service2);
            middle = -excess * deficit;
            last = -excess * (deficit + 1);
        }

        void place(Rates rates, boolean byExcess, double at) {
            if (byExcess) {
                atExcess(rates, at);
            } else {
                atDeficit(rates, at);
            }
        }
    }

    /** Sets the first two excesses. */
    void search(Rates rates, int leading, double[] excess, Computation computation) {
        double vertex = rates.spare() / (2 * rates.arrival);
        trial.atExcess(rates, vertex);
        int belowVertex = countBelow(rates, leading, trial);
        for (int k = 0; k < 2; k++) {
            if (k < belowVertex) {
                bisect(rates, leading, k, true, 0, vertex);
            } else {
                // The generator's eigenvalues are at most 2(rise + fall) in size, and no mode lies further out.
                bisect(rates, leading, k, false, -rates.spare() / 2, 2 * (rates.rise + rates.fall) / vertex);
            }
            excess[k] = roots[k].excess;
            computation.worked(256L * leading);
        }
    }

    /** Bisects the doubles in their order, so that a root of any size is found to the last bit in 64 rounds. */
    private void bisect(Rates rates, int leading, int mode, boolean byExcess, double from, double to) {
        long low = ordered(Double.doubleToRawLongBits(from));
        long high = ordered(Double.doubleToRawLongBits(to));
        Point root = roots[mode];
        while (low + 1 < high) {
            long middle = (low >> 1) + (high >> 1) + (low & high & 1);
            root.place(rates, byExcess, Double.longBitsToDouble(ordered(middle)));
            if (countBelow(rates, leading, root) > mode) {
                high = middle;
            } else {
                low = middle;
            }
        }
        root.place(rates, byExcess, Double.longBitsToDouble(ordered(high)));
    }

    /** Maps a double's bits to an integer that sorts as the double does, and back. */
    private static long ordered(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    /** Returns how many modes have a smaller excess: the number of negative pivots. */
    private static int countBelow(Rates rates, int leading, Point point) {
        int count = 0;
        double surplus = point.first;
        for (int m = 1; m <= leading; m++) {
            double pivot = pivot(rates.rise, surplus);
            count += pivot < 0 ? 1 : 0;
            surplus = (m == leading ? point.last : point.middle) + rates.fall * surplus / pivot;
        }
        return count + (surplus < 0 ? 1 : 0);
    }

    private static double pivot(double rate, double surplus) {
        double pivot = rate + surplus;
        return pivot == 0 ? ROUNDING * rate : pivot;
    }

    /** Writes the first two columns of the matrix of vectors. */
    void findVectors(Rates rates, int leading, double[] vectors) {
        fromFirst = Buffers.atLeast(fromFirst, leading + 1);
        fromLast = Buffers.atLeast(fromLast, leading + 1);
        double heavier = Math.max(rates.root1, rates.root2);
        double blur = Math.min(1e-9, DISTINCT * ROUNDING / (1 - heavier * heavier));
        if (roots[1].excess - roots[0].excess <= blur * roots[0].excess && areApart(rates, leading)) {
            // The two coincide, so any independent pair will do. From just below both, each corner yields its own.
            trial.atExcess(rates, roots[0].excess * (1 - blur));
            factor(rates, leading, trial);
            grow(rates, leading, 0, vectors, 0);
            grow(rates, leading, leading, vectors, 1);
            return;
        }
        for (int k = 0; k < 2; k++) {
            grow(rates, leading, factor(rates, leading, roots[k]), vectors, k);
        }
    }

    /** Returns whether the second mode lies outside the band of the waves, so that it too clings to a corner. */
    private boolean areApart(Rates rates, int leading) {
        return roots[1].middle + rates.rise + rates.fall >= 2 * rates.phaseLink * Math.cos(Math.PI / leading);
    }

    /** Takes the pivots from both ends, and returns the phase at which they meet with the least residual. */
    private int factor(Rates rates, int leading, Point point) {
        fromFirst[0] = point.first;
        fromLast[leading] = point.last;
        for (int m = 1; m <= leading; m++) {
            double up = fromFirst[m - 1];
            double down = fromLast[leading - m + 1];
            fromFirst[m] = (m == leading ? point.last : point.middle) + rates.fall * up / pivot(rates.rise, up);
            fromLast[leading - m] =
                    (m == leading ? point.first : point.middle) + rates.rise * down / pivot(rates.fall, down);
        }
        int twist = Math.abs(fromLast[0]) <= Math.abs(fromFirst[leading]) ? 0 : leading;
        double least = Math.min(Math.abs(fromLast[0]), Math.abs(fromFirst[leading]));
        for (int m = 1; m < leading; m++) {
            double residual = Math.abs(fromFirst[m] + fromLast[m] - point.middle);
            if (residual < least) {
                least = residual;
                twist = m;
            }
        }
        return twist;
    }

    /** Grows a vector outwards from one phase. This is a step of inverse iteration, with no subtraction. */
    private void grow(Rates rates, int leading, int twist, double[] vectors, int column) {
        int order = leading + 1;
        vectors[twist * order + column] = 1;
        double entry = 1;
        for (int m = twist - 1; m >= 0; m--) {
            entry = Buffers.trimmed(entry * rates.phaseLink / pivot(rates.rise, fromFirst[m]));
            vectors[m * order + column] = entry;
        }
        entry = 1;
        for (int m = twist + 1; m <= leading; m++) {
            entry = Buffers.trimmed(entry * rates.phaseLink / pivot(rates.fall, fromLast[m]));
            vectors[m * order + column] = entry;
        }
    }
}
