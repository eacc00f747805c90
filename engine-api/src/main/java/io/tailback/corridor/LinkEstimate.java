package io.tailback.corridor;

import io.tailback.Estimate;

/** One simulated link of a network. The measures are those of {@link LinkResult}. */
public final class LinkEstimate {
    private final String id;
    private final Link link;
    private final Estimate blocking;
    private final Estimate throughput;
    private final Estimate lost;
    private final Estimate mean;
    private final Estimate meanTime;
    private final Estimate load;

    LinkEstimate(
            String id,
            Link link,
            Crowd crowd,
            Estimate blocking,
            Estimate throughput,
            Estimate mean,
            Estimate meanTime) {
        this.id = id;
        this.link = link;
        this.blocking = blocking;
        this.throughput = throughput;
        this.mean = mean;
        this.meanTime = meanTime;
        lost = new Estimate(crowd.arrivalRate * blocking.value(), crowd.arrivalRate * blocking.halfWidth());
        load = new Estimate(throughput.value() / crowd.peakFlow, throughput.halfWidth() / crowd.peakFlow);
    }

    /** Returns the link's name. */
    public String id() {
        return id;
    }

    /** Returns the link. */
    public Link link() {
        return link;
    }

    /** Returns the share of the time for which the link was full. */
    public Estimate blocking() {
        return blocking;
    }

    /** Returns the rate at which people passed through. */
    public Estimate throughput() {
        return throughput;
    }

    /** Returns the rate at which people were turned away. */
    public Estimate lost() {
        return lost;
    }

    /** Returns the mean number in the link, with those who were held at its end. */
    public Estimate mean() {
        return mean;
    }

    /** Returns the mean time in the link; if nobody passed through, the time that somebody alone would take. */
    public Estimate meanTime() {
        return meanTime;
    }

    /** Returns the throughput as a share of the rate at which the link empties at its best occupancy. */
    public Estimate load() {
        return load;
    }
}
