package io.tailback.formulas;

import static io.tailback.peak.Expect.ENGINE;
import static io.tailback.peak.Expect.close;
import static io.tailback.peak.Expect.last;
import static io.tailback.peak.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.Simulation;
import io.tailback.TailbackException.Kind;
import io.tailback.peak.Equilibrium;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import io.tailback.peak.Start;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each closed form against stepping: the engine's, or a plain loop here where the engine has no such chain. */
class FormulasTest {
    private static final HyperExponential MIXED = HyperExponential.of(new double[] {0.8, 0.2}, new double[] {1.6, 0.4});

    @ParameterizedTest
    @CsvSource({
        "0.9, 0, 10, true",
        "1, 3, 7, true",
        "1.02, 5, 20, true",
        "0.2, 60, 5, false",
        "3, 0, 4, false",
        "0, 4, 2, false"
    })
    void morsesSeriesIsTheUnlimitedQueueUntilItFills(double load, int initial, double time, boolean summable) {
        MorseSeries series = MorseSeries.of(2 * load, 2, 127);
        Distribution expected = last(QueueType.mm1(), Start.of(initial), Slice.of(time, 2 * load, 2))
                .queue();
        Distribution actual = series.after(initial, time);
        assertEquals(summable, series.isSummable(initial, time));
        for (int n = 0; n <= 127; n++) {
            assertEquals(expected.probability(n), actual.probability(n), 1e-12);
        }
    }

    @Test
    void morsesSeriesLosesArrivalsThatFindItFull() {
        // One place is the two-state chain, which relaxes at the sum of its rates.
        MorseSeries one = MorseSeries.of(3, 2, 1);
        close(
                0.6 + (0.25 - 0.6) * Math.exp(-5 * 0.3),
                one.after(Distribution.of(0.75, 0.25), 0.3).probability(1));
        close(8.0 / 15, MorseSeries.of(2, 1, 3).after(0, 1e6).probability(3));
        close(-Math.expm1(-3), MorseSeries.of(3, 0, 1).after(0, 1).probability(1));
        close(1, MorseSeries.of(1e3, 1, 500).after(0, 1e9).tail(490));
    }

    @Test
    void morsesSeriesGivesWayWhereRoundingWouldShowInTheMoments() {
        assertEquals(1e-12, MorseSeries.of(1, 1, 5).after(0, 1e-12).mean(), 1e-21);
        // Far from both ends the queue is a free walk.
        assertEquals(2, MorseSeries.of(1, 1, 1000).after(500, 1).variance(), 2e-9);
    }

    @Test
    void inputsThatNoQueueCouldHaveAreRefused() {
        QueueBalance balance = QueueBalance.of(10, 1, 2);
        refused(Kind.INVALID, "utilisation is 1, but must be at most 0.5", () -> balance.mean(1));
        assertTrue(balance.variance(2, 20).isEmpty());
        refused(Kind.INVALID, "arrivalRate × duration", () -> QueueBalance.of(1e300, 1e300, 1));
        refused(Kind.LIMIT, "serviceVariation", () -> PollaczekKhinchin.of(0.5).withService(1e200));
        refused(Kind.INVALID, "rates", () -> HyperExponential.of(new double[] {1}, new double[] {1e-320}));
    }

    @Test
    void aLongSliceOfWideBatchesNearCapacityKeepsTheBalanceOfMoments() {
        // The change in E[N²] + E[N] is ((k + 1) λ - 2 (μ - λ) D) t.
        PollaczekKhinchin settled = PollaczekKhinchin.of(0.99).withBatch(60);
        double moments = settled.variance() + settled.mean() * (settled.mean() + 1);
        SliceResult slice = last(QueueType.bulkArrivals(60), Start.empty(), Slice.of(2e8, 0.99, 1));
        close((61 * 0.99 - moments / 2e8) / 0.02, slice.timeAverage());
    }

    @ParameterizedTest
    @CsvSource({"0.6", "1", "1.3"})
    void theVarianceFormulasHoldAtAnyLoad(double load) {
        Start start = Start.of(Distribution.of(0.5, 0, 0, 0, 0.5));
        QueueBalance balance = QueueBalance.of(9, 4 * load, 4).withStart(2, 4);
        SliceResult random = last(QueueType.mm1(), start, Slice.of(9, 4 * load, 4));
        close(
                random.queue().variance(),
                balance.variance(random.queue().mean(), random.timeAverage()).orElseThrow());
        SliceResult regular = last(QueueType.relaxedSignal(1), start, Slice.of(9, 4 * load, 4));
        close(
                regular.queue().variance(),
                balance.overflowVariance(regular.queue().mean(), regular.timeAverage())
                        .orElseThrow());
    }

