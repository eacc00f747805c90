package io.tailback.corridor;

import io.tailback.Result;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import java.util.List;

/** A network in the long run, by an approximation that has converged. */
public final class NetworkResult implements Result {
    private final List<LinkResult> links;
    private final double throughput;
    private final String bottleneck;
    private final int iterations;
    private final double residual;
    private final SolverReport solver;

    /** Takes the links, and the bottleneck, by the layout's numbers. */
    NetworkResult(
            Layout layout,
            List<LinkResult> links,
            int bottleneck,
            int iterations,
            double residual,
            SolverReport solver) {
        double leaving = 0;
        for (int link = 0; link < layout.size; link++) {
            leaving += layout.leaving[link] * links.get(link).throughput();
        }
        this.links = layout.inGivenOrder(links);
        this.throughput = leaving;
        this.bottleneck = layout.id(bottleneck);
        this.iterations = iterations;
        this.residual = residual;
        this.solver = solver;
    }

    /** Returns the links, in the order given. */
    public List<LinkResult> links() {
        return links;
    }

    /** Returns the link with this id. */
    public LinkResult link(String id) {
        return links.stream()
                .filter(link -> link.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Checks.invalid("id is \"" + id + "\", but must be the id of a link"));
    }

    /** Returns the rate at which people leave the network, having passed through it. */
    public double throughput() {
        return throughput;
    }

    /** Returns the rate at which people are turned away, at all links together. */
    public double lost() {
        return links.stream().mapToDouble(LinkResult::lost).sum();
    }

    /**
     * Returns the id of the link that holds back the most flow by itself, and not because a later link is full. If none
     * holds back any to speak of, it is the one with the highest {@linkplain LinkResult#load() load}.
     */
    public String bottleneck() {
        return bottleneck;
    }

    /** Returns the number of iterations that convergence took. */
    public int iterations() {
        return iterations;
    }

    /** Returns how far the answer is from satisfying the method's equations. It is not the approximation's error. */
    public double residual() {
        return residual;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
