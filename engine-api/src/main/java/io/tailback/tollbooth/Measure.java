package io.tailback.tollbooth;

/** What an order of booths can be judged by. Counts are at a random time. */
public enum Measure {
    /** The mean wait. */
    MEAN_WAIT("meanWait"),
    /** The mean sojourn. */
    MEAN_SOJOURN("meanSojourn"),
    /** The mean departure delay. */
    MEAN_DEPARTURE_DELAY("meanDepartureDelay"),
    /** The mean number waiting. */
    MEAN_WAITING("meanWaiting"),
    /** The variance of the number waiting. */
    VARIANCE_WAITING("varianceWaiting"),
    /** The mean number at the booths. */
    MEAN_AT_SERVERS("meanAtServers"),
    /** The mean number in all. */
    MEAN_TOTAL("meanTotal");

    private final String label;

    Measure(String label) {
        this.label = label;
    }

    /** Returns the name that scenarios and results use. */
    @Override
    public String toString() {
        return label;
    }
}
