package io.tailback.corridor;

/** One link of a network, in the long run. */
public final class LinkResult {
    private final String id;
    private final Link link;
    private final double blocking;
    private final double throughput;
    private final double lost;
    private final double mean;
    private final double meanTime;
    private final double load;

    LinkResult(
            String id,
            Link link,
            double blocking,
            double throughput,
            double lost,
            double mean,
            double meanTime,
            double load) {
        this.id = id;
        this.link = link;
        this.blocking = blocking;
        this.throughput = throughput;
        this.lost = lost;
        this.mean = mean;
        this.meanTime = meanTime;
        this.load = load;
    }

    /** Returns the link's name. */
    public String id() {
        return id;
    }

    /** Returns the link. */
    public Link link() {
        return link;
    }

    /** Returns the share of the time for which the link is full. */
    public double blocking() {
        return blocking;
    }

    /** Returns the rate at which people pass through. */
    public double throughput() {
        return throughput;
    }

    /** Returns the rate at which people are turned away. */
    public double lost() {
        return lost;
    }

    /** Returns the mean number in the link, with those who are held at its end. */
    public double mean() {
        return mean;
    }

    /** Returns the mean time in the link, with the time held at its end. */
    public double meanTime() {
        return meanTime;
    }

    /** Returns the throughput as a share of the rate at which the link empties at its best occupancy. */
    public double load() {
        return load;
    }
}
