package io.tailback.turnlane;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.SolveOptions;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.Workspace;
import io.tailback.spi.DenseKernels;
import io.tailback.spi.EigenKernels;
import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TurnLaneTest {
    static final Engine ENGINE = Engine.of("reference");
    static final Approach FIGURE_12 = Approach.of(1 / 0.7, 0.4, 1, 2);

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-10 * Math.abs(expected));
    }

    static void assertRefused(Kind kind, String mentions, Executable action) {
        TailbackException refusal = assertThrows(TailbackException.class, action);
        assertEquals(kind, refusal.kind(), refusal.getMessage());
        assertTrue(String.valueOf(refusal.getMessage()).contains(mentions), refusal.getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "1,0.4,1,2",
        "1e-9,0.5,1,1",
        "1e-20,0.5,1,1",
        "0.5,0.999999,1,2e-6",
        "3e200,0.1,1e200,9e200",
        "1e-200,0.9,2e-200,1e-200"
    })
    void noLaneIsThePollaczekKhinchineQueue(double arrivalRate, double share, double turnRate, double aheadRate) {
        Approach approach = Approach.of(arrivalRate, share, turnRate, aheadRate);
        double load = approach.turnLoad() + approach.aheadLoad();
        double waiting =
                approach.turnLoad() * (arrivalRate / turnRate) + approach.aheadLoad() * (arrivalRate / aheadRate);
        TurnLaneResult result = ENGINE.solve(TurnLane.ofStorage(approach, 0));
        assertClose(1 - load, result.queue().p0());
        assertClose(load + waiting / (1 - load), result.queue().mean());
    }

    @ParameterizedTest
    @CsvSource({"0.5,0.3,1,2,30", "1,0.5,1,1,201", "1e-3,0.5,1,1,260", "0.2,1e-40,1,1,201", "1e-60,0.5,1,3,20"})
    void aLongLaneIsTwoSeparateQueues(
            double arrivalRate, double share, double turnRate, double aheadRate, int leading) {
        Approach approach = Approach.of(arrivalRate, share, turnRate, aheadRate);
        double turn = approach.turnLoad();
        double ahead = approach.aheadLoad();
        TurnLaneResult result = ENGINE.solve(TurnLane.ofLeading(approach, leading));
        assertClose(turn / (1 - turn) + ahead / (1 - ahead), result.queue().mean());
        assertClose((1 - turn) * (1 - ahead) * turn * turn * ahead, result.probability(3, 1));
        assertClose(
                Math.pow(turn, 3) + Math.pow(ahead, 3) - Math.pow(turn * ahead, 3),
                result.adjustedQueue().tail(2));
    }

    @ParameterizedTest
    @CsvSource({"0,0,2,5", "1,2,0,0"})
    void oneStreamIsMm1WhateverTheOtherExitDoes(double share, double turnRate, double aheadRate, int phase) {
        TurnLaneResult result = ENGINE.solve(TurnLane.ofLeading(Approach.of(1.5, share, turnRate, aheadRate), 5));
        assertClose(3, result.queue().mean());
        assertClose(0.75, result.decayRate());
        assertClose(Math.pow(0.75, 41), result.adjustedQueue().tail(40));
        assertClose(0.25 * Math.pow(0.75, 9), result.probability(9, phase));
        assertEquals(0, result.probability(9, 2));
        assertEquals(0, result.blockage());
    }

    @Test
    void withNoArrivalsTheDelayIsOneService() {
        TurnLaneResult result = ENGINE.solve(TurnLane.ofStorage(Approach.of(0, 0.4, 1, 2), 3));
        assertEquals(1, result.queue().p0());
        assertEquals(1, result.probability(0, 0));
        assertEquals(0, result.queue().percentile(0.95));
        assertEquals(0, result.decayRate());
        assertClose(0.7, result.meanDelay());
    }

    @Test
    void theMeasuresAreSumsOverTheJointDistribution() {
        TurnLaneResult result = ENGINE.solve(TurnLane.ofLeading(FIGURE_12, 4));
        double third = 0;
        double blockage = 0;
        for (int n = 0; n < 400; n++) {
            double level = 0;
            for (int m = -1; m <= 5; m++) {
                level += result.probability(n, m);
            }
            assertClose(level, result.queue().probability(n));
            third += level * n * n * n;
            if (n > 4) {
                blockage += (1 - Math.pow(0.4, n - 4)) * result.probability(n, 0)
                        + (1 - Math.pow(0.6, n - 4)) * result.probability(n, 4);
            }
        }
        assertClose(third, result.moment(3));
        assertClose(blockage, result.blockage());
        assertClose(result.queue().probability(301) / result.queue().probability(300), result.decayRate());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 40})
    void theAdjustedQueueIsWhatCountingAlongTheQueueGives(int leading) {
        TurnLaneResult result = ENGINE.solve(TurnLane.ofLeading(Approach.of(1.4, 0.4, 1, 2), leading));
        double[] expected = new double[leading + 4];
        for (int n = 0; n < 2 * leading + 4; n++) {
            // The chance that the count has not stopped, by how many of those counted go ahead.
            int counted = Math.min(n, leading);
            double[] open = new double[n + 2];
            for (int m = 0; m <= counted; m++) {
                open[m] = result.probability(n, m);
            }
            for (; counted <= n; counted++) {
                double[] next = new double[n + 2];
                for (int ahead = 0; ahead <= counted; ahead++) {
                    if (Math.max(ahead, counted - ahead) < leading && counted < n) {
                        next[ahead] += 0.4 * open[ahead];
                        next[ahead + 1] += 0.6 * open[ahead];
                    } else if (n - Math.min(ahead, counted - ahead) < expected.length) {
                        expected[n - Math.min(ahead, counted - ahead)] += open[ahead];
                    }
                }
                open = next;
            }
        }
        Distribution adjusted = result.adjustedQueue();
        for (int n = 0; n < expected.length; n++) {
            assertClose(expected[n], adjusted.probability(n));
        }
    }

    @Test
    void theFarTailOfARareSlowStreamKeepsItsDigits() {
        // Out here the queue is one that twelve slow vehicles started, which the modes alone get wrong by far.
        TurnLaneResult result = ENGINE.solve(TurnLane.ofLeading(Approach.of(0.2, 1e-5, 0.05, 1), 12));
        int far = 150;
        double adjusted = 0;
        double total = 0;
        for (int n = far + 1; n < 400; n++) {
            for (int m = 0; m <= 12; m++) {
                total += result.probability(n, m);
                // So few turn that, unless they are all twelve, it is those going ahead that fill their lane first.
                adjusted += m == 0 || n - (12 - m) > far ? result.probability(n, m) : 0;
            }
        }
        assertClose(total, result.queue().tail(far));
        assertEquals(adjusted, result.adjustedQueue().tail(far), 1e-4 * adjusted);
    }

    @Test
    void theJointDistributionCanBeHadUnderTheSolvesControls() {
        TurnLane lane = TurnLane.ofLeading(Approach.of(0.5, 0.4, 1, 2), 40);
        AtomicInteger looks = new AtomicInteger();
        ENGINE.solve(lane.withDetail(), SolveOptions.defaults().withCancellation(() -> looks.incrementAndGet() < 0));
        SolveOptions noLonger = SolveOptions.defaults().withCancellation(() -> looks.decrementAndGet() < -2);
        assertRefused(Kind.CANCELLED, "cancelled", () -> ENGINE.solve(lane.withJoint(), noLonger));
        // So far below P, the lanes are two separate queues, with loads of 0.2 and 0.15.
        assertClose(
                0.8 * 0.2 * 0.85 * 0.15 * 0.15, ENGINE.solve(lane.withJoint()).probability(3, 2));
    }

    @Test
    void theStabilityLimitsAreThoseOfEquation50() {
        assertClose(1, Stability.largestLoad(1, 0.3));
        assertClose(1, Stability.largestLoad(7, 0));
        assertClose(2 * 9 / 10.0, Stability.largestLoad(9, 0.5));
        assertClose(5 * (1 - 64.0) / (1 - 256), Stability.largestLoad(3, 0.2));
        assertClose(1.25, Stability.largestLoad(Integer.MAX_VALUE, 0.8));
        assertClose(0.7, Stability.largestLoadGiven(1, 0.3));
        // At P = 2 the limit is where a² + ab + b² = a + b.
        assertClose((0.5 + Math.sqrt(1.25)) / 2, Stability.largestLoadGiven(2, 0.5));
        assertEquals(1, Stability.largestLoadGiven(2, 0));
        assertEquals(0, Stability.largestLoadGiven(2, 1));
    }

    @Test
    void refusalsNameTheirCause() {
        assertRefused(Kind.INVALID, "serviceRates[1]", () -> Approach.of(1, 0.5, 1, Double.NaN));
        assertRefused(Kind.INVALID, "leading", () -> TurnLane.ofLeading(FIGURE_12, 0));
        assertRefused(Kind.INVALID, "storage", () -> TurnLane.ofStorage(FIGURE_12, -1));
        assertRefused(Kind.LIMIT, "storage", () -> TurnLane.ofStorage(FIGURE_12, Integer.MAX_VALUE));
        assertRefused(Kind.UNSTABLE, "capacity of 1.5", () -> solve(Approach.of(1.5, 0.5, 1, 1), 3));
        assertRefused(Kind.UNSTABLE, "capacity of 0", () -> solve(Approach.of(1, 0.5, 0, 1), 3));
        assertRefused(Kind.LIMIT, "share", () -> solve(Approach.of(1, 1e-300, 2, 2), 3));
    }

    @Test
    void aWorkspaceCarriesNothingFromOneSolveToTheNext() {
        Workspace workspace = ENGINE.newWorkspace();
        TurnLane small = TurnLane.ofLeading(Approach.of(1, 0.9, 2, 0.3), 7);
        TurnLaneResult early = workspace.solve(small);
        for (int leading : new int[] {110, 3, 20, 101}) {
            TurnLane lane = TurnLane.ofLeading(FIGURE_12, leading);
            assertEquals(ENGINE.solve(lane).queue(), workspace.solve(lane).queue());
        }
        assertEquals(early.adjustedQueue(), workspace.solve(small.withDetail()).adjustedQueue());
    }

    @Test
    void aLongSolveReportsProgressAndStopsItsThreadsWhenCancelled() {
        List<Double> reports = new ArrayList<>();
        AtomicInteger seen = new AtomicInteger();
        SolveOptions options = SolveOptions.defaults()
                .withThreads(2)
                .withProgress(fraction -> {
                    reports.add(fraction);
                    seen.incrementAndGet();
                })
                .withCancellation(() -> seen.get() > 0);
        assertRefused(Kind.CANCELLED, "cancelled", () -> ENGINE.solve(TurnLane.ofLeading(FIGURE_12, 400), options));
        assertTrue(reports.get(0) < 1);
        assertFalse(Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("tailback-turn-lane")));
    }

    @Test
    void aSolveWhoseKernelErrsFailsItsOwnCheck() {
        Kernels sound = Kernels.reference();
        DenseKernels faulty = (DenseKernels) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {DenseKernels.class}, (proxy, method, arguments) -> {
                    Object answer = method.invoke(sound.dense(), arguments);
                    if (method.getName().equals("solve")) {
                        ((double[]) arguments[5])[2] += 1e-6;
                    }
                    return answer;
                });
        record Faulty(String name, String description, SteppingKernels stepping, DenseKernels dense, EigenKernels eigen)
                implements Kernels {}
        Engine engine = Engine.of(new Faulty("faulty", "", sound.stepping(), faulty, sound.eigen()));
        assertRefused(Kind.NUMERICAL, "residual", () -> engine.solve(TurnLane.ofLeading(FIGURE_12, 6)));
    }

    private static void solve(Approach approach, int leading) {
        ENGINE.solve(TurnLane.ofLeading(approach, leading));
    }
}