    @Test
    void theMeanFormulasHoldAtEquilibriumAndInSaturation() {
        close(3, QueueBalance.of(9, 3, 4).withStart(3, 12).mean(0.75));
        SliceResult stepped = last(QueueType.mm1(), Start.of(200), Slice.of(9, 5, 4));
        QueueBalance balance = QueueBalance.of(9, 5, 4).withStart(200, 0);
        close(stepped.queue().mean(), balance.saturatedMean());
        close(stepped.timeAverage(), balance.saturatedTimeAverage());
        close(stepped.queue().variance(), balance.saturatedVariance());
        close(2.5, QueueBalance.of(10, 0, 2).withStart(10, 0).saturatedTimeAverage());
    }

    @Test
    void relaxationTimesAreThoseOfTheSteppedQueue() {
        // Late on, the gap to equilibrium shrinks as exp(-t/τ) / t^1.5.
        double time = Relaxation.of(0.5, 2).time();
        double early = 1.0 / 3
                - last(QueueType.mm1(), Start.empty(), Slice.of(30, 0.5, 2))
                        .queue()
                        .mean();
        double late = 1.0 / 3
                - last(QueueType.mm1(), Start.empty(), Slice.of(36, 0.5, 2))
                        .queue()
                        .mean();
        assertEquals(time, 6 / (Math.log(early / late) - 1.5 * Math.log(1.2)), 0.02 * time);

        // At first, one stage of service is lost or one vehicle gained at the initial rate.
        double gained = last(QueueType.erlangService(3), Start.of(5), Slice.of(1e-7, 0.5, 2))
                .queue()
                .tail(5);
        assertEquals(1e-7 / Relaxation.of(0.5, 2).initialTime(3), gained + 3 * 2e-7, 1e-12);
        close(0.4, Relaxation.of(0.5, 2).initialTime());
    }

    @Test
    void theRunLengthIsWhatASimulationNeeds() {
        Relaxation relaxation = Relaxation.of(0.5, 1);
        // The last round takes all but the first's 32 batches of about 2,000 events.
        Simulation fixed = new Simulation(3, 1e-9, 1_064_000);
        double halfWidth = ENGINE.solve(Equilibrium.of(0.5, 1).simulated(fixed))
                .queue()
                .mean()
                .halfWidth();
        assertEquals(halfWidth, 2.04 * relaxation.standardError(1e6 / 1.5), 0.35 * halfWidth);
        close(0.01, 1.959963984540054 * relaxation.standardError(relaxation.eventsFor(0.01)));
    }

    @Test
    void pollaczekKhinchinHoldsForMixedService() {
        double load = 0.3;
        // Arrivals in an exponential time are geometric.
        IntToDoubleFunction arrivals = n -> 0.8 * geometric(load / 1.6, n) + 0.2 * geometric(load / 0.4, n);
        close(1, MIXED.mean());
        close(0.8 / 2.56 + 0.2 / 0.16, MIXED.randomness());
        agreesWithDepartures(PollaczekKhinchin.of(load).withService(MIXED.variation(), MIXED.skewness()), arrivals);
    }

    @Test
    void pollaczekKhinchinHoldsForBatchesOfPoissonSize() {
        // In a regular service, 0.4 batches arrive, of mean size 0.5.
        IntToDoubleFunction arrivals = n -> (n == 0 ? Math.exp(-0.4) : 0)
                + IntStream.range(1, 25)
                        .mapToDouble(batches -> poisson(0.4, batches) * poisson(0.5 * batches, n))
                        .sum();
        agreesWithDepartures(PollaczekKhinchin.of(0.2).withService(0).withDispersion(1.5), arrivals);
        assertTrue(PollaczekKhinchin.of(0.2).withDispersion(1.5).isExact());
        assertFalse(PollaczekKhinchin.of(0.2).withDispersion(0.5).isExact());
    }

