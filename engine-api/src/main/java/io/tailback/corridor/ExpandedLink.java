package io.tailback.corridor;

/**
 * One link with its holding node, when nothing after it is ever full.
 *
 * @param routed the rate that it takes from other links
 * @param entering the rate that it takes from outside
 * @param refused the rate that it does not take, computed directly
 * @param full the share of the time for which it is full
 * @param mean the mean number in it
 * @param held the mean number in its holding node, if that queue comes and goes
 * @param backlog the mean share of its holding node that is taken, if that queue grows while the link is full
 * @param doubt how far, as a share of the demand, the flow could be off because a jam is rare or long-lived
 */
record ExpandedLink(
        double routed,
        double entering,
        double refused,
        double full,
        double mean,
        double held,
        double backlog,
        double doubt) {
    /** An entrance that is full for less of the time than this keeps its equilibrium, however slow it is to jam. */
    private static final double SELDOM = 1e-3;

    static ExpandedLink of(Occupancy occupancy, double arrivalRate, Supply supply) {
        if (supply.rate() > 0) {
            return new HoldingNode(occupancy, arrivalRate, supply).solve().within(occupancy.peakFlow());
        }
        ExpandedLink steady = inEquilibrium(occupancy, arrivalRate);
        if (steady.doubt < SELDOM) {
            return steady;
        }
        Occupancy.Climb climb = occupancy.climb(arrivalRate);
        if (new Horizon(occupancy.capacity()).likelyJams(1 / climb.arrivals())) {
            return steady;
        }
        double mean = occupancy.at(arrivalRate, climb.hardest()).mean();
        return new ExpandedLink(0, arrivalRate, 0, 0, mean, 0, 0, steady.doubt);
    }

    /** Returns the exact equilibrium of a link that no other feeds, which is in doubt if it is slow to get there. */
    static ExpandedLink inEquilibrium(Occupancy occupancy, double arrivalRate) {
        double full = occupancy.at(arrivalRate).blocking();
        boolean slowToJam = arrivalRate > occupancy.jamFlow()
                && arrivalRate < occupancy.peakFlow()
                && !new Horizon(occupancy.capacity())
                        .surelyJams(1 / occupancy.climb(arrivalRate).arrivals());
        double doubt = slowToJam ? full : 0;
        return new ExpandedLink(0, occupancy.throughput(), arrivalRate * full, full, occupancy.mean(), 0, 0, doubt);
    }

    double throughput() {
        return routed + entering;
    }

    /** Returns a link that is in this state for the given odds of the time against the other. */
    ExpandedLink mixedWith(double odds, ExpandedLink other) {
        double weight = 1 / (1 + 1 / odds);
        double rest = 1 / (1 + odds);
        return new ExpandedLink(
                weight * routed + rest * other.routed,
                weight * entering + rest * other.entering,
                weight * refused + rest * other.refused,
                weight * full + rest * other.full,
                weight * mean + rest * other.mean,
                weight * held + rest * other.held,
                weight * backlog + rest * other.backlog,
                Math.max(doubt, other.doubt));
    }

    /** Returns this link carrying no more than its peak flow, which a mixture of rough states could pass. */
    private ExpandedLink within(double peakFlow) {
        double excess = throughput() - peakFlow;
        if (excess <= 0) {
            return this;
        }
        double part = peakFlow / throughput();
        return new ExpandedLink(part * routed, part * entering, refused + excess, full, mean, held, backlog, doubt);
    }

    ExpandedLink doubting(double share) {
        return new ExpandedLink(routed, entering, refused, full, mean, held, backlog, Math.max(doubt, share));
    }
}
