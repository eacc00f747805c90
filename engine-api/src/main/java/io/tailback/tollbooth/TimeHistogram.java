package io.tailback.tollbooth;

import java.util.List;

/** Observed times, in bins about 1% wide that are read by interpolation. The moments are kept exactly. */
final class TimeHistogram {
    /** A bin is named by a double's exponent and first six bits. */
    private static final int SHIFT = 46;

    private static final int OCTAVES = 64;

    private final double typical;
    private final long first;
    private final long[] bins = new long[OCTAVES << (52 - SHIFT)];
    private long count;
    private long positive;
    private double sum;
    private double squares;

    /** Covers 2³² times either side of a typical time; the end bins take whatever lies beyond. */
    TimeHistogram(double typical) {
        this.typical = typical;
        first = (Double.doubleToLongBits(typical) >> SHIFT) - bins.length / 2;
    }

    static TimeHistogram pooled(List<TimeHistogram> parts) {
        TimeHistogram all = new TimeHistogram(parts.get(0).typical);
        for (TimeHistogram part : parts) {
            all.count += part.count;
            all.positive += part.positive;
            all.sum += part.sum;
            all.squares += part.squares;
            for (int bin = 0; bin < all.bins.length; bin++) {
                all.bins[bin] += part.bins[bin];
            }
        }
        return all;
    }

    void add(double time) {
        count++;
        if (time > 0) {
            positive++;
            sum += time;
            squares += time * time;
            bins[bin(time)]++;
        }
    }

    double mean() {
        return sum / count;
    }

    double variance() {
        return Math.max(0, squares / count - mean() * mean());
    }

    double tail(double time) {
        if (time == 0) {
            return (double) positive / count;
        }
        int bin = bin(time);
        double above = bins[bin] * Math.min(1, Math.max(0, (edge(bin + 1) - time) / (edge(bin + 1) - edge(bin))));
        for (int i = bin + 1; i < bins.length; i++) {
            above += (double) bins[i];
        }
        return above / count;
    }

    double percentile(double level) {
        double allowed = (1 - level) * count;
        for (int bin = bins.length - 1; bin >= 0; bin--) {
            if (bins[bin] > allowed) {
                return edge(bin + 1) - allowed / bins[bin] * (edge(bin + 1) - edge(bin));
            }
            allowed -= (double) bins[bin];
        }
        return 0;
    }

    private int bin(double time) {
        return (int) Math.min(bins.length - 1, Math.max(0, (Double.doubleToLongBits(time) >> SHIFT) - first));
    }

    private double edge(int bin) {
        return Double.longBitsToDouble((first + bin) << SHIFT);
    }
}
