package io.tailback.cli.corridor;

import io.tailback.TailbackException;
import io.tailback.cli.answer.Answer;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.cli.scenario.Fields;
import io.tailback.cli.scenario.Solver;
import io.tailback.cli.scenario.Value;
import io.tailback.corridor.Link;
import io.tailback.corridor.LinkEstimate;
import io.tailback.corridor.LinkResult;
import io.tailback.corridor.Network;
import io.tailback.corridor.NetworkEstimate;
import io.tailback.corridor.NetworkResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@code network} scenario. */
final class NetworkModel {
    private static final String[] LINK_KEYS = LinkKeys.and("id", "arrivalRate");

    private NetworkModel() {}

    static Answer answer(Fields scenario, Solver solver) {
        scenario.allow("links", "routes", "maxIterations", "method", "seed", "precision", "maxEvents");
        String method = scenario.choice("method", "expansion", "published", "simulation");
        CommonKeys common = CommonKeys.of(scenario);
        Network network = network(scenario);
        if (method.equals("simulation")) {
            NetworkEstimate estimate = solver.solve(network.simulated(common.simulation()));
            return new Answer(keys(estimate), estimate.solver(), () -> NetworkPresentation.of(network, estimate));
        }
        boolean published = method.equals("published");
        NetworkResult result = solver.solve(published ? network.asPublished() : network);
        return new Answer(keys(result), result.solver(), () -> NetworkPresentation.of(network, result, published));
    }

    private static Network network(Fields scenario) {
        Network.Builder builder = Network.builder();
        for (Value value : scenario.get("links").list()) {
            Fields link = value.fields().allow(LINK_KEYS);
            String id = link.get("id").text();
            builder.entrance(id, link(id, link), link.number("arrivalRate", 0));
        }
        for (Value value : scenario.has("routes") ? scenario.get("routes").list() : List.<Value>of()) {
            Fields route = value.fields().allow("from", "to", "share");
            builder.route(route.get("from").text(), route.get("to").text(), route.number("share", 1));
        }
        Network network = builder.build();
        return scenario.has("maxIterations") ? network.withMaxIterations(scenario.integer("maxIterations")) : network;
    }

    /** People know a link by its id, and not by its position. */
    private static Link link(String id, Fields keys) {
        try {
            return LinkKeys.link(keys);
        } catch (TailbackException e) {
            throw new TailbackException(e.kind(), e.getMessage() + " (link \"" + id + "\")", e);
        }
    }

    private static Map<String, Object> keys(NetworkResult result) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("throughput", result.throughput());
        keys.put("lost", result.lost());
        keys.put("bottleneck", result.bottleneck());
        // A solve that has not converged is an error, so there is no result to say otherwise.
        keys.put("converged", true);
        keys.put("iterations", result.iterations());
        keys.put("residual", result.residual());
        keys.put("links", result.links().stream().map(NetworkModel::keys).toList());
        return keys;
    }

    private static Map<String, Object> keys(LinkResult link) {
        Map<String, Object> keys = identity(link.id(), link.link());
        keys.put("blocking", link.blocking());
        keys.put("throughput", link.throughput());
        keys.put("lost", link.lost());
        keys.put("mean", link.mean());
        keys.put("meanTime", link.meanTime());
        keys.put("load", link.load());
        return keys;
    }

    private static Map<String, Object> keys(NetworkEstimate estimate) {
        Map<String, Object> keys = new LinkedHashMap<>();
        CommonKeys.putEstimate(keys, "throughput", estimate.throughput());
        keys.put("bottleneck", estimate.bottleneck());
        keys.put("links", estimate.links().stream().map(NetworkModel::keys).toList());
        CommonKeys.putEstimate(keys, "lost", estimate.lost());
        return keys;
    }

    private static Map<String, Object> keys(LinkEstimate link) {
        Map<String, Object> keys = identity(link.id(), link.link());
        CommonKeys.putEstimate(keys, "blocking", link.blocking());
        CommonKeys.putEstimate(keys, "throughput", link.throughput());
        CommonKeys.putEstimate(keys, "lost", link.lost());
        CommonKeys.putEstimate(keys, "mean", link.mean());
        CommonKeys.putEstimate(keys, "meanTime", link.meanTime());
        CommonKeys.putEstimate(keys, "load", link.load());
        return keys;
    }

    private static Map<String, Object> identity(String id, Link link) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("id", id);
        keys.put("capacity", link.capacity());
        return keys;
    }
}
