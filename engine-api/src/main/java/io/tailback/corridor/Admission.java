package io.tailback.corridor;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.Arrays;

/**
 * The backward pass: how many each entrance may admit, so that no link gets more than it can carry. Flows start at zero
 * and only rise. Each iteration sends what the entrances still want downstream, passes back upstream how much of it
 * fits, and admits that; so every iterate conserves flow and is within every limit. It has converged when each entrance
 * has all that it wants or leads to a link that is saturated.
 */
final class Admission {
    /** The share of a limit that counts as nothing. */
    static final double TOLERANCE = 1e-10;

    /**
     * Merges share by the queue's own rule for this many iterations. Where routes part and meet again, that rule can
     * offer a route room that it cannot use, again and again, so what is left is then shared in proportion to demand,
     * which settles at least one entrance in each iteration.
     */
    private static final int QUEUED_ITERATIONS = 16;

    /** A small network can afford more: so many visits to links, in at most so many iterations. */
    private static final int QUEUED_VISITS = 16_000;

    private static final int MOST_QUEUED = 200;

    /** The flow through each link, and the part of it that comes from outside. */
    final double[] flow;

    final double[] entering;
    int iterations;
    double residual;

    private final Layout layout;
    private final Computation computation;
    private final Merge merge;
    private final double[] limit;
    private final double[] routedLimit;
    private final double[] demand;
    private final double[] wanted;
    private final double[] extra;
    private final double[] allowed;
    private final double[] slack;

    /**
     * Prepares the pass.
     *
     * @param limit the most that each link carries, which may be infinite
     * @param routedLimit the most of that which may come from other links
     * @param demand the most that may come to it from outside
     */
    Admission(
            Layout layout,
            double[] limit,
            double[] routedLimit,
            double[] demand,
            Merge merge,
            Computation computation) {
        this.layout = layout;
        this.limit = limit;
        this.routedLimit = routedLimit;
        this.demand = demand;
        this.merge = merge;
        this.computation = computation;
        flow = new double[layout.size];
        entering = new double[layout.size];
        wanted = new double[layout.size];
        extra = new double[layout.size];
        allowed = new double[layout.size];
        slack = new double[layout.size];
    }

    void run(int maxIterations) {
        int queuedUntil = iterations + Math.max(QUEUED_ITERATIONS, Math.min(MOST_QUEUED, QUEUED_VISITS / layout.size));
        for (findWants(); residual > TOLERANCE; findWants()) {
            if (iterations == maxIterations) {
                throw Checks.numerical("the flows did not converge in maxIterations = " + maxIterations
                        + ": the residual is " + Checks.show(residual) + ", above " + Checks.show(TOLERANCE));
            }
            if (iterations++ < queuedUntil) {
                admitAsQueued();
            } else {
                admitInProportion();
            }
            for (int link = 0; link < layout.size; link++) {
                flow[link] = entering[link] + layout.inflow(link, flow);
            }
            computation.worked(20L * (layout.size + layout.from.length));
        }
    }

    /** Empties the network, for another run after the demands have changed. The iterations go on counting. */
    void restart() {
        Arrays.fill(flow, 0);
        Arrays.fill(entering, 0);
    }

    /** Returns whether a link can take no more from other links. */
    boolean isSaturated(int link) {
        return flow[link] >= limit[link] * (1 - TOLERANCE)
                || flow[link] - entering[link] >= routedLimit[link] * (1 - TOLERANCE);
    }

    /** Returns whether more would come to a link from outside if the rest of the network could take them. */
    boolean isThrottled(int link) {
        return entering[link] < demand[link] * (1 - TOLERANCE);
    }

    /** Finds what each entrance still wants, and the residual: the largest share by which one could still rise. */
    private void findWants() {
        residual = 0;
        for (int link = layout.size - 1; link >= 0; link--) {
            double free = 1 - flow[link] / limit[link];
            for (int route : layout.routesOut[link]) {
                free = Math.min(free, slack[layout.to[route]]);
            }
            slack[link] = Math.min(free, 1 - (flow[link] - entering[link]) / routedLimit[link]);
            double unmet = demand[link] > 0 ? Math.min(free, 1 - entering[link] / demand[link]) : 0;
            wanted[link] = unmet > TOLERANCE ? demand[link] - entering[link] : 0;
            residual = Math.max(residual, unmet);
        }
    }

    private void admitAsQueued() {
        for (int link = 0; link < layout.size; link++) {
            double routed = Math.min(layout.inflow(link, extra), routedRoom(link));
            extra[link] = Math.min(wanted[link] + routed, room(link));
        }
        System.arraycopy(extra, 0, allowed, 0, layout.size);
        for (int link = layout.size - 1; link >= 0; link--) {
            // Whoever is held in another link takes a free place before anybody from outside can.
            double offered = layout.inflow(link, extra);
            double routed = Math.min(offered, Math.min(allowed[link], routedRoom(link)));
            entering[link] += Math.min(wanted[link], allowed[link] - routed);
            if (routed < offered * (1 - Merge.ROUNDING)) {
                merge.share(link, routed, flow, extra, allowed);
            }
        }
    }

    private void admitInProportion() {
        for (int link = 0; link < layout.size; link++) {
            extra[link] = wanted[link] + layout.inflow(link, extra);
        }
        Arrays.fill(allowed, 1);
        for (int link = layout.size - 1; link >= 0; link--) {
            double part = extra[link] > room(link) ? Math.min(allowed[link], room(link) / extra[link]) : allowed[link];
            entering[link] += part * wanted[link];
            double offered = layout.inflow(link, extra);
            double routedPart = offered > routedRoom(link) ? Math.min(part, routedRoom(link) / offered) : part;
            for (int route : layout.routesIn[link]) {
                allowed[layout.from[route]] = Math.min(allowed[layout.from[route]], routedPart);
            }
        }
    }

    private double room(int link) {
        return Math.max(0, limit[link] - flow[link]);
    }

    private double routedRoom(int link) {
        return Math.max(0, routedLimit[link] - (flow[link] - entering[link]));
    }
}
