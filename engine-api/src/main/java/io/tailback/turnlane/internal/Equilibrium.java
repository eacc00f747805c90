package io.tailback.turnlane.internal;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The equilibrium solver, and its working memory. It finds the modes, joins them to the triangle, and checks the result.
 * What it returns describes its last solve.
 */
public final class Equilibrium {
    /** Sound solves stay several orders of magnitude below this. */
    private static final double LARGEST_RESIDUAL = 1e-9;

    /** A slowest mode with less than this in common with level P has a weight that is in doubt. */
    private static final double SURE_OVERLAP = 1e-3;

    /** A bound on the errors of the modes' weights, relative to the largest. */
    private static final double WEIGHT_ERROR = 1e-14;

    private final Rates rates = new Rates();
    private final Spectrum modes = new Spectrum();
    private final GreenBoundary green = new GreenBoundary();
    private final LevelBoundary recursion = new LevelBoundary();
    private final PanelSolver solver = new PanelSolver();
    private Boundary boundary = green;
    private int leading;

    /** The largest s on level P. */
    private double scale;

    /** The sum of the probabilities before they are scaled to one. */
    private double total;

    private @Nullable RareStates rareStates;
    private @Nullable Doubt doubt;
    private double blockage;
    private double residual;
    private double[] system = Buffers.NONE;
    private double[] edge = Buffers.NONE;
    private double[] weights = Buffers.NONE;
    private double[] powers1 = Buffers.NONE;
    private double[] powers2 = Buffers.NONE;

    /** The modes' sum on levels P − 1, P and P + 1, over scale. */
    private double[] below = Buffers.NONE;

    private double[] top = Buffers.NONE;
    private double[] above = Buffers.NONE;

    /** The deviation along two lines of the triangle: first its two axes, then the levels P − 1 and P − 2. */
    private double[] rim = Buffers.NONE;

    private double[] innerRim = Buffers.NONE;

    private Equilibrium() {}

    /** Returns the solver that belongs to this computation's workspace. */
    public static Equilibrium of(Computation computation) {
        return computation.scratch(Equilibrium.class, Equilibrium::new);
    }

    /**
     * Solves a stable approach that carries both types, and returns its queue.
     *
     * @param from the fraction of the whole computation that is done before
     * @param to the fraction that is done after
     */
    public GeometricTail solve(
            double arrivalRate,
            double share,
            double turnRate,
            double aheadRate,
            int leading,
            Computation computation,
            double from,
            double to) {
        this.leading = leading;
        rates.set(arrivalRate, share, turnRate, aheadRate);
        boundary = computation.isReference() && LevelBoundary.suits(rates, leading) ? recursion : green;
        reserve(leading + 1);
        tabulateScales();
        modes.search(rates, leading, computation);
        modes.findVectors(rates, leading, computation);
        double coupled = from + 0.8 * (to - from);
        computation.stage(from, coupled);
        boundary.couple(rates, leading, modes, edge, system, weights, computation);
        computation.stage(coupled, to);
        if (!solver.solve(leading + 1, system, weights, computation)) {
            throw Checks.numerical("the boundary equations of the turn lane are singular");
        }
        double[] amounts = sumModes(computation);
        boundary.resolve(rates, weights, top, below, computation);
        double overlap = slowestOverlap();
        boolean sure = overlap >= SURE_OVERLAP || overlap == 0;
        RareStates rare = leading > Censoring.MOST_LEADING
                ? null
                : new RareStates(
                        arrivalRate,
                        share,
                        turnRate,
                        aheadRate,
                        leading,
                        computation.kernels(),
                        sure ? Buffers.NONE : slowestShape());
        rareStates = rare;
        GeometricTail queue = measure(amounts, sure ? null : rare, computation);
        residual = Math.max(residual, seamResidual(computation));
        if (!(residual <= LARGEST_RESIDUAL)) {
            throw Checks.numerical("the turn lane's balance residual is " + Checks.show(residual)
                    + ", above the limit of " + Checks.show(LARGEST_RESIDUAL));
        }
        return queue;
    }

    /** Returns the name of the method. */
    public String method() {
        return boundary.method();
    }

