package io.tailback.corridor;

import io.tailback.internal.Computation;

/**
 * The expansion method with flow conserved. A forward pass finds what each link can carry with its holding node,
 * {@link Admission} turns those limits into flows, and {@link Spillback} puts the people who are held into the links
 * where they stand.
 */
final class Expansion {
    /** A link that refuses less than this share of its demand sets no limit. */
    private static final double NEGLIGIBLE = 1e-13;

    /** What the forward pass found for each link. */
    final ExpandedLink[] expanded;

    final Supply[] supplies;
    final double[] jamFlow;
    final double[] peakFlow;

    private final Layout layout;
    private final Computation computation;
    private final double[] sent;

    /** What each link would offer one that took all of its flow. */
    private final Supply[] outputs;

    Expansion(Layout layout, Computation computation) {
        this.layout = layout;
        this.computation = computation;
        expanded = new ExpandedLink[layout.size];
        supplies = new Supply[layout.size];
        sent = new double[layout.size];
        jamFlow = new double[layout.size];
        peakFlow = new double[layout.size];
        outputs = new Supply[layout.size];
    }

    NetworkResult solve(int maxIterations) {
        double[] limit = new double[layout.size];
        double[] routedLimit = new double[layout.size];
        double[] demand = new double[layout.size];
        computation.stage(0, 0.5);
        for (int link = 0; link < layout.size; link++) {
            ExpandedLink alone = expand(link);
            boolean fed = supplies[link].rate() > 0;
            boolean limits = fed && alone.refused() > NEGLIGIBLE * sent[link];
            limit[link] = limits ? positive(sent[link]) : Double.POSITIVE_INFINITY;
            routedLimit[link] = limits ? positive(alone.routed()) : Double.POSITIVE_INFINITY;
            demand[link] = fed ? layout.arrivalRate(link) : alone.entering();
            computation.progress((double) link / layout.size);
        }
        computation.stage(0.5, 1);
        Merge merge = new Merge(layout, jamFlow);
        Admission admission = new Admission(layout, limit, routedLimit, demand, merge, computation);
        admission.run(maxIterations);
        if (reviseSideEntrances(admission, demand)) {
            admission.restart();
            admission.run(maxIterations);
        }
        return new Spillback(layout, this, admission, merge, computation).result();
    }

    /** Returns a link with its holding node, when a jam elsewhere has cut its routed flow to this. */
    ExpandedLink expandAt(int link, double routed) {
        return ExpandedLink.of(
                new Occupancy(layout.link(link), computation), layout.arrivalRate(link), supplies[link].cutTo(routed));
    }

    /** A link that is below its limit is still full now and then, and so turns away some who come from outside. */
    private boolean reviseSideEntrances(Admission admission, double[] demand) {
        boolean revised = false;
        for (int link = 0; link < layout.size; link++) {
            if (supplies[link].rate() > 0 && demand[link] > 0 && !admission.isSaturated(link)) {
                double entering =
                        expandAt(link, layout.inflow(link, admission.flow)).entering();
                if (entering < admission.entering[link] * (1 - Admission.TOLERANCE)) {
                    demand[link] = entering;
                    revised = true;
                }
            }
        }
        return revised;
    }

    private static double positive(double limit) {
        return Math.max(limit, Double.MIN_NORMAL);
    }

    private ExpandedLink expand(int link) {
        Occupancy occupancy = new Occupancy(layout.link(link), computation);
        Supply supply = supply(link);
        boolean joined = layout.routesIn[link].length + layout.routesOut[link].length > 0;
        ExpandedLink alone = joined
                ? ExpandedLink.of(occupancy, layout.arrivalRate(link), supply)
                : ExpandedLink.inEquilibrium(occupancy, layout.arrivalRate(link));
        supplies[link] = supply;
        expanded[link] = alone;
        sent[link] = alone.throughput();
        jamFlow[link] = occupancy.jamFlow();
        peakFlow[link] = occupancy.peakFlow();
        outputs[link] = output(occupancy, layout.arrivalRate(link), supply, alone);
        return alone;
    }

    private static Supply output(Occupancy occupancy, double arrivalRate, Supply supply, ExpandedLink alone) {
        double demand = supply.rate() + arrivalRate;
        if (demand == 0) {
            return Supply.NONE;
        }
        double open = 1 - alone.full();
        double variability = (supply.rate() * supply.variability() + arrivalRate) / demand * open * open;
        Jam jam = occupancy.jam(demand);
        if (supply.rate() > occupancy.jamFlow() && supply.jam().flow() > occupancy.jamFlow()) {
            jam = new Jam(occupancy.jamFlow(), occupancy.jamFlow(), Double.POSITIVE_INFINITY);
        } else if (supply.jam().duration() > jam.duration()) {
            jam = new Jam(
                    Math.min(supply.jam().flow() + arrivalRate, demand),
                    Math.min(supply.jam().fullFlow() + arrivalRate, demand),
                    supply.jam().duration());
        }
        double freeRate = supply.freeRate() + arrivalRate;
        double freeShare = supply.freeShare();
        if (demand > occupancy.jamFlow() && alone.refused() > 0) {
            // The throughput is a mixture of the demand and the flow in a jam.
            double jammed = Math.min(1, alone.refused() / (demand - Math.min(jam.flow(), alone.throughput())));
            // However rare free flow is in the long run, there is one spell of it at the start.
            double start = Math.min(1, occupancy.climb(demand).arrivals() / Horizon.ARRIVALS);
            freeShare *= freeRate < occupancy.peakFlow() && jammed >= 0 ? Math.max(start, 1 - jammed) : 0;
        }
        return new Supply(
                alone.throughput(),
                variability,
                Math.max(1, occupancy.capacity() - alone.mean()),
                occupancy.capacity(),
                freeShare > 0 ? freeRate : alone.throughput(),
                freeShare,
                jam);
    }

    private Supply supply(int link) {
        double rate = layout.inflow(link, sent);
        if (rate == 0) {
            return Supply.NONE;
        }
        double variability = 0;
        double perRoom = 0;
        double perPlace = 0;
        double freeRate = 0;
        double freeShare = 1;
        double jammedRate = 0;
        double fullRate = 0;
        double jamming = 0;
        double jamDuration = Double.POSITIVE_INFINITY;
        for (int route : layout.routesIn[link]) {
            Supply output = outputs[layout.from[route]];
            double share = layout.share[route];
            double weight = share * output.rate() / rate;
            if (weight > 0) {
                variability += weight * (share * output.variability() + 1 - share);
                // Each feeder holds people in proportion to its flow, so a large one with little flow adds little room.
                perRoom += weight * weight / (output.room() + share * supplies[layout.from[route]].room());
                perPlace += weight * weight / output.places();
                freeRate += share * output.freeRate();
                freeShare = Math.min(freeShare, output.freeShare());
                jammedRate += share * output.jam().flow();
                fullRate += share * output.jam().fullFlow();
            }
            if (weight > 0 && output.jam().duration() > 0) {
                jamming += weight;
                jamDuration = Math.min(jamDuration, output.jam().duration());
            }
        }
        return new Supply(
                rate,
                Math.max(HoldingNode.STEADIEST, variability),
                1 / perRoom,
                1 / perPlace,
                freeRate,
                freeShare,
                new Jam(jammedRate, fullRate, jamming > 0.5 ? jamDuration : 0));
    }
}
