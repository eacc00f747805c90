package io.tailback.cli.corridor;

import io.tailback.cli.answer.Numbers;
import io.tailback.corridor.Link;
import io.tailback.corridor.SpeedCurve;
import java.util.List;

/**
 * How to speak of a link's traffic. A corridor on the built-in curves is in metres and seconds; once the free speed is the
 * user's own, so are the units, and none is shown.
 *
 * @param who those who pass through
 * @param metric whether the units are known to be metres and seconds
 */
record Words(String who, boolean metric) {
    static Words of(Link link) {
        return of(List.of(link));
    }

    static Words of(List<Link> links) {
        boolean roads = links.stream().allMatch(Link::isRoad);
        boolean metric = links.stream()
                .anyMatch(link -> !link.isRoad() && link.curve().freeSpeed() == SpeedCurve.WALKING_FREE_SPEED);
        return new Words(roads ? "vehicles" : "people", metric);
    }

    String rate(double value) {
        return Numbers.significant(value, 4) + " " + who + (metric ? " a second" : " per unit of time");
    }

    String rateHeading(String name) {
        return metric ? name + " (/s)" : name;
    }

    String timeHeading(String name) {
        return metric ? name + " (s)" : name;
    }

    String width(Link link) {
        String number = Numbers.plain(link.width());
        return link.isRoad() ? number + (link.width() == 1 ? " lane" : " lanes") : number + (metric ? " m" : "");
    }

    String speedAssumption() {
        return "Assumes random arrivals, and that all " + who
                + " in a link move at one speed, which depends only on how many are in it.";
    }
}
