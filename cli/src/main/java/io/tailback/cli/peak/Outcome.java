package io.tailback.cli.peak;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.approximate.ShearedSlice;
import io.tailback.cli.scenario.CommonKeys;
import io.tailback.peak.EquilibriumEstimate;
import io.tailback.peak.EquilibriumResult;
import io.tailback.peak.SignalEstimate;
import io.tailback.peak.SignalResult;
import io.tailback.peak.SliceEstimate;
import io.tailback.peak.SliceResult;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * What a slice and an equilibrium have in common, whether exact or simulated.
 *
 * @param design the queue that needs the road: the one at the end of red if there is one, and else the queue itself
 * @param delay the mean delay, or NaN if there is none
 * @param average the mean queue over all the time, a timed signal's red and green alike
 * @param halfWidth that of the design queue's mean, or NaN if it is exact
 */
record Outcome(Distribution queue, Distribution design, double delay, double average, double halfWidth) {
    /** Writes the result keys that go with an outcome. */
    record Writer(QueueKeys keys, CommonKeys common) {
        Outcome write(Map<String, Object> result, SliceResult slice) {
            common.putSummary(result, slice.queue());
            result.put("timeAverage", slice.timeAverage());
            return exact(result, slice.queue(), slice.timeAverage(), slice.meanDelay(), slice.signal());
        }

        Outcome write(Map<String, Object> result, ShearedSlice slice) {
            common.putSummary(result, slice.queue());
            result.put("timeAverage", slice.timeAverage());
            return exact(result, slice.queue(), slice.timeAverage(), slice.meanDelay(), Optional.empty());
        }

        Outcome write(Map<String, Object> result, EquilibriumResult settled) {
            common.putSummary(result, settled.queue());
            return exact(result, settled.queue(), settled.queue().mean(), settled.meanDelay(), settled.signal());
        }

        Outcome write(Map<String, Object> result, SliceEstimate slice) {
            common.putSummary(result, slice.queue());
            CommonKeys.putEstimate(result, "timeAverage", slice.timeAverage());
            return simulated(
                    result, slice.queue(), slice.timeAverage(), slice.meanDelay(), slice.signal(), slice::spillback);
        }

        Outcome write(Map<String, Object> result, EquilibriumEstimate settled) {
            common.putSummary(result, settled.queue());
            return simulated(
                    result,
                    settled.queue(),
                    settled.queue().mean(),
                    settled.meanDelay(),
                    settled.signal(),
                    settled::spillback);
        }

        private Outcome exact(
                Map<String, Object> result,
                Distribution queue,
                double average,
                OptionalDouble delay,
                Optional<SignalResult> signal) {
            double meanDelay = delay.orElse(Double.NaN);
            result.put("meanDelay", meanDelay);
            if (keys.isSignal()) {
                result.put("cycleFailure", queue.tail(0));
            }
            if (signal.isEmpty()) {
                return withSpillback(result, new Outcome(queue, queue, meanDelay, average, Double.NaN));
            }
            SignalResult timed = signal.get();
            Map<String, Object> endOfRed = new LinkedHashMap<>();
            common.putSummary(endOfRed, timed.endOfRed());
            result.put("endOfRed", endOfRed);
            result.put("cycleAverage", timed.cycleAverage());
            return withSpillback(
                    result, new Outcome(queue, timed.endOfRed(), meanDelay, timed.cycleAverage(), Double.NaN));
        }

        private Outcome simulated(
                Map<String, Object> result,
                QueueEstimate queue,
                Estimate average,
                Optional<Estimate> delay,
                Optional<SignalEstimate> signal,
                IntFunction<Estimate> spillback) {
            Estimate meanDelay = delay.orElse(new Estimate(Double.NaN, Double.NaN));
            CommonKeys.putEstimate(result, "meanDelay", meanDelay);
            if (keys.isSignal()) {
                Estimate failure =
                        new Estimate(queue.distribution().tail(0), queue.p0().halfWidth());
                CommonKeys.putEstimate(result, "cycleFailure", failure);
            }
            signal.ifPresent(timed -> {
                Map<String, Object> endOfRed = new LinkedHashMap<>();
                common.putSummary(endOfRed, timed.endOfRed());
                result.put("endOfRed", endOfRed);
                CommonKeys.putEstimate(result, "cycleAverage", timed.cycleAverage());
            });
            QueueEstimate design = signal.map(SignalEstimate::endOfRed).orElse(queue);
            keys.storage().ifPresent(held -> CommonKeys.putEstimate(result, "spillback", spillback.apply(held)));
            return new Outcome(
                    queue.distribution(),
                    design.distribution(),
                    meanDelay.value(),
                    signal.map(SignalEstimate::cycleAverage).orElse(average).value(),
                    design.mean().halfWidth());
        }

        private Outcome withSpillback(Map<String, Object> result, Outcome outcome) {
            if (keys.storage().isPresent()) {
                result.put("spillback", outcome.design.tail(keys.storage().getAsInt()));
            }
            return outcome;
        }
    }

    boolean isSimulated() {
        return !Double.isNaN(halfWidth);
    }
}
