package io.tailback.bench;

import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import java.util.stream.IntStream;

/** The peaks on which the engine and its peers are timed. Each starts empty. */
final class Peaks {
    /** The loads and capacities of Taylor's J2P4 peak (Table 2.5.1), in slices of nine minutes. */
    private static final double[] J2P4_LOADS = {
        .6472, .8032, .952, 1.0711, 1.1384, 1.1384, 1.0711, .952, .8032, .6472, .5719, .5719
    };

    private static final double[] J2P4_CAPACITIES = {
        15.492, 14.694, 14.004, 13.494, 13.224, 13.224, 13.494, 14.004, 14.694, 15.492, 15.906, 15.906
    };

    private Peaks() {}

    static Peak named(String name) {
        return switch (name) {
            case "j2p4" ->
                Peak.of(IntStream.range(0, 12)
                        .mapToObj(i -> slice(9, J2P4_LOADS[i], J2P4_CAPACITIES[i]))
                        .toList());
            case "day" ->
                Peak.of(IntStream.range(0, 96)
                        .mapToObj(quarter -> slice(15, loadAt((quarter + 0.5) / 4), 30))
                        .toList());
            case "long-peak" -> Peak.of(slice(600, 1.1, 100), slice(600, 0.97, 100), slice(600, 0.95, 100));
            default -> throw new IllegalArgumentException("there is no workload named " + name);
        };
    }

    /** Returns the load of a day with a morning and an evening peak. */
    private static double loadAt(double hour) {
        return 0.25 + 0.95 * Math.exp(-Math.pow((hour - 8) / 1.6, 2)) + Math.exp(-Math.pow((hour - 17.5) / 2, 2));
    }

    private static Slice slice(double duration, double load, double capacity) {
        return Slice.of(duration, load * capacity, capacity);
    }
}
