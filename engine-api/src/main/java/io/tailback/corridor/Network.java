package io.tailback.corridor;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import java.util.ArrayList;
import java.util.List;

/**
 * Links joined by routes, with no cycle, in the long run. People enter at random, and are lost if their first link is
 * full. Inside, whoever cannot enter the next link stays in theirs. The answer is an approximation: the Generalized
 * Expansion Method, with a backward pass that conserves flow.
 *
 * <pre>{@code
 * Network exit = Network.builder()
 *         .entrance("platform", Link.corridor(8, 2.5), 2)
 *         .link("stairs", Link.corridor(8, 1.5))
 *         .route("platform", "stairs", 1)
 *         .build();
 * String bottleneck = engine.solve(exit).bottleneck();
 * }</pre>
 */
public final class Network implements Problem<NetworkResult> {
    private static final int DEFAULT_MAX_ITERATIONS = 10_000;

    /**
     * A link in its place in a network.
     *
     * @param id its name
     * @param link its size and speeds
     * @param arrivalRate the rate at which people come to it from outside
     */
    public record Member(String id, Link link, double arrivalRate) {}

    /**
     * A way from the end of one link to the start of another.
     *
     * @param from the id of the first
     * @param to the id of the second
     * @param share the share of those leaving the first who take it; those who take no route leave the network
     */
    public record Route(String from, String to, double share) {}

    /** Collects links and routes, in any order. */
    public static final class Builder {
        private final List<Member> links = new ArrayList<>();
        private final List<Route> routes = new ArrayList<>();

        private Builder() {}

        /** Adds a link that people reach only from other links. */
        public Builder link(String id, Link link) {
            return entrance(id, link, 0);
        }

        /** Adds a link to which people come from outside, and perhaps from other links too. */
        public Builder entrance(String id, Link link, double arrivalRate) {
            links.add(new Member(id, link, arrivalRate));
            return this;
        }

        /** Sends a share of those who leave one link into another. */
        public Builder route(String from, String to, double share) {
            routes.add(new Route(from, to, share));
            return this;
        }

        /** Returns the network, as {@link Network#of} does. */
        public Network build() {
            return of(links, routes);
        }
    }

    private final Layout layout;
    private final List<Route> routes;
    private final int maxIterations;

    private Network(Layout layout, List<Route> routes, int maxIterations) {
        this.layout = layout;
        this.routes = routes;
        this.maxIterations = maxIterations;
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns a network.
     *
     * @throws io.tailback.TailbackException for a cycle, an unknown or repeated id, or shares that sum past one
     */
    public static Network of(List<Member> links, List<Route> routes) {
        List<Route> copy = List.copyOf(routes);
        return new Network(new Layout(List.copyOf(links), copy), copy, DEFAULT_MAX_ITERATIONS);
    }

    /** Returns this network with another number of iterations after which a solve fails as not converged. */
    public Network withMaxIterations(int iterations) {
        Checks.atLeast("maxIterations", iterations, 1);
        return new Network(layout, routes, iterations);
    }

    /** Returns the links, in the order given. */
    public List<Member> links() {
        return layout.members;
    }

    /** Returns the routes, in the order given. */
    public List<Route> routes() {
        return routes;
    }

    /**
     * Returns the method as Cruz and MacGregor Smith print it, for comparison. It has no backward pass, so people vanish
     * between links, and a full link takes nothing from the throughput of those before it.
     */
    public Problem<NetworkResult> asPublished() {
        return computation -> new PublishedExpansion(layout, maxIterations, computation).solve();
    }

    /** Returns a simulation from empty, whose main measure is the total throughput. */
    public Problem<NetworkEstimate> simulated(Simulation settings) {
        return computation -> SteadySimulation.network(layout, settings, computation);
    }

    @Override
    public NetworkResult solveIn(Computation computation) {
        return new Expansion(layout, computation).solve(maxIterations);
    }
}
