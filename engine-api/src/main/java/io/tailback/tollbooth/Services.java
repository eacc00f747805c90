package io.tailback.tollbooth;

import static io.tailback.tollbooth.Legendre.POINTS;

import io.tailback.internal.Checks;
import io.tailback.internal.analytic.Algebra;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The booths' service times on a grid that is graded to fit them. Its widths are powers of two, so that few differ, and
 * they grow as fast phases die out, so that rates a million apart cost only some twenty panels more.
 */
final class Services {
    /** The chance of a longer service at which the grid ends, when tails are wanted. */
    static final double FAR = 1e-30;

    /** The same, when only means and variances are. */
    static final double NEAR = 1e-18;

    /** The most roughness on a panel, as a share of the probability that is left. The error is some 100 times less. */
    private static final double TOLERANCE = 1e-11;

    /** A booth this much less likely to be still serving than all together is held to their scale, not its own. */
    private static final double MINOR = 1e-6;

    private static final int MOST_PANELS = 1000;

    final List<PhaseType> booths;
    final Grid grid;

    /** The law of the longest of all the services. */
    final Law batch;

    private final Tabulation tabulation;
    private final Law[] laws;
    private final double[][] atEnd;

    private Services(Tabulation tabulation, Grid grid) {
        this.tabulation = tabulation;
        this.grid = grid;
        booths = tabulation.booths;
        laws = tabulation.blank(grid.nodes());
        double[][] states = tabulation.start();
        for (int panel = 0; panel < grid.panels(); panel++) {
            states = tabulation.cross(states, grid.widths[panel], laws, panel * POINTS);
        }
        atEnd = states;
        batch = tabulation.longest(laws);
    }

    /** Tabulates the services until the chance that any lasts longer is below {@code reach}. */
    static Services of(List<PhaseType> booths, double reach, Algebra algebra) {
        Tabulation tabulation = new Tabulation(booths, algebra);
        double fastest =
                booths.stream().mapToDouble(b -> Rates.fastest(b.moves)).max().orElseThrow();
        double width = Math.scalb(1.0, Math.getExponent(1 / fastest));
        DoubleStream.Builder widths = DoubleStream.builder();
        double[][] states = tabulation.start();
        Law[] trial = tabulation.blank(POINTS);
        for (int panels = 0; tabulation.left(states) > reach; panels++) {
            checkPanels(panels);
            width *= 2;
            double[][] next = tabulation.cross(states, width, trial, 0);
            while (!tabulation.smooth(states, trial, width)) {
                width /= 2;
                next = tabulation.cross(states, width, trial, 0);
            }
            widths.add(width);
            states = next;
        }
        return new Services(tabulation, new Grid(widths.build().toArray()));
    }

    /** Returns the same services on panels half as wide. */
    Services refined() {
        checkPanels(2 * grid.panels());
        return new Services(tabulation, grid.halved());
    }

    private static void checkPanels(int panels) {
        if (panels > MOST_PANELS) {
            throw Checks.limit("the service times need a grid past the limit of " + MOST_PANELS + " panels");
        }
    }

    Law law(int booth) {
        return laws[tabulation.kindOf[booth]];
    }

    /** Returns the chance that a booth is in each of its phases when the grid ends. */
    double[] phasesAtEnd(int booth) {
        return Arrays.copyOf(atEnd[tabulation.kindOf[booth]], booths.get(booth).phases());
    }

    /** Returns the arrival rate that saturates the booths: their number over the mean of the longest service. */
    double capacity() {
        return booths.size() / grid.integral(batch.above).sum();
    }

    /** Steps each kind of booth through time, once however many booths are of that kind. */
    private static final class Tabulation {
        final List<PhaseType> booths;
        final int[] kindOf;
        private final PhaseFlow[] flows;
        private final Algebra algebra;

        Tabulation(List<PhaseType> booths, Algebra algebra) {
            this.booths = booths;
            this.algebra = algebra;
            List<PhaseType> kinds = booths.stream().distinct().toList();
            kindOf = booths.stream().mapToInt(kinds::indexOf).toArray();
            flows = kinds.stream().map(PhaseFlow::new).toArray(PhaseFlow[]::new);
        }

        double[][] start() {
            return Arrays.stream(flows).map(PhaseFlow::start).toArray(double[][]::new);
        }

        Law[] blank(int nodes) {
            return Arrays.stream(flows).map(flow -> new Law(nodes)).toArray(Law[]::new);
        }

        double left(double[][] states) {
            return Arrays.stream(kindOf)
                    .mapToDouble(kind -> flows[kind].tail(states[kind]))
                    .sum();
        }

        Law longest(Law[] laws) {
            return Arrays.stream(kindOf)
                    .mapToObj(kind -> laws[kind])
                    .reduce(Law::max)
                    .orElseThrow();
        }

        /** Fills in one panel of the laws, and returns the states at its end. */
        double[][] cross(double[][] states, double width, Law[] laws, int at) {
            double[][] next = new double[flows.length][];
            for (int kind = 0; kind < flows.length; kind++) {
                PhaseFlow flow = flows[kind];
                double[] state = states[kind];
                if (flow.tail(state) < FAR * FAR) {
                    // Long over: spare the work, and the slow arithmetic of numbers that underflow.
                    state = new double[state.length];
                    state[state.length - 1] = 1;
                }
                boolean over = flow.tail(state) == 0;
                for (int i = 0; i < POINTS; i++) {
                    double[] there = over ? state : flow.advance(state, width * Legendre.PANEL.nodes[i], algebra);
                    laws[kind].density[at + i] = flow.density(there);
                    laws[kind].below[at + i] = flow.ended(there);
                    laws[kind].above[at + i] = flow.tail(there);
                }
                next[kind] = over ? state : flow.advance(state, width, algebra);
            }
            return next;
        }

        boolean smooth(double[][] states, Law[] trial, double width) {
            double left = Math.min(1, left(states));
            for (int kind = 0; kind < flows.length; kind++) {
                double scale = Math.max(flows[kind].tail(states[kind]), MINOR * left);
                if (width * Legendre.roughness(trial[kind].density, 0, 1) > TOLERANCE * scale) {
                    return false;
                }
            }
            return width * Legendre.roughness(longest(trial).density, 0, 1) <= TOLERANCE * left;
        }
    }
}