    @Test
    void theRootGivesTheQueueThatArrivalsFind() {
        agreesWithArrivals(GeneralArrivals.scheduled(0.6), n -> poisson(1 / 0.6, n));
        agreesWithArrivals(
                GeneralArrivals.hyperExponential(0.3, MIXED),
                n -> 0.8 * geometric(1 / 0.3 / 1.6, n) + 0.2 * geometric(1 / 0.3 / 0.4, n));
        assertEquals(0, GeneralArrivals.scheduled(0).queue().mean());
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 0.5", "4, 4, 0.6", "15, 5, 0.7", "3, 0, 0.5"})
    void appendixDIsTheSignalSteppedSlotBySlot(int green, int red, double load) {
        double share = (double) green / (green + red);
        double[] arrivals = IntStream.range(0, 16)
                .mapToDouble(n -> poisson(share * load, n))
                .toArray();
        double[] p = new double[70];
        p[0] = 1;
        double[] means = new double[red + green];
        for (int slot = 0; slot < 250 * means.length; slot++) {
            p = stepped(p, arrivals, 1, slot % means.length < red ? 0 : -1);
            means[slot % means.length] = mean(p);
        }
        SignalEquilibrium signal = SignalEquilibrium.of(green, load);
        close(mean(p), signal.meanOverflow(share));
        close(red == 0 ? mean(p) : means[red - 1], signal.meanAtEndOfRed(share));
        close(Arrays.stream(means).average().orElseThrow(), signal.meanQueue(share));
    }

    @Test
    void manyServersDoNotOverflow() {
        MultiServer servers = MultiServer.of(400, 0.7);
        Distribution stepped =
                last(QueueType.mmc(400), Start.of(280), Slice.of(40, 280, 400)).queue();
        close(stepped.mean(), servers.mean());
        close(stepped.variance(), servers.variance());
    }

    @Test
    void badInputIsRefusedByName() {
        refused(Kind.UNSTABLE, "capacity", () -> PollaczekKhinchin.of(1));
        refused(Kind.INVALID, "load is NaN", () -> GeneralArrivals.scheduled(Double.NaN));
        refused(Kind.INVALID, "serviceSkewness", () -> PollaczekKhinchin.of(0.5).withService(2, 0));
        refused(Kind.INVALID, "initial is 4", () -> MorseSeries.of(1, 1, 3).after(4, 1));
        refused(Kind.INVALID, "rates[1]", () -> HyperExponential.of(new double[] {0.5, 0.5}, new double[] {1, 0}));
        refused(Kind.INVALID, "greenShare", () -> SignalEquilibrium.of(3, 0.5).meanQueue(2));
    }

    /** Steps the chain of (3.2.7), from one departure to the next. */
    private static void agreesWithDepartures(PollaczekKhinchin formula, IntToDoubleFunction arrivalChance) {
        double[] arrivals = IntStream.range(0, 60).mapToDouble(arrivalChance).toArray();
        double[] waiting = new double[90];
        waiting[0] = 1;
        for (int i = 0; i < 400; i++) {
            waiting = stepped(waiting, arrivals, 1, -1);
        }
        double[] present = stepped(waiting, arrivals, 1, 0);
        close(mean(present), formula.mean());
        close(variance(present), formula.variance());
        close(mean(waiting), formula.withoutUnitInService().mean());
        close(variance(waiting), formula.withoutUnitInService().variance());
    }

    /** Steps the queue from one arrival to the next. */
    private static void agreesWithArrivals(GeneralArrivals formula, IntToDoubleFunction serviceChance) {
        double[] services = IntStream.range(0, 300).mapToDouble(serviceChance).toArray();
        double[] found = new double[45];
        found[0] = 1;
        for (int i = 0; i < 250; i++) {
            found = stepped(found, services, -1, 1);
        }
        close(1 - found[0], formula.root());
        close(mean(found), formula.queueOnArrival().mean());
    }

    /** Returns the distribution of max(N + sign × count + shift, 0). */
    private static double[] stepped(double[] p, double[] count, int sign, int shift) {
        double[] next = new double[p.length];
        for (int n = 0; n < p.length; n++) {
            for (int k = 0; k < count.length; k++) {
                next[Math.max(0, Math.min(p.length - 1, n + sign * k + shift))] += p[n] * count[k];
            }
        }
        return next;
    }

    private static double mean(double[] p) {
        return Distribution.of(p).mean();
    }

    private static double variance(double[] p) {
        return Distribution.of(p).variance();
    }

    private static double poisson(double mean, int n) {
        return PoissonDistribution.of(mean).probability(n);
    }

    private static double geometric(double mean, int n) {
        return Math.pow(mean / (1 + mean), n) / (1 + mean);
    }
}