    /** Returns the chance of blockage, equation 51. */
    public double blockage() {
        return blockage;
    }

    /** Returns the largest relative imbalance in the equations that were checked. */
    public double residual() {
        return residual;
    }

    /** Returns the means to the probability of any one state, however rare; or null if the lane is too long for that. */
    public @Nullable RareStates rareStates() {
        return rareStates;
    }

    private void reserve(int order) {
        if (system.length < order * order) {
            system = new double[order * order];
            edge = new double[order];
            weights = new double[order];
            powers1 = new double[order];
            powers2 = new double[order];
            below = new double[order];
            top = new double[order];
            above = new double[order];
            rim = new double[order];
            innerRim = new double[order];
        }
    }

    private void tabulateScales() {
        boolean firstHeavier = rates.root1 >= rates.root2;
        double ratio = firstHeavier ? rates.root2 / rates.root1 : rates.root1 / rates.root2;
        double entry = 1;
        for (int i = 0; i <= leading; i++) {
            powers1[i] = i == 0 ? 1 : powers1[i - 1] * rates.root1;
            powers2[i] = i == 0 ? 1 : powers2[i - 1] * rates.root2;
            edge[firstHeavier ? i : leading - i] = entry;
            entry = Buffers.trimmed(entry * ratio);
        }
        scale = Math.max(powers1[leading], powers2[leading]);
    }

    /** Sums the modes on three levels, and returns each one's share of level P, not yet scaled. */
    private double[] sumModes(Computation computation) {
        int order = leading + 1;
        double[] amounts = new double[order];
        for (int m = 0; m < order; m++) {
            double lower = 0;
            double level = 0;
            double upper = 0;
            for (int k = 0; k < order; k++) {
                double term = modes.vectors[m * order + k] * weights[k];
                lower += term * (1 + modes.excess[k]);
                level += term;
                upper += term / (1 + modes.excess[k]);
                amounts[k] += edge[m] * term;
            }
            below[m] = lower;
            top[m] = level;
            above[m] = upper;
            computation.worked(8L * order);
        }
        for (int k = 0; k < order; k++) {
            amounts[k] = amounts[k] * scale * scale;
        }
        return amounts;
    }

    private double slowestOverlap() {
        double sum = 0;
        for (int m = 0; m <= leading; m++) {
            sum += edge[m] * modes.vectors[m * (leading + 1)];
        }
        return sum;
    }

    private double[] slowestShape() {
        double[] shape = new double[leading + 1];
        double overlap = Math.max(Double.MIN_NORMAL, slowestOverlap());
        for (int m = 0; m <= leading; m++) {
            shape[rates.swapped ? leading - m : m] = edge[m] * modes.vectors[m * (leading + 1)] / overlap;
        }
        return shape;
    }

    private Doubt doubtAboutSlowest(double empty, RareStates rare) {
        double largest = 0;
        for (int k = 0; k <= leading; k++) {
            largest = Math.max(largest, Math.abs(weights[k]));
        }
        return new Doubt(WEIGHT_ERROR * largest * slowestOverlap() * scale * scale, empty, rare);
    }

    /** Scales the probabilities to one, and checks that each server is busy for just as long as its load asks. */
    private GeometricTail measure(double[] amounts, @Nullable RareStates settler, Computation computation) {
        double[] head = new double[leading];
        boundary.deviationsAlong(0, 0, 1, 0, leading, rim);
        boundary.deviationsAlong(0, 0, 0, 1, leading, innerRim);
        computation.worked(4L * leading * leading);
        head[0] = unscaled(0, 0, rim[0]);
        double idle1 = head[0] + overCorner(leading, 0);
        double idle2 = head[0] + overCorner(0, 0);
        for (int n = 1; n < leading; n++) {
            double only1 = unscaled(n, 0, rim[n]);
            double only2 = unscaled(0, n, innerRim[n]);
            idle1 += only2;
            idle2 += only1;
            // The flows between two levels balance, so a level's total needs only its two ends.
            head[n] = (rates.arrival * head[n - 1] + only2 + rates.service2 * only1) / (1 + rates.service2);
        }
        doubt = settler == null ? null : doubtAboutSlowest(head[0], settler);
        GeometricTail queue = new GeometricTail(head, amounts, Arrays.copyOf(modes.excess, leading + 1), doubt);
        total = queue.total();
        double blocked = overCorner(0, rates.share2) + overCorner(leading, rates.share1);
        blockage = Math.min(1, Math.max(0, blocked / total));
        residual = Math.max(
                Math.abs(1 - idle1 / total - rates.root1 * rates.root1),
                Math.abs(1 - idle2 / total - rates.root2 * rates.root2));
        return queue;
    }

