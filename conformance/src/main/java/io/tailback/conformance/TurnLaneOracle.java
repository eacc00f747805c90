package io.tailback.conformance;

import io.tailback.turnlane.Approach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The turn lane's equilibrium by a route that shares nothing with the engine's: logarithmic reduction for the rate matrix
 * R, then one inverse for each level, on the unscaled generator and in 32 digits.
 */
final class TurnLaneOracle {
    private final int leading;
    private final DD arrival;
    private final DD share;
    private final DD turnRate;
    private final DD aheadRate;
    private final DD[][] rate;
    private final List<DD[][]> levels = new ArrayList<>();
    private final DD[] moments = {DD.ZERO, DD.ZERO, DD.ZERO};

    TurnLaneOracle(Approach approach, int leading) {
        this.leading = leading;
        arrival = DD.of(approach.arrivalRate());
        share = DD.of(approach.share());
        turnRate = DD.of(approach.turnRate());
        aheadRate = DD.of(approach.aheadRate());
        rate = rateMatrix();
        DD[][][] steps = new DD[leading][][];
        for (int n = leading; n > 0; n--) {
            DD[][] returns = times(n == leading ? rate : steps[n], down(n + 1));
            steps[n - 1] = times(up(n - 1), inverse(plus(leaving(n), -1, returns)));
        }
        levels.add(identity(1));
        for (int n = 0; n < leading; n++) {
            for (int power = 0; power < 3; power++) {
                moments[power] = moments[power].add(sum(levels.get(n)).multiply(Math.pow(n, power)));
            }
            levels.add(times(levels.get(n), steps[n]));
        }
        DD[][] mass = times(levels.get(leading), series(DD.ONE));
        DD[][] once = times(times(mass, rate), series(DD.ONE));
        DD twice = sum(times(times(once, rate), series(DD.ONE)));
        moments[0] = moments[0].add(sum(mass));
        moments[1] = moments[1].add(sum(mass).multiply(leading)).add(sum(once));
        moments[2] = moments[2]
                .add(sum(mass).multiply(leading * leading))
                .add(sum(once).multiply(2 * leading + 1))
                .add(twice.multiply(2));
    }

    double probability(int n, int m) {
        while (levels.size() <= n) {
            levels.add(times(levels.get(levels.size() - 1), rate));
        }
        return levels.get(n)[0][m].divide(moments[0]).doubleValue();
    }

    double probability(int n) {
        double sum = 0;
        for (int m = 0; m <= Math.min(n, leading); m++) {
            sum += probability(n, m);
        }
        return sum;
    }

    double mean() {
        return moments[1].divide(moments[0]).doubleValue();
    }

    double variance() {
        return moments[2]
                .divide(moments[0])
                .subtract(moments[1].divide(moments[0]).square())
                .doubleValue();
    }

    double blockage() {
        DD[][] all = times(times(levels.get(leading), rate), series(DD.ONE));
        DD other = DD.ONE.subtract(share);
        DD turning = other.multiply(times(all, series(share))[0][0]);
        DD ahead = share.multiply(times(all, series(other))[0][leading]);
        return turning.add(ahead).divide(moments[0]).doubleValue();
    }

    /** Returns the sum of the powers of factor·R. */
    private DD[][] series(DD factor) {
        return inverse(plus(identity(leading + 1), -1, scaled(factor, rate)));
    }

    private DD[][] rateMatrix() {
        DD[][] stay = inverse(leaving(leading));
        DD[][] rise = scaled(arrival, stay);
        DD[][] fall = times(stay, down(leading + 1));
        DD[][] passage = fall;
        for (DD[][] left = rise; sum(left).doubleValue() > 1e-290; left = times(left, rise)) {
            DD[][] back = inverse(plus(identity(leading + 1), -1, plus(times(rise, fall), 1, times(fall, rise))));
            rise = times(back, times(rise, rise));
            fall = times(back, times(fall, fall));
            passage = plus(passage, 1, times(left, fall));
        }
        return scaled(arrival, inverse(plus(leaving(leading), -1, scaled(arrival, passage))));
    }

    private DD[][] leaving(int n) {
        DD[][] block = zeros(n + 1, n + 1);
        for (int m = 0; m <= n; m++) {
            block[m][m] = arrival.add(m < n ? turnRate : DD.ZERO).add(m > 0 ? aheadRate : DD.ZERO);
        }
        return block;
    }

    private DD[][] up(int n) {
        DD[][] block = zeros(n + 1, n + 2);
        for (int m = 0; m <= n; m++) {
            block[m][m] = arrival.multiply(share);
            block[m][m + 1] = arrival.subtract(block[m][m]);
        }
        return block;
    }

    /** Above level P, a service is followed by a vehicle joining the leading ones, as an arrival does below it. */
    private DD[][] down(int n) {
        if (n > leading) {
            return scaled(arrival.reciprocal(), times(down(leading), up(leading - 1)));
        }
        DD[][] block = zeros(n + 1, n);
        for (int m = 0; m < n; m++) {
            block[m][m] = turnRate;
            block[m + 1][m] = aheadRate;
        }
        return block;
    }

    private static DD[][] zeros(int rows, int columns) {
        DD[][] matrix = new DD[rows][columns];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, DD.ZERO));
        return matrix;
    }

    private static DD[][] identity(int order) {
        DD[][] matrix = zeros(order, order);
        for (int i = 0; i < order; i++) {
            matrix[i][i] = DD.ONE;
        }
        return matrix;
    }

    private static DD sum(DD[][] a) {
        return Arrays.stream(a).flatMap(Arrays::stream).reduce(DD.ZERO, DD::add);
    }

    private static DD[][] scaled(DD factor, DD[][] a) {
        DD[][] result = zeros(a.length, a[0].length);
        for (int i = 0; i < a.length; i++) {
            addRow(result[i], factor, a[i]);
        }
        return result;
    }

    private static DD[][] plus(DD[][] a, int sign, DD[][] b) {
        DD[][] result = scaled(DD.ONE, a);
        for (int i = 0; i < a.length; i++) {
            addRow(result[i], DD.of(sign), b[i]);
        }
        return result;
    }

    private static DD[][] times(DD[][] a, DD[][] b) {
        DD[][] result = zeros(a.length, b[0].length);
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) {
                addRow(result[i], a[i][k], b[k]);
            }
        }
        return result;
    }

    /** Every matrix inverted here is an M-matrix, which needs no pivoting. */
    private static DD[][] inverse(DD[][] matrix) {
        DD[][] a = scaled(DD.ONE, matrix);
        DD[][] result = identity(a.length);
        for (int p = 0; p < a.length; p++) {
            DD pivot = a[p][p].reciprocal();
            for (int j = 0; j < a.length; j++) {
                a[p][j] = a[p][j].multiply(pivot);
                result[p][j] = result[p][j].multiply(pivot);
            }
            for (int i = 0; i < a.length; i++) {
                if (i != p) {
                    DD factor = a[i][p].negate();
                    addRow(a[i], factor, a[p]);
                    addRow(result[i], factor, result[p]);
                }
            }
        }
        return result;
    }

    private static void addRow(DD[] to, DD factor, DD[] from) {
        for (int j = 0; j < to.length; j++) {
            to[j] = to[j].add(factor.multiply(from[j]));
        }
    }
}
