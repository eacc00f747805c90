package io.tailback.approximate;

import io.tailback.peak.Peak;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import java.util.ArrayList;
import java.util.List;

/** The 48 peaks on which the approximations are judged. docs/approximations.md defines them. */
final class GaussianPeaks {
    private static final double BASE_LOAD = 0.6;
    private static final int SLICES = 12;
    private static final int RUN_OFF = 4;

    private GaussianPeaks() {}

    static List<Peak> grid(QueueType type) {
        List<Peak> peaks = new ArrayList<>();
        for (double minutes : new double[] {45, 60, 90, 120}) {
            for (double topLoad : new double[] {0.95, 1.05, 1.15, 1.3}) {
                for (double capacity : new double[] {8, 12, 16}) {
                    peaks.add(peak(minutes, topLoad, capacity).withQueue(type));
                }
            }
        }
        return peaks;
    }

    static Peak peak(double minutes, double topLoad, double capacity) {
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < SLICES + RUN_OFF; i++) {
            double z = (i + 0.5 - SLICES / 2.0) / (SLICES / 4.0);
            double load = BASE_LOAD + (i < SLICES ? (topLoad - BASE_LOAD) * Math.exp(-z * z / 2) : 0);
            slices.add(Slice.of(minutes / SLICES, load * capacity, capacity));
        }
        // A slice of no length sets the load of the starting equilibrium; it is not scored.
        slices.add(0, Slice.of(0, BASE_LOAD * capacity, capacity));
        return Peak.of(slices).withStart(Start.equilibrium());
    }
}