    private double unscaled(int n1, int n2, double deviation) {
        double s = powers1[n1] * powers2[n2];
        return Math.max(0, s * (s + scale * deviation));
    }

    /**
     * Sums one phase over the levels from P up. Given the share of the other type, it counts only the states in which
     * one of that type waits behind the leading vehicles; given 0, it counts all.
     */
    private double overCorner(int m, double otherShare) {
        double sum = 0;
        for (int k = 0; k <= leading; k++) {
            double eta = modes.excess[k];
            double counted = otherShare == 0 ? 1 : otherShare / (eta + otherShare);
            sum += modes.vectors[m * (leading + 1) + k] * weights[k] * (1 + eta) / eta * counted;
        }
        return sum * edge[m] * scale * scale;
    }

    /** Returns the imbalance of the levels P − 1 and P, where the parts meet, relative to their flows. */
    private double seamResidual(Computation computation) {
        boundary.deviationsAlong(leading - 1, 0, -1, 1, leading, rim);
        boundary.deviationsAlong(leading - 2, 0, -1, 1, leading - 1, innerRim);
        innerRim[leading - 1] = 0;
        computation.worked(4L * leading * leading);
        double worst = 0;
        double flow = 0;
        for (int m = 0; m <= leading; m++) {
            double serving = rates.serving(leading, m);
            double arrived = serving * edge[m]
                    + (m < leading ? rates.link1 * rim[m] : 0)
                    + (m > 0 ? rates.link2 * rim[m - 1] : 0);
            double served = (m < leading ? rates.share1 * above[m] + rates.phaseLink * above[m + 1] : 0)
                    + (m > 0 ? rates.share2 * rates.service2 * above[m] + rates.phaseLink * above[m - 1] : 0);
            double left = (rates.arrival + serving) * top[m];
            worst = Math.max(worst, Math.abs(arrived + served - left));
            flow = Math.max(flow, Math.max(serving * edge[m], Math.abs(left)));
            if (m < leading) {
                worst = Math.max(worst, Math.abs(rimImbalance(m)) * Math.max(rates.root1, rates.root2));
            }
        }
        return worst / flow;
    }

    private double rimImbalance(int m) {
        double entered = rates.link1 * (top[m] - edge[m] + innerRim[m])
                + rates.link2 * (top[m + 1] - edge[m + 1] + (m > 0 ? innerRim[m - 1] : 0));
        return entered - (rates.arrival + (leading > 1 ? rates.serving(leading - 1, m) : 0)) * rim[m];
    }

    /** Returns the probability of every state, with the turning vehicles as type 1. */
    public StateTable states(Computation computation) {
        int order = leading + 1;
        double[] square = new double[leading * leading];
        boundary.deviations(square, computation);
        double[] triangle = new double[StateTable.levelStart(leading)];
        for (int n = 0; n < leading; n++) {
            for (int m = 0; m <= n; m++) {
                triangle[StateTable.levelStart(n) + (rates.swapped ? n - m : m)] =
                        unscaled(n - m, m, square[(n - m) * leading + m]) / total;
            }
            computation.worked(8L * n);
        }
        double[] amounts = new double[order * order];
        for (int m = 0; m < order; m++) {
            int at = (rates.swapped ? leading - m : m) * order;
            for (int k = 0; k < order; k++) {
                amounts[at + k] = Buffers.trimmed(edge[m] * modes.vectors[m * order + k] * weights[k]);
            }
            computation.worked(4L * order);
        }
        return new StateTable(
                leading,
                triangle,
                scale / total * scale,
                amounts,
                Arrays.copyOf(modes.excess, order),
                slowestShape(),
                doubt == null ? null : doubt.times(1 / total));
    }
}
