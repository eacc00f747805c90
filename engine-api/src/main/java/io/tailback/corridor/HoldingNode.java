package io.tailback.corridor;

/**
 * Solves a link that other links feed. The holding node is the room in those links, and its occupants are further states
 * of the link's birth-death chain: above the capacity, people come at the routed rate and leave at the jam flow. When the
 * demand is above the jam flow that backlog would last almost for ever, so three things are weighed against it: how soon a
 * jam forms, whether the feeders can keep it up once they are full themselves, and how long they then stay jammed.
 */
final class HoldingNode {
    /** The variability of the steadiest stream, which is that between two full links. */
    static final double STEADIEST = 0.05;

    /** Jammed feeders that send this multiple of the jam flow keep a jam up as well as free ones would. */
    private static final double SUSTAINING = 1.25;

    /** How strongly steady arrivals put off a jam, and the walks through a full link that a jam lasts: both fitted. */
    private static final double STEADYING = 0.25;

    private static final double SHORTEST_JAM = 2;

    /** A link that is full for this share of the time is jammed for good. */
    private static final double MOSTLY = 0.9;

    private final Occupancy occupancy;
    private final double arrivalRate;
    private final Supply supply;
    private final double demand;
    private final double jamFlow;

    /** The logarithm of the ratio between one state of the holding node and the one before. */
    private final double growth;

    HoldingNode(Occupancy occupancy, double arrivalRate, Supply supply) {
        this.occupancy = occupancy;
        this.arrivalRate = arrivalRate;
        this.supply = supply;
        demand = arrivalRate + supply.rate();
        jamFlow = occupancy.jamFlow();
        growth = Math.log(supply.rate()) - Math.log(jamFlow);
    }

    ExpandedLink solve() {
        ExpandedLink link = weigh();
        // Between free flow and a lasting jam, the loss rests on the rough variability of the supply.
        return link.full() < MOSTLY ? link.doubting(link.refused() / demand / 2) : link;
    }

    private ExpandedLink weigh() {
        // A full link lets people out like clockwork, so a backlog wanders less than in a birth-death chain. In the
        // diffusion limit that is the same as more room.
        double states = 2 / supply.variability() * (supply.room() + displaced(supply.rate()));
        double logOdds = Math.log(occupancy.at(demand).blocking()) + growth + logGeometricSum(growth, states);
        ExpandedLink open = open();
        ExpandedLink holding = holding(states);
        if (demand <= jamFlow) {
            return holding.mixedWith(Math.exp(logOdds), open);
        }
        Occupancy.Climb climb = occupancy.climb(demand);
        ExpandedLink free =
                unjammed(supply.rate(), occupancy.at(demand, climb.hardest()).mean(), 0);
        // An onset is a number of jams per arrival. None is zero, so that their ratios exist.
        double poissonOnset = Math.max(Double.MIN_NORMAL, 1 / climb.arrivals());
        double surgeOnset = supply.freeShare()
                / occupancy.climb(arrivalRate + supply.freeRate()).arrivals();
        double onset = Math.max(Double.MIN_NORMAL, Math.max(surgeOnset, steadyOnset(poissonOnset)));
        double odds = Math.exp(logOdds + Math.log(onset / poissonOnset));
        ExpandedLink lasting = passedUpstream(holding.mixedWith(odds, open), odds, onset, surgeOnset, free);
        if (demand > occupancy.peakFlow()) {
            return lasting;
        }
        // Steady arrivals from a jam upstream may never start the jam that a surge before them would have.
        Horizon horizon = new Horizon(occupancy.capacity());
        boolean certain = horizon.surelyJams(onset) && supply.variability() > 0.5;
        boolean possible = horizon.mayJam(Math.max(onset, poissonOnset));
        ExpandedLink likelier = horizon.likelyJams(onset) ? lasting : free.doubting(lasting.doubt());
        return likelier.doubting(possible && !certain ? 1 - jamFlow / demand : 0);
    }

    /** The trough before a jam deepens as the arrivals grow steadier. */
    private double steadyOnset(double poissonOnset) {
        double variability = (supply.rate() * supply.variability() + arrivalRate) / demand;
        double places = occupancy.capacity();
        return poissonOnset * Math.pow(Math.min(1, poissonOnset * places), Math.pow(variability, -STEADYING) - 1);
    }

