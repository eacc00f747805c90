package io.tailback.corridor;

import io.tailback.Estimate;
import io.tailback.Result;
import io.tailback.SolverReport;
import java.util.List;

/** A simulated network. */
public final class NetworkEstimate implements Result {
    private final List<LinkEstimate> links;
    private final Estimate throughput;
    private final Estimate lost;
    private final String bottleneck;
    private final SolverReport solver;

    NetworkEstimate(
            List<LinkEstimate> links, Estimate throughput, Estimate lost, String bottleneck, SolverReport solver) {
        this.links = links;
        this.throughput = throughput;
        this.lost = lost;
        this.bottleneck = bottleneck;
        this.solver = solver;
    }

    /** Returns the links, in the order given. */
    public List<LinkEstimate> links() {
        return links;
    }

    /** Returns the rate at which people left the network, having passed through it. */
    public Estimate throughput() {
        return throughput;
    }

    /** Returns the rate at which people were turned away, at all links together. */
    public Estimate lost() {
        return lost;
    }

    /**
     * Returns the id of the link that carried the most while it was full and held nobody for a later link. If none was
     * full to speak of, it is the one with the highest load.
     */
    public String bottleneck() {
        return bottleneck;
    }

    @Override
    public SolverReport solver() {
        return solver;
    }
}
