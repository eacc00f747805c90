package io.tailback.cli.approximate;

import io.tailback.approximate.ShearedSlice;
import io.tailback.approximate.practice.Akcelik;
import io.tailback.approximate.practice.Catling;
import io.tailback.approximate.practice.Hcm;
import io.tailback.approximate.practice.VolumeDelay;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One slice's exact answer, and every formula that applies to it. */
final class PeakComparison {
    /** The HCM's formulas hold in any unit, so they are given the scenario's as if it were the hour. */
    private static final double HOUR = 3600;

    /** A road this overloaded is as good as closed, and BPR's power would soon overflow. */
    private static final double CLOSED_LOAD = 1e30;

    private static final double CATLING_AT_SIGNALS = 0.55;
    private static final double BPR_COEFFICIENT = 0.15;
    private static final double BPR_POWER = 4;

    final Comparison figures = new Comparison();
    private final Site site;
    private final Slice slice;

    PeakComparison(Site site, SliceResult exact, @Nullable ShearedSlice sheared) {
        this.site = site;
        slice = exact.slice();
        figures.putSummary(Formula.EXACT, exact.queue());
        figures.put(Formula.EXACT, Measure.TIME_AVERAGE, exact.timeAverage());
        figures.put(Formula.EXACT, Measure.DELAY, exact.meanDelay().orElse(Double.NaN));
        if (sheared != null) {
            figures.putSummary(Formula.SHEARED, sheared.queue());
            figures.put(Formula.SHEARED, Measure.TIME_AVERAGE, sheared.timeAverage());
            figures.put(Formula.SHEARED, Measure.DELAY, sheared.meanDelay().orElse(Double.NaN));
        }
        if (load() < CLOSED_LOAD) {
            addPractice(slice.arrivalRate(), slice.capacity(), slice.duration());
        }
    }

    private void addPractice(double demand, double capacity, double duration) {
        if (site.isSignal()) {
            addSignalPractice(demand, capacity, duration);
        } else {
            figures.put(Formula.HCM, Measure.P95, Hcm.unsignalisedQueue95(demand, capacity, duration));
            figures.put(
                    Formula.HCM,
                    Measure.DELAY,
                    (Hcm.unsignalisedDelay(demand, capacity, duration) - Hcm.STOPPING_SECONDS) / HOUR);
            // Catling's delay ends where service starts.
            figures.put(Formula.CATLING, Measure.DELAY, Catling.delay(demand, capacity, duration, 1) + 1 / capacity);
        }
        figures.put(Formula.BPR, Measure.TRAVEL_TIME, VolumeDelay.bpr(1, load(), BPR_COEFFICIENT, BPR_POWER));
        figures.put(Formula.CONICAL, Measure.TRAVEL_TIME, VolumeDelay.conical(1, load(), BPR_POWER));
    }

    private void addSignalPractice(double demand, double capacity, double duration) {
        double green = site.type().greenCapacity().orElseThrow();
        double delay = site.isTimed()
                ? Hcm.signalisedDelay(demand, capacity, duration, site.cycle() * HOUR, site.greenShare())
                : Hcm.incrementalDelay(demand, capacity, duration);
        figures.put(Formula.HCM, Measure.DELAY, delay / HOUR);
        figures.put(Formula.HCM, Measure.TIME_AVERAGE, Hcm.overflowQueue(demand, capacity, duration));
        figures.put(Formula.AKCELIK, Measure.TIME_AVERAGE, Akcelik.overflowQueue(demand, capacity, duration, green));
        figures.put(
                Formula.AKCELIK_CALIBRATED,
                Measure.TIME_AVERAGE,
                Akcelik.calibratedOverflowQueue(demand, capacity, duration, green));
        figures.put(Formula.CATLING, Measure.MEAN, Catling.queue(demand, capacity, duration, CATLING_AT_SIGNALS));
    }

    double load() {
        return slice.arrivalRate() / slice.capacity();
    }

    /** Returns the level of service of a formula's delay. A closed road has no delay, and is over capacity if anyone comes. */
    @Nullable
    String grade(Formula formula) {
        if (slice.capacity() == 0) {
            return slice.arrivalRate() > 0 ? site.grade(0, load()).name() : null;
        }
        double delay = figures.value(formula, Measure.DELAY);
        return Double.isNaN(delay) ? null : site.grade(delay, load()).name();
    }

    Map<String, Map<String, Object>> keys() {
        Map<String, Map<String, Object>> keys = figures.keys();
        for (Formula formula : site.isGraded() ? List.of(Formula.HCM, Formula.EXACT) : List.<Formula>of()) {
            String grade = grade(formula);
            if (grade != null) {
                Map<String, Object> graded = keys.computeIfAbsent(formula.key, absent -> new LinkedHashMap<>());
                graded.put("controlDelaySeconds", site.shown(figures.value(formula, Measure.DELAY)));
                graded.put("levelOfService", grade);
            }
        }
        return keys;
    }
}