    /**
     * Allows for feeders that jam too once they have been filled, and then send little more than the jam flow, or less.
     * The jam here then ends early, and goes on in the feeders.
     */
    private ExpandedLink passedUpstream(
            ExpandedLink chain, double chainOdds, double onset, double surgeOnset, ExpandedLink free) {
        Jam upstream = supply.jam();
        // A feeder in which people are held is fuller than in a jam of its own, but not always quite full.
        double fed = (upstream.flow() + upstream.fullFlow()) / 2 + arrivalRate;
        if (upstream.duration() == 0 || growth <= 0 || fed - arrivalRate > SUSTAINING * jamFlow) {
            return chain;
        }
        if (fed > SUSTAINING * jamFlow) {
            // People from outside are lost, not held, so they keep a jam up less well than a backlog does.
            return chain.doubting(chain.refused() / demand);
        }
        double surplus = Math.max(0, Math.log(fed / jamFlow));
        double depth = 2 / STEADIEST * displaced(fed) * surplus;
        double locked = SHORTEST_JAM * occupancy.capacity() / jamFlow * Math.exp(depth);
        double lockedOdds = onset * demand * locked;
        if (lockedOdds >= chainOdds) {
            return depth < Math.log(Horizon.ARRIVALS) ? chain.doubting(chain.refused() / demand) : chain;
        }
        double flow = Math.min(upstream.flow(), supply.rate());
        double tippedOdds = surgeOnset > 0 ? Math.min(chainOdds, surgeOnset * demand * upstream.duration()) : 0;
        ExpandedLink tipped = unjammed(flow, occupancy.steadyOccupancy(flow + arrivalRate, 0), 1);
        ExpandedLink jammed = new ExpandedLink(jamFlow, 0, demand - jamFlow, 1, occupancy.capacity(), 0, 1, 0);
        // Jammed feeders can start a jam here only if they send more than the jam flow.
        ExpandedLink result = surplus > 0
                ? jammed.mixedWith(lockedOdds, tipped.mixedWith(tippedOdds, free))
                : tipped.mixedWith(tippedOdds / (1 + lockedOdds), jammed.mixedWith(lockedOdds, free));
        return result.doubting(Math.max(result.refused(), chain.refused()) / demand);
    }

    private ExpandedLink unjammed(double routed, double mean, double backlog) {
        return new ExpandedLink(routed, arrivalRate, supply.rate() - routed, 0, mean, 0, backlog, 0);
    }

    /** Returns half the walkers whom the backlog must displace before full feeders send no more than the jam flow. */
    private double displaced(double feedersFlow) {
        return supply.places() * Math.max(0, 1 - jamFlow / feedersFlow) / 2;
    }

    /** Returns the link while nobody is held for it. The occupancy must be at the demand. */
    private ExpandedLink open() {
        double full = occupancy.blocking();
        double admitted = occupancy.throughput() / demand;
        return new ExpandedLink(
                supply.rate(), arrivalRate * admitted, arrivalRate * full, full, occupancy.mean(), 0, 0, 0);
    }

    /** Returns the link while somebody is held for it. */
    private ExpandedLink holding(double states) {
        double atTop = Math.exp(-logGeometricSum(-growth, states));
        double decay = -Math.abs(growth);
        double belowTop = decay == 0 ? 1 - atTop : Math.expm1(decay * (states - 1)) / Math.expm1(decay * states);
        double taken = meanShare(growth, states);
        return new ExpandedLink(
                Math.min(supply.rate(), jamFlow) * belowTop,
                0,
                supply.rate() * atTop + arrivalRate,
                1,
                occupancy.capacity(),
                growth > 0 ? 0 : taken * (supply.room() + displaced(supply.rate())),
                growth > 0 ? taken : 0,
                0);
    }

    /** Returns the logarithm of the sum of exp(k growth) for k from 0 below the count. */
    private static double logGeometricSum(double growth, double count) {
        double decay = -Math.abs(growth);
        double falling = decay == 0 ? count : Math.expm1(decay * count) / Math.expm1(decay);
        return Math.log(falling) + (growth > 0 ? growth * (count - 1) : 0);
    }

    /** Returns the mean of k / count for k from 1 to the count, with weights exp(k growth). */
    private static double meanShare(double growth, double count) {
        if (Math.abs(growth * count) < 1e-4) {
            return (count + 1) / (2 * count);
        }
        return 1 / (count * -Math.expm1(growth)) - 1 / Math.expm1(-growth * count);
    }
}
