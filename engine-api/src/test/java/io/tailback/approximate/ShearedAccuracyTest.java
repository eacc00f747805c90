package io.tailback.approximate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.approximate.fit.Shape;
import io.tailback.peak.Peak;
import io.tailback.peak.PeakResult;
import io.tailback.peak.QueueType;
import io.tailback.peak.SliceResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

/** Scores the approximations against the exact solver, and holds the manual's tables to the scores. */
class ShearedAccuracyTest {
    private static final Engine ENGINE = Engine.of("reference");
    private static final Grid MM1 = new Grid(QueueType.mm1());
    private static final Grid MD1 = new Grid(QueueType.relaxedSignal(1));

    private enum Measure implements ToDoubleBiFunction<ShearedSlice, SliceResult> {
        MEAN,
        AVERAGE,
        VARIANCE,
        P0;

        @Override
        public double applyAsDouble(ShearedSlice sheared, SliceResult exact) {
            return switch (this) {
                case MEAN -> sheared.queue().mean() - exact.queue().mean();
                case AVERAGE -> sheared.timeAverage() - exact.timeAverage();
                case VARIANCE -> sheared.queue().variance() - exact.queue().variance();
                case P0 -> sheared.queue().p0() - exact.queue().p0();
            };
        }
    }

    private record Grid(List<Peak> peaks, List<PeakResult> exact) {
        Grid(QueueType type) {
            this(
                    GaussianPeaks.grid(type),
                    GaussianPeaks.grid(type).stream().map(ENGINE::solve).toList());
        }

        /** Returns the RMS error over a peak's slices, averaged over the peaks. */
        double score(String label, ToDoubleBiFunction<ShearedSlice, SliceResult> error) {
            double total = 0;
            for (int p = 0; p < peaks.size(); p++) {
                Sheared problem = Sheared.of(peaks.get(p)).withCombination(Combination.of(label));
                List<ShearedSlice> slices = ENGINE.solve(problem).slices();
                double squares = 0;
                for (int i = 1; i < slices.size(); i++) {
                    squares += Math.pow(
                            error.applyAsDouble(
                                    slices.get(i), exact.get(p).slices().get(i)),
                            2);
                }
                total += Math.sqrt(squares / (slices.size() - 1));
            }
            return total / peaks.size();
        }

        String cells(String label) {
            return format(
                    " %.2f | %.2f | %.1f | %.3f |",
                    score(label, Measure.MEAN),
                    score(label, Measure.AVERAGE),
                    score(label, Measure.VARIANCE),
                    score(label, Measure.P0));
        }

        String cells(Shape shape) {
            return format(
                    " %.2f | %.2f |",
                    score("ckt-m", (sheared, exact) -> p95Error(shape, exact.queue(), exact)),
                    score("ckt-m", (sheared, exact) -> p95Error(shape, sheared.queue(), exact)));
        }
    }

    @Test
    void preferredCombinationMeetsItsTargetsForMm1() {
        assertTrue(MM1.score("ckt-m", Measure.MEAN) <= 0.6);
        assertTrue(MM1.score("ckt-m", Measure.VARIANCE) <= 45);
    }

    @Test
    void preferredCombinationIsAsGoodAsTheThesisReportsForMd1() {
        assertTrue(MD1.score("ckt-m", Measure.MEAN) <= 0.35);
        assertTrue(MD1.score("ckt-m", Measure.VARIANCE) <= 16.3);
    }

    @Test
    void wholeCyclesAreApproximatedAsWellAsRelaxedOnes() {
        Grid cycles = new Grid(QueueType.signal(1));
        assertTrue(cycles.score("ckt-m", Measure.MEAN) <= 0.35);
        assertTrue(cycles.score("ckt-m", Measure.VARIANCE) <= 16.3);
    }

    @Test
    void manualGivesTheErrorOfEachCombination() throws IOException {
        List<String> rows = new ArrayList<>();
        for (String label : ("ckt-m cktkm c-t-m c-k-m k-k-m k-t-m z-t-m t-t-m z-z-m k-z-m c-z-m c-c-m c-s-m s-s-m d-d-m"
                        + " s-s-s d-d-d t-t-t m-m-m")
                .split(" ", -1)) {
            rows.add("| `" + label + "` |" + MM1.cells(label) + MD1.cells(label));
        }
        assertInManual(rows);
    }

    @Test
    void manualGivesTheErrorOfEachShapesPercentile() throws IOException {
        List<String> rows = new ArrayList<>();
        for (Shape shape : Shape.values()) {
            rows.add(" |" + MM1.cells(shape) + MD1.cells(shape));
        }
        assertInManual(rows);
    }

    private static double p95Error(Shape shape, Distribution moments, SliceResult exact) {
        Distribution fitted = new FittedQueue(moments.p0(), moments.mean(), moments.variance(), shape);
        return fitted.percentile(0.95) - exact.queue().percentile(0.95);
    }

    private static void assertInManual(List<String> rows) throws IOException {
        String manual = Files.readString(Path.of("..", "docs", "approximations.md"));
        assertEquals(
                "",
                String.join(
                        "\n", rows.stream().filter(row -> !manual.contains(row)).toList()));
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
