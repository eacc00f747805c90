package io.tailback.corridor;

import io.tailback.corridor.Network.Member;
import io.tailback.corridor.Network.Route;
import io.tailback.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A validated network as arrays, which nothing may change. Links are numbered so that every route leads to a higher
 * number, and by their ids where that leaves a choice, so the order of the input has no effect on any result.
 */
final class Layout {
    /** The places in all links together: some seconds of work. */
    static final long MOST_PLACES = 100_000_000;

    /** Past this a sum of arrival rates could overflow. */
    private static final double MOST_ARRIVALS = 1e100;

    private static final int CYCLE_IDS_SHOWN = 12;

    /** The links in the order given. */
    final List<Member> members;

    final int size;

    /** Each link's position among the members. */
    final int[] position;

    /** Each route's two links and its share. Routes that nobody takes are left out. */
    final int[] from;

    final int[] to;
    final double[] share;

    /** Each link's routes. */
    final int[][] routesIn;

    final int[][] routesOut;

    /** The share of each link's flow that leaves the network. */
    final double[] leaving;

    final long places;

    private record Arc(int from, int to, double share) {}

    Layout(List<Member> members, List<Route> routes) {
        this.members = members;
        size = members.size();
        List<Arc> given = resolve(routes, positionsById());
        places = members.stream().mapToLong(member -> member.link().capacity()).sum();
        if (places > MOST_PLACES) {
            throw Checks.limit("links hold " + places + " places in all, past the limit of " + MOST_PLACES);
        }
        position = upstreamFirst(given);
        int[] number = new int[size];
        for (int link = 0; link < size; link++) {
            number[position[link]] = link;
        }
        List<Arc> arcs = given.stream()
                .filter(arc -> arc.share > 0)
                .map(arc -> new Arc(number[arc.from], number[arc.to], arc.share))
                .sorted(Comparator.comparingInt(Arc::from).thenComparingInt(Arc::to))
                .toList();
        from = arcs.stream().mapToInt(Arc::from).toArray();
        to = arcs.stream().mapToInt(Arc::to).toArray();
        share = arcs.stream().mapToDouble(Arc::share).toArray();
        routesIn = group(to);
        routesOut = group(from);
        leaving = IntStream.range(0, size).mapToDouble(this::balanceShares).toArray();
    }

    String id(int link) {
        return members.get(position[link]).id();
    }

    Link link(int link) {
        return members.get(position[link]).link();
    }

    double arrivalRate(int link) {
        return members.get(position[link]).arrivalRate() + 0.0;
    }

    /** Returns the flow that routes bring to a link, given the flow through each link before it. */
    double inflow(int link, double[] flows) {
        double sum = 0;
        for (int route : routesIn[link]) {
            sum += share[route] * flows[from[route]];
        }
        return sum;
    }

    /** Returns one item for each link, in the order in which the links were given. */
    <T> List<T> inGivenOrder(List<T> byNumber) {
        List<T> given = new ArrayList<>(byNumber);
        for (int link = 0; link < size; link++) {
            given.set(position[link], byNumber.get(link));
        }
        return List.copyOf(given);
    }

