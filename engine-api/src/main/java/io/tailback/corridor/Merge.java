package io.tailback.corridor;

/**
 * How a full link's intake is shared among the routes into it. People enter first come, first served, so all wait the
 * same time W. By Little's law a feeder of C places that is itself full, and takes T to walk, then sends
 * C / (T / share + W) along its route; one that is not full sends all that it has.
 */
final class Merge {
    /** A shortfall of this share is only rounding. */
    static final double ROUNDING = 1e-14;

    private static final int BISECTIONS = 200;

    /** Interpolation squares the bracket's relative width. */
    private static final double BRACKET = 1e-5;

    private final Layout layout;
    private final double[] jamFlow;

    Merge(Layout layout, double[] jamFlow) {
        this.layout = layout;
        this.jamFlow = jamFlow;
    }

    /** Returns the wait at which a route's feeder, with this flow through it, is full. */
    double waitToFill(int route, double flow) {
        int feeder = layout.from[route];
        return layout.link(feeder).capacity() * (1 / flow - 1 / jamFlow[feeder]) / layout.share[route];
    }

    /**
     * Shares a further intake among the routes into a link, whose feeders offer more.
     *
     * @param flow each link's flow so far
     * @param extra the further flow that each link offers
     * @param allowed the further flow that each link may send, which this lowers
     */
    void share(int link, double intake, double[] flow, double[] extra, double[] allowed) {
        int[] routes = layout.routesIn[link];
        int offering = 0;
        double total = intake;
        double places = 0;
        double fastest = 1;
        for (int route : routes) {
            int feeder = layout.from[route];
            if (extra[feeder] > 0) {
                offering++;
                total += layout.share[route] * flow[feeder];
                places += layout.link(feeder).capacity();
                fastest = Math.max(fastest, (flow[feeder] + extra[feeder]) / jamFlow[feeder]);
            }
        }
        double unitWait = places / total;
        double low = 0;
        double high = fastest + 1;
        for (int i = 0; offering > 1 && intake > 0 && i < BISECTIONS && high - low > BRACKET * high; i++) {
            double middle = (low + high) / 2;
            if (sent(routes, middle, unitWait, flow, extra) > intake) {
                high = middle;
            } else {
                low = middle;
            }
        }
        // Interpolating between the two ends of the bracket makes the shares sum to the intake.
        double least = sent(routes, low, unitWait, flow, extra);
        double most = sent(routes, high, unitWait, flow, extra);
        double between = most > least ? (intake - least) / (most - least) : 0;
        for (int route : routes) {
            int feeder = layout.from[route];
            double lower = further(route, low, unitWait, flow, extra);
            double upper = further(route, high, unitWait, flow, extra);
            allowed[feeder] = Math.min(allowed[feeder], lower + between * (upper - lower));
        }
    }

    private double sent(int[] routes, double ease, double unitWait, double[] flow, double[] extra) {
        double sum = 0;
        for (int route : routes) {
            sum += layout.share[route] * further(route, ease, unitWait, flow, extra);
        }
        return sum;
    }

    /**
     * Returns a feeder's further flow. As the ease rises from 0 to 1 the wait falls from for ever to nothing; past 1,
     * feeders that are not jammed send that multiple of their jam flows.
     */
    private double further(int route, double ease, double unitWait, double[] flow, double[] extra) {
        int feeder = layout.from[route];
        if (ease == 0 || extra[feeder] == 0) {
            return 0;
        }
        double sends = ease * jamFlow[feeder];
        if (ease < 1) {
            double held = layout.share[route]
                    * unitWait
                    * (1 - ease)
                    / layout.link(feeder).capacity();
            sends = ease / (ease / jamFlow[feeder] + held);
        }
        return Math.max(0, Math.min(extra[feeder], sends - flow[feeder]));
    }
}
