package io.tailback.corridor;

import io.tailback.Distribution;
import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One link's equilibrium. */
public final class CorridorResult implements Result {
    /** The share of the time from which a mode counts. */
    private static final double NOTICEABLE = 1e-3;

    private final Link link;
    private final Distribution occupancy;
    private final double blocking;
    private final double throughput;
    private final List<Mode> modes;
    private final SolverReport solver;

    CorridorResult(Link link, Occupancy equilibrium, Computation computation) {
        this.link = link;
        occupancy = equilibrium.distribution();
        blocking = equilibrium.blocking();
        throughput = equilibrium.throughput();
        modes = List.copyOf(equilibrium.modes());
        double residual = equilibrium.residual();
        if (!(residual <= Checks.ROUNDING)) {
            throw Checks.numerical("the flows between occupancies are out of balance by " + Checks.show(residual));
        }
        solver = computation.report("product form", residual, bimodal() ? List.of(twoModes()) : List.of());
    }

    /** Returns the link. */
    public Link link() {
        return link;
    }

    /** Returns the distribution of the number in the link. */
    public Distribution occupancy() {
        return occupancy;
    }

    /** Returns the share of the time for which the link is full, which is the share of arrivals that are lost. */
    public double blocking() {
        return blocking;
    }

    /** Returns the rate at which people pass through. */
    public double throughput() {
        return throughput;
    }

    /** Returns the mean number in the link. */
    public double mean() {
        return occupancy.mean();
    }

    /** Returns the mean time to pass through. With no arrivals, it is the time that somebody alone would take. */
    public double meanTime() {
        return meanTime(link, mean(), throughput);
    }

    /** Returns every local maximum of the distribution, however unlikely, the emptiest first. */
    public List<Mode> modes() {
        return modes;
    }

    /** Returns whether two modes each hold 0.1% of the time or more, so that the mean describes neither. */
    public boolean bimodal() {
        return noticeable(modes).size() > 1;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }

    /** Little's law, unless so few come that its terms have lost their digits. */
    static double meanTime(Link link, double mean, double throughput) {
        return Math.min(mean, throughput) < Double.MIN_NORMAL ? link.freeTime() : mean / throughput;
    }

    static List<Mode> noticeable(List<Mode> modes) {
        return modes.stream().filter(mode -> mode.share() >= NOTICEABLE).toList();
    }

    private String twoModes() {
        return noticeable(modes).stream()
                .map(mode -> String.format(
                        Locale.ROOT, "near %d for %.1f%% of the time", mode.occupancy(), 100 * mode.share()))
                .collect(Collectors.joining(
                        " and ",
                        "The distribution has two modes or more: the occupancy is ",
                        ", so the mean describes neither the free nor the jammed state."));
    }
}
