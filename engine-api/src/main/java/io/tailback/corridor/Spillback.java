package io.tailback.corridor;

import io.tailback.internal.Computation;
import java.util.Arrays;
import java.util.List;

/**
 * Each link's measures, given the flows. It works upstream: a lasting backlog fills the feeder that runs out of room first
 * and goes on from there, while the other feeders' people are held for the same wait, as in the paper's equation 15.
 */
final class Spillback {
    /** A feeder whose room is this nearly taken is full. */
    private static final double FILLED = 0.98;

    private static final double RESOLVED = 1e-10;

    private final Layout layout;
    private final Expansion forward;
    private final Admission admission;
    private final Merge merge;
    private final Computation computation;

    /** Whether people are turned away at or before a link who would otherwise pass through it. */
    private final boolean[] starved;

    /** Whether a link takes less than it is offered. */
    private final boolean[] pressed;

    /** The share of the time for which a backlog reaches upstream from a link, and from it or any link after it. */
    private final double[] backlog;

    private final double[] worstBacklog;

    /** The wait to enter a link during a backlog, and the mean wait in passing queues. */
    private final double[] backlogWait;

    private final double[] passingWait;
    private final double[] heldBack;
    private final double[] doubt;

    Spillback(Layout layout, Expansion forward, Admission admission, Merge merge, Computation computation) {
        this.layout = layout;
        this.forward = forward;
        this.admission = admission;
        this.merge = merge;
        this.computation = computation;
        starved = new boolean[layout.size];
        pressed = new boolean[layout.size];
        backlog = new double[layout.size];
        worstBacklog = new double[layout.size];
        backlogWait = new double[layout.size];
        passingWait = new double[layout.size];
        heldBack = new double[layout.size];
        doubt = new double[layout.size];
    }

    NetworkResult result() {
        for (int link = 0; link < layout.size; link++) {
            findBacklogWait(link);
        }
        LinkResult[] links = new LinkResult[layout.size];
        for (int link = layout.size - 1; link >= 0; link--) {
            links[link] = measure(link);
            computation.worked(100);
            computation.progress(1 - (double) link / layout.size);
        }
        double[] loads = Arrays.stream(links).mapToDouble(LinkResult::load).toArray();
        return new NetworkResult(
                layout,
                List.of(links),
                Bottleneck.of(heldBack, admission.flow, loads),
                admission.iterations,
                admission.residual,
                computation.reportApproximation(
                        "expansion", new Doubts(layout, forward, admission, computation).warnings(doubt)));
    }

    private void findBacklogWait(int link) {
        double least = Double.POSITIVE_INFINITY;
        for (int route : layout.routesIn[link]) {
            int feeder = layout.from[route];
            if (starved[feeder]) {
                least = Math.min(least, merge.waitToFill(route, admission.flow[feeder]));
                starved[link] = true;
            }
        }
        backlogWait[link] = least < Double.POSITIVE_INFINITY ? Math.max(0, least) : 0;
        starved[link] |= admission.isThrottled(link);
    }

    /**
     * What the links after a link do to it.
     *
     * @param filled the share of the time for which their backlog fills it
     * @param holdingTime the mean time that its people are held otherwise
     */
    private record Hold(double filled, double holdingTime) {}

    private Hold hold(int link) {
        double filled = 0;
        double holdingTime = 0;
        pressed[link] = admission.isSaturated(link);
        for (int route : layout.routesOut[link]) {
            int next = layout.to[route];
            worstBacklog[link] = Math.max(worstBacklog[link], worstBacklog[next]);
            holdingTime += layout.share[route] * passingWait[next];
            if (pressed[next]
                    && starved[link]
                    && FILLED * merge.waitToFill(route, admission.flow[link]) <= backlogWait[next]) {
                pressed[link] = true;
                filled = Math.max(filled, backlog[next]);
            } else {
                holdingTime += layout.share[route] * backlog[next] * backlogWait[next];
            }
        }
        if (!pressed[link] && admission.isThrottled(link)) {
            // Room was shared in proportion, not as a queue would share it; but whoever is lost met a full link.
            pressed[link] = true;
            filled = worstBacklog[link];
        }
        return new Hold(filled, holdingTime);
    }

    private LinkResult measure(int link) {
        Hold hold = hold(link);
        ExpandedLink own = ownState(link);
        double flow = admission.flow[link];
        double routed = layout.inflow(link, admission.flow);
        backlog[link] = either(own.backlog(), hold.filled);
        worstBacklog[link] = Math.max(worstBacklog[link], backlog[link]);
        passingWait[link] = routed > 0 ? own.held() / routed : 0;
        heldBack[link] = hold.filled < 0.5 ? own.refused() : 0;
        doubt[link] = Math.max(own.doubt(), forward.expanded[link].doubt()) * (1 - hold.filled);

        Link shape = layout.link(link);
        double arrivalRate = layout.arrivalRate(link);
        double blocking = either(own.full(), hold.filled);
        double lost = arrivalRate - admission.entering[link];
        if (arrivalRate > 0) {
            // Poisson arrivals are lost for as long as it is full, but the subtraction loses a tiny share.
            blocking = lost > RESOLVED * arrivalRate ? lost / arrivalRate : Math.min(own.full(), RESOLVED);
            lost = lost > RESOLVED * arrivalRate ? lost : arrivalRate * blocking;
        }
        if (routed == 0 && !admission.isThrottled(link)) {
            blocking = own.full();
            lost = arrivalRate * blocking;
        }
        double unfilled = Math.min(shape.capacity(), own.mean() + heldIn(link, hold.holdingTime, own.mean()));
        double least = Math.max(
                blocking * shape.capacity(),
                flow * (shape.length() / shape.curve().topSpeed()));
        double mean = Math.max(unfilled + hold.filled * (shape.capacity() - unfilled), least);
        return new LinkResult(
                layout.id(link),
                shape,
                blocking,
                flow,
                lost,
                mean,
                CorridorResult.meanTime(shape, mean, flow),
                flow / forward.peakFlow[link]);
    }

    /** Returns the forward pass's state, unless a jam elsewhere has left the link with less than it was offered there. */
    private ExpandedLink ownState(int link) {
        Supply offered = forward.supplies[link];
        double routed = layout.inflow(link, admission.flow);
        if (pressed[link] || routed >= offered.rate() * (1 - Admission.TOLERANCE)) {
            return forward.expanded[link];
        }
        return forward.expandAt(link, routed);
    }

    /** Returns how many more are in a link because each is held so long: those held, and those whom they slow. */
    private double heldIn(int link, double holdingTime, double mean) {
        double flow = admission.flow[link];
        double held = flow * holdingTime;
        if (held <= 1e-3 * mean) {
            return held;
        }
        Occupancy occupancy = new Occupancy(layout.link(link), computation);
        return Math.max(held, occupancy.steadyOccupancy(flow, holdingTime) - occupancy.steadyOccupancy(flow, 0));
    }

    private static double either(double one, double other) {
        return Math.min(1, one + other - one * other);
    }
}
