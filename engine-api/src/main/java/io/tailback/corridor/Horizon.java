package io.tailback.corridor;

/**
 * The time within which a jam must form, from empty, to count in a network. In the strict limit even a light load would
 * jam, as a jam that a backlog sustains lasts almost for ever. The wait for the first is close to exponential, and by the
 * horizon it has either formed or not: no run shows the mean of the two states, so the method takes the likelier.
 *
 * <p>An <i>onset</i> is a number of jams for each arrival.
 *
 * @param places the link's capacity, as a large one needs many arrivals to fill at any load
 */
record Horizon(int places) {
    /** About the number of arrivals in the shortest simulation. */
    static final double ARRIVALS = 1e6;

    /** The factor by which the time to a jam may be misjudged. */
    private static final double MISJUDGED = 100;

    boolean mayJam(double onset) {
        return jams(onset) > 1 / MISJUDGED;
    }

    /** Returns whether the chance of no jam, exp(-jams), is below a half. */
    boolean likelyJams(double onset) {
        return jams(onset) > Math.log(2);
    }

    boolean surelyJams(double onset) {
        return jams(onset) >= MISJUDGED;
    }

    private double jams(double onset) {
        return (ARRIVALS + MISJUDGED * places) * onset;
    }
}