    private Map<String, Integer> positionsById() {
        if (size == 0) {
            throw Checks.invalid("links is empty, but must hold 1 link or more");
        }
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < size; i++) {
            Member member = members.get(i);
            if (member.id().isBlank()) {
                throw Checks.invalid("links[" + i + "].id is blank, but must name the link");
            }
            if (!(member.arrivalRate() >= 0 && member.arrivalRate() <= MOST_ARRIVALS)) {
                String key = "links[" + i + "].arrivalRate (link \"" + member.id() + "\")";
                throw Checks.outOfRange(key, member.arrivalRate(), "from 0 to " + Checks.show(MOST_ARRIVALS));
            }
            Integer earlier = positions.put(member.id(), i);
            if (earlier != null) {
                throw Checks.invalid("links[" + i + "].id is \"" + member.id() + "\", which is repeated from links["
                        + earlier + "]; each id must be unique");
            }
        }
        return positions;
    }

    private static List<Arc> resolve(List<Route> routes, Map<String, Integer> positions) {
        List<Arc> arcs = new ArrayList<>();
        Set<Long> joined = new HashSet<>();
        for (Route route : routes) {
            String key = "routes[" + arcs.size() + "]";
            int from = find(key + ".from", route.from(), positions);
            int to = find(key + ".to", route.to(), positions);
            if (!joined.add((long) from * positions.size() + to)) {
                throw Checks.invalid(key + " from \"" + route.from() + "\" to \"" + route.to()
                        + "\" is repeated; give it once, with the whole share");
            }
            arcs.add(new Arc(
                    from, to, Checks.probability(key + ".share (from \"" + route.from() + "\")", route.share())));
        }
        return arcs;
    }

    private static int find(String key, String id, Map<String, Integer> positions) {
        Integer found = positions.get(id);
        if (found == null) {
            throw Checks.invalid(key + " is \"" + id + "\", which is unknown; it must be the id of a link");
        }
        return found;
    }

    /** Kahn's sort, one generation at a time. */
    private int[] upstreamFirst(List<Arc> arcs) {
        int[][] out = group(arcs.stream().mapToInt(Arc::from).toArray());
        int[] waitingFor = new int[size];
        arcs.forEach(arc -> waitingFor[arc.to]++);
        List<Integer> order = new ArrayList<>(size);
        IntStream.range(0, size).filter(i -> waitingFor[i] == 0).forEach(order::add);
        for (int done = 0; done < order.size(); ) {
            int end = order.size();
            order.subList(done, end)
                    .sort(Comparator.comparing(i -> members.get(i).id()));
            for (; done < end; done++) {
                for (int arc : out[order.get(done)]) {
                    if (--waitingFor[arcs.get(arc).to] == 0) {
                        order.add(arcs.get(arc).to);
                    }
                }
            }
        }
        if (order.size() < size) {
            throw Checks.invalid("routes form a cycle, " + cycle(arcs, waitingFor) + ", but a network must have none");
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Every link that is still waiting has a feeder that is too, so walking upstream must come round. */
    private String cycle(List<Arc> arcs, int[] waitingFor) {
        int[] feeder = new int[size];
        int start = 0;
        for (Arc arc : arcs) {
            if (waitingFor[arc.from] > 0) {
                feeder[arc.to] = arc.from;
                start = arc.to;
            }
        }
        for (int i = 0; i < size; i++) {
            start = feeder[start];
        }
        List<String> ids = new ArrayList<>();
        int link = start;
        do {
            ids.add('"' + members.get(link).id() + '"');
            link = feeder[link];
        } while (link != start);
        Collections.reverse(ids);
        String shown = String.join(" -> ", ids.subList(0, Math.min(ids.size(), CYCLE_IDS_SHOWN)));
        return shown + (ids.size() > CYCLE_IDS_SHOWN ? " -> ... -> " : " -> ") + ids.get(0);
    }

    private int[][] group(int[] owners) {
        int[] counts = new int[size];
        Arrays.stream(owners).forEach(owner -> counts[owner]++);
        int[][] groups = new int[size][];
        Arrays.setAll(groups, link -> new int[counts[link]]);
        for (int i = owners.length - 1; i >= 0; i--) {
            groups[owners[i]][--counts[owners[i]]] = i;
        }
        return groups;
    }

    /** Scales shares that sum to one but for rounding so that they do, and returns the share that leaves. */
    private double balanceShares(int link) {
        double sum = 0;
        for (int route : routesOut[link]) {
            sum += share[route];
        }
        if (sum > 1 + Checks.ROUNDING) {
            throw Checks.invalid("the shares of the routes from \"" + id(link) + "\" sum to " + Checks.show(sum)
                    + ", but must sum to 1 or less");
        }
        if (sum < 1 - Checks.ROUNDING) {
            return 1 - sum;
        }
        for (int route : routesOut[link]) {
            share[route] /= sum;
        }
        return 0;
    }
}
