package io.tailback.cli.answer;

import io.tailback.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Series over one rising x. Each series has a value for each x, and NaN leaves a gap. */
public final class Plot implements Chart {
    private static final int MOST_BARS = 400;

    /** How a series is drawn. {@code STEPS} holds each value until the next x. */
    public enum Style {
        LINE,
        DASHED,
        STEPS,
        BARS
    }

    /** A named run of values. */
    public record Series(String name, Style style, List<Double> values) {}

    /** A shaded range. Bands that overlap make a fan. */
    public record Band(String name, List<Double> low, List<Double> high) {}

    /** A labelled level across the plot, such as the storage. */
    public record Rule(String label, double y) {}

    /** A labelled point, such as the working point or the recommendation. */
    public record Mark(String label, double x, double y) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Double> x;
    private final List<Series> series = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private List<String> xNames = List.of();
    private boolean logarithmic;

    public Plot(String title, String xLabel, String yLabel, double[] x) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.x = boxed(x);
    }

    /** Returns the bars of a distribution, over all but its far tails. A very wide one is sampled evenly. */
    public static Plot ofDistribution(String title, String xLabel, Distribution queue) {
        int least = queue.percentile(1e-4);
        int span = Math.max(4, queue.percentile(0.999) - least);
        int stride = span / MOST_BARS + 1;
        double[] lengths = new double[span / stride + 1];
        double[] chances = new double[lengths.length];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = least + i * stride;
            chances[i] = queue.probability(least + i * stride);
        }
        return new Plot(title, xLabel, "probability", lengths).series("probability", Style.BARS, chances);
    }

    public Plot series(String name, Style style, double[] values) {
        series.add(new Series(name, style, checked(values)));
        return this;
    }

    public Plot band(String name, double[] low, double[] high) {
        bands.add(new Band(name, checked(low), checked(high)));
        return this;
    }

    public Plot rule(String label, double y) {
        rules.add(new Rule(label, y));
        return this;
    }

    public Plot mark(String label, double atX, double atY) {
        marks.add(new Mark(label, atX, atY));
        return this;
    }

    /** Shows a name for each x, such as a time of day, in place of its number. */
    public Plot named(List<String> names) {
        xNames = List.copyOf(names);
        return this;
    }

    /** Makes the y axis logarithmic. Values that are not positive then leave gaps. */
    public Plot logarithmic() {
        logarithmic = true;
        return this;
    }

    @Override
    public String title() {
        return title;
    }

    public String xLabel() {
        return xLabel;
    }

    public String yLabel() {
        return yLabel;
    }

    public List<Double> x() {
        return x;
    }

    public List<String> xNames() {
        return xNames;
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    public List<Series> allSeries() {
        return series;
    }

    public List<Band> bands() {
        return bands;
    }

    public List<Rule> rules() {
        return rules;
    }

    public List<Mark> marks() {
        return marks;
    }

    private List<Double> checked(double[] values) {
        if (values.length != x.size()) {
            throw new IllegalArgumentException(values.length + " values for the " + x.size() + " points of " + title);
        }
        return boxed(values);
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
