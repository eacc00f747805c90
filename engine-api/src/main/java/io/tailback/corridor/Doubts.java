package io.tailback.corridor;

import io.tailback.internal.Computation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the links at which the expansion method may have misjudged the throughput, and names them in warnings. */
final class Doubts {
    /** The doubt in a link's flow, as a share of it, from which the result warns. */
    private static final double DOUBTFUL = 0.02;

    /** Shares of an entrance's people that differ by less than this factor count as alike. */
    private static final double ALIKE = 1.1;

    private static final int NO_ENTRANCE = -1;
    private static final int SEVERAL = -2;
    private static final int IDS_SHOWN = 5;

    private final Layout layout;
    private final Expansion forward;
    private final Admission admission;
    private final Computation computation;

    Doubts(Layout layout, Expansion forward, Admission admission, Computation computation) {
        this.layout = layout;
        this.forward = forward;
        this.admission = admission;
        this.computation = computation;
    }

    /** Returns the warnings, given the doubt that each link has by itself. */
    List<String> warnings(double[] doubt) {
        List<String> warnings = new ArrayList<>();
        double[] surge = surges();
        String critical = names(link -> doubt[link] > DOUBTFUL || mayBeTipped(link, surge[link]));
        if (!critical.isEmpty()) {
            warnings.add("The throughput may be off by more than 5%, as the load is critical at " + critical
                    + ": both free flow and a jam can last there. Check it by simulation, with several seeds.");
        }
        boolean[] unevenlyShared = unevenlyShared();
        String contested = names(link -> unevenlyShared[link] && admission.isSaturated(link));
        if (!contested.isEmpty()) {
            warnings.add("The throughput may be off by more than 5%, as it depends on how the room in " + contested
                    + " is shared among entrances that also send people elsewhere. Check it by simulation.");
        }
        return warnings;
    }

    /** Returns the most that can reach each link before any has jammed. */
    private double[] surges() {
        double[] surge = new double[layout.size];
        double[] passed = new double[layout.size];
        for (int link = 0; link < layout.size; link++) {
            surge[link] = layout.arrivalRate(link) + layout.inflow(link, passed);
            passed[link] = Math.min(surge[link], forward.peakFlow[link]);
        }
        return surge;
    }

    /** Returns whether a link flows freely only because of a jam elsewhere, before which it could have jammed itself. */
    private boolean mayBeTipped(int link, double surge) {
        double flow = admission.flow[link];
        if (forward.supplies[link].rate() == 0
                || forward.jamFlow[link] >= flow * (1 - DOUBTFUL)
                || flow >= surge * (1 - DOUBTFUL)) {
            return false;
        }
        Occupancy occupancy = new Occupancy(layout.link(link), computation);
        return new Horizon(occupancy.capacity())
                .likelyJams(1 / occupancy.climb(surge).arrivals());
    }

    /**
     * Finds the links to which several entrances that turn people away send different shares of those whom they admit.
     * Only there does the rule for a merge affect the total: a place given to one entrance lets in more than another's.
     */
    private boolean[] unevenlyShared() {
        int[] entrance = new int[layout.size];
        double[] least = new double[layout.size];
        double[] most = new double[layout.size];
        boolean[] uneven = new boolean[layout.size];
        Arrays.fill(least, 1);
        for (int link = 0; link < layout.size; link++) {
            entrance[link] = admission.isThrottled(link) ? link : NO_ENTRANCE;
            most[link] = admission.isThrottled(link) ? 1 : 0;
            for (int route : layout.routesIn[link]) {
                int feeder = layout.from[route];
                if (entrance[feeder] != NO_ENTRANCE && layout.share[route] > 0) {
                    boolean same = entrance[link] == NO_ENTRANCE || entrance[link] == entrance[feeder];
                    entrance[link] = same ? entrance[feeder] : SEVERAL;
                    least[link] = Math.min(least[link], layout.share[route] * least[feeder]);
                    most[link] = Math.max(most[link], layout.share[route] * most[feeder]);
                }
            }
            uneven[link] = entrance[link] == SEVERAL && most[link] > ALIKE * least[link];
        }
        return uneven;
    }

    private String names(IntPredicate chosen) {
        int[] links = IntStream.range(0, layout.size).filter(chosen).toArray();
        String shown = Arrays.stream(links)
                .limit(IDS_SHOWN)
                .mapToObj(link -> '"' + layout.id(link) + '"')
                .collect(Collectors.joining(", "));
        return links.length > IDS_SHOWN ? shown + " and " + (links.length - IDS_SHOWN) + " more" : shown;
    }
}
