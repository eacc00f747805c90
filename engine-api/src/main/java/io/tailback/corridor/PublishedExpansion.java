package io.tailback.corridor;

import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Equations 8 to 15 of Cruz and MacGregor Smith, link by link from upstream. docs/network.md gives the reading. */
final class PublishedExpansion {
    private static final double TOLERANCE = 1e-12;

    private final Layout layout;
    private final int maxIterations;
    private final Computation computation;
    private final double[] throughput;
    private final double[] blocking;
    private final double[] lost;
    private final double[] walkingTime;
    private final double[] holdingTime;
    private final double[] utilisation;
    private final double[] load;
    private double lostInside;
    private int iterations = 1;
    private double residual;

    PublishedExpansion(Layout layout, int maxIterations, Computation computation) {
        this.layout = layout;
        this.maxIterations = maxIterations;
        this.computation = computation;
        throughput = new double[layout.size];
        blocking = new double[layout.size];
        lost = new double[layout.size];
        walkingTime = new double[layout.size];
        holdingTime = new double[layout.size];
        utilisation = new double[layout.size];
        load = new double[layout.size];
    }

    NetworkResult solve() {
        for (int link = 0; link < layout.size; link++) {
            evaluate(link);
            computation.progress((double) link / layout.size);
        }
        List<LinkResult> links = new ArrayList<>();
        for (int link = 0; link < layout.size; link++) {
            double time = walkingTime[link];
            for (int route : layout.routesOut[link]) {
                time += layout.share[route] * holdingTime[layout.to[route]];
            }
            links.add(new LinkResult(
                    layout.id(link),
                    layout.link(link),
                    blocking[link],
                    throughput[link],
                    lost[link],
                    throughput[link] * time,
                    time,
                    load[link]));
        }
        int bottleneck = Bottleneck.of(lost, throughput, load);
        String warning = String.format(
                Locale.ROOT,
                "The published equations do not conserve flow: here a rate of %.3g vanishes between links.",
                lostInside);
        return new NetworkResult(
                layout,
                links,
                bottleneck,
                iterations,
                residual,
                computation.reportApproximation("expansion as published", List.of(warning)));
    }

    private void evaluate(int link) {
        double routed = layout.inflow(link, throughput);
        double offered = routed + layout.arrivalRate(link);
        Occupancy occupancy = new Occupancy(layout.link(link), computation).at(offered);
        blocking[link] = occupancy.blocking();
        throughput[link] = occupancy.throughput();
        lost[link] = offered * blocking[link];
        walkingTime[link] = CorridorResult.meanTime(layout.link(link), occupancy.mean(), throughput[link]);
        utilisation[link] = offered / occupancy.jamFlow();
        if (routed > 0) {
            double returning = hold(link, routed, occupancy.jamFlow());
            throughput[link] += returning;
            lost[link] -= returning;
            lostInside += routed * blocking[link] - returning;
        }
        load[link] = throughput[link] / occupancy.peakFlow();
    }

    /** Solves the holding node before a link, and returns the rate that equation 13 lets back in from it. */
    private double hold(int link, double routed, double jamFlow) {
        double places = layout.link(link).capacity();
        double exponent = utilisation[link];
        for (int route : layout.routesIn[link]) {
            int feeder = layout.from[route];
            places += layout.link(feeder).capacity();
            exponent += utilisation[feeder] * (layout.share[route] * throughput[feeder] / routed);
        }
        double held = routed * blocking[link];
        double readmitted = Math.pow(1 - blocking[link], exponent);
        double again = 0.5;
        for (int iteration = 1; ; iteration++) {
            double retrying = held * (1 - again);
            double rate = Math.max(0, throughput[link] + retrying * readmitted - retrying);
            double next = blockedAgain(rate / jamFlow, places);
            double change = Math.abs(next - again);
            again = next;
            if (change <= TOLERANCE) {
                iterations = Math.max(iterations, iteration);
                residual = Math.max(residual, change);
                holdingTime[link] = blocking[link] / ((1 - again) * jamFlow);
                return held * (1 - again) * readmitted;
            }
            if (iteration >= maxIterations) {
                throw Checks.numerical("the holding node of link \"" + layout.id(link)
                        + "\" did not converge in maxIterations = " + maxIterations);
            }
            computation.worked(100);
        }
    }

    /**
     * Equation 8 with both service rates equal, divided through by the larger root's power so that nothing overflows.
     *
     * @param load the rate of equation 10 over the service rate
     */
    static double blockedAgain(double load, double places) {
        double large = (load + 2 + Math.hypot(load, 2)) / 2;
        double small = load / large;
        double ratio = small / large;
        double above = large - 1 + (1 - small) * Math.pow(ratio, places - 1);
        double below = large - 1 + (1 - small) * Math.pow(ratio, places);
        return 1 / (2 - small * above / below);
    }
}
