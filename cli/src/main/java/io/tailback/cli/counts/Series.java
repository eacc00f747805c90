package io.tailback.cli.counts;

/** A column of a count, or a weighted sum of columns, as a rate in each interval. */
public final class Series {
    private final String name;
    private final double[] perHour;

    Series(String name, double[] perHour) {
        this.name = name;
        this.perHour = perHour;
    }

    /** Returns the column's name, or the sum as {@code CARS+2*TRUCKS}. */
    public String name() {
        return name;
    }

    /** Returns the vehicles per hour in each interval. */
    public double[] perHour() {
        return perHour.clone();
    }
}
