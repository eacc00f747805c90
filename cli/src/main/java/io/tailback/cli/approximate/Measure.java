package io.tailback.cli.approximate;

/** The figures that can be compared, under their result keys. */
enum Measure {
    MEAN("mean", "mean"),
    P95("p95", "p95"),
    DELAY("meanDelay", "delay"),
    VARIANCE("variance", "variance"),
    P0("p0", "p0"),
    TIME_AVERAGE("timeAverage", "average"),
    CYCLE_AVERAGE("cycleAverage", "whole"),
    TRAVEL_TIME("travelTimeFactor", "factor");

    final String key;
    final String heading;

    Measure(String key, String heading) {
        this.key = key;
        this.heading = heading;
    }
}
