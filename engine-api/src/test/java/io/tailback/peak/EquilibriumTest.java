package io.tailback.peak;

import static io.tailback.peak.Expect.ENGINE;
import static io.tailback.peak.Expect.close;
import static io.tailback.peak.Expect.refused;
import static io.tailback.peak.Expect.settled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Distribution;
import io.tailback.TailbackException.Kind;
import io.tailback.formulas.GeneralArrivals;
import io.tailback.formulas.MultiServer;
import io.tailback.formulas.PollaczekKhinchin;
import io.tailback.formulas.SignalEquilibrium;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EquilibriumTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e-6, 0.1, 0.5, 0.9, 0.9999, 1 - 1e-12})
    void everyTypeAgreesWithItsClosedForm(double load) {
        PollaczekKhinchin random = PollaczekKhinchin.of(load);
        same(random, settled(QueueType.mm1(), load));
        same(random.withService(0).withoutUnitInService(), settled(QueueType.signal(1), load));
        for (int k : new int[] {1, 2, 7, 150}) {
            same(random.withService(1 / Math.sqrt(k)), settled(QueueType.erlangService(k), load));
            same(random.withBatch(k), settled(QueueType.bulkArrivals(k), load));

            MultiServer servers = MultiServer.of(k, load);
            Distribution queue = settled(QueueType.mmc(k), load).queue();
            close(servers.p0(), queue.p0());
            close(servers.waitingChance(), queue.tail(k - 1));
            close(servers.mean(), queue.mean());
            close(servers.variance(), queue.variance());

            // The root's equation loses digits as the load nears 1, which the chain's does not.
            if (load <= 0.9999) {
                GeneralArrivals erlang = GeneralArrivals.erlang(load, k);
                Distribution regular =
                        settled(QueueType.erlangArrivals(k), load).queue();
                close(erlang.queue().mean(), regular.mean());
                close(erlang.queue().variance(), regular.variance());
                close(
                        erlang.root(),
                        settled(QueueType.bulkService(k), load).queue().tail(k - 1));
            }
        }
    }

    @Property(tries = 40, seed = "6")
    void aSignalAgreesWithTheRootsOfAppendixD(
            @ForAll @IntRange(min = 1, max = 120) int greenCapacity,
            @ForAll @IntRange(min = 1, max = 999) int perMille) {
        double expected = SignalEquilibrium.of(greenCapacity, perMille / 1000.0).meanOverflow();
        Distribution overflow =
                settled(QueueType.signal(greenCapacity), perMille / 1000.0).queue();
        assertEquals(expected, overflow.mean(), 1e-10 * expected + 1e-14 * greenCapacity);
    }

    @Test
    void aGreenCapacityOf500WorksAtALoadOf99Percent() {
        EquilibriumResult result = settled(QueueType.signal(500), 0.99);
        close(SignalEquilibrium.of(500, 0.99).meanOverflow(), result.queue().mean());
        assertTrue(result.solver().accuracy().orElseThrow() < 1e-14);
    }

    @Test
    void aRareOverflowKeepsItsDigits() {
        // An overflow almost never meets another, so it is what one cycle leaves from empty.
        close(
                PoissonDistribution.of(4).survivalProbability(40),
                settled(QueueType.signal(40), 0.1).queue().tail(0));
    }

    @Test
    void aFarTailIsComputedDirectly() {
        close(Math.pow(0.5, 901), settled(QueueType.mm1(), 0.5).queue().tail(900));
    }

    @Test
    void aLoneVehicleTakesItsOwnServiceTime() {
        close(1, settled(QueueType.erlangArrivals(3), 0).meanDelay().orElseThrow());
        close(3, settled(QueueType.mmc(3), 0).meanDelay().orElseThrow());
        // It meets the red 5 times in 9, and then waits half of it.
        QueueType signal = QueueType.timedSignal(90, 40, 0.5);
        close(25.0 * 5 / 9, settled(signal, 0).meanDelay().orElseThrow());
        close(25.0 * 5 / 9, settled(signal, 1e-12).meanDelay().orElseThrow());
    }

    @Test
    void noDemandIsNoQueueAndTooMuchIsUnstable() {
        for (QueueType type : List.of(QueueType.mm1(), QueueType.erlangArrivals(2), QueueType.signal(2.5))) {
            EquilibriumResult idle = ENGINE.solve(Equilibrium.of(0, 0).withQueue(type));
            assertEquals(1, idle.queue().p0());
            assertTrue(idle.meanDelay().isEmpty());
            refused(
                    Kind.UNSTABLE,
                    "capacity 2",
                    () -> ENGINE.solve(Equilibrium.of(2, 2).withQueue(type)));
        }
        refused(Kind.INVALID, "arrivalRate", () -> Equilibrium.of(Double.NaN, 1));
    }

    private static void same(PollaczekKhinchin expected, EquilibriumResult actual) {
        close(expected.mean(), actual.queue().mean());
        close(expected.variance(), actual.queue().variance());
    }
}
