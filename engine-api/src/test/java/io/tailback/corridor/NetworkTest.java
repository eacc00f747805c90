package io.tailback.corridor;

import static io.tailback.TailbackException.Kind.INVALID;
import static io.tailback.TailbackException.Kind.NUMERICAL;
import static io.tailback.corridor.Fixtures.ENGINE;
import static io.tailback.corridor.Fixtures.LEVEL;
import static io.tailback.corridor.Fixtures.PAPER;
import static io.tailback.corridor.Fixtures.assertClose;
import static io.tailback.corridor.Fixtures.assertRefused;
import static io.tailback.corridor.Fixtures.series;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
    @ParameterizedTest
    @CsvSource({
        "series, 0.8", "series, 1.2", "series, 2", "series, 6",
        "merge, 0.6", "merge, 0.95", "merge, 2", "merge, 3",
        "split, 0.7", "split, 1.05", "split, 2.5"
    })
    void theMethodIsWithinFivePercentOfSimulation(String shape, double rate) {
        Network.Builder builder = Network.builder().entrance("a", PAPER, rate);
        Network network = switch (shape) {
            case "series" -> series(rate, 2.5, 1.5);
            case "merge" ->
                builder.entrance("b", PAPER, rate)
                        .link("c", PAPER)
                        .route("a", "c", 1)
                        .route("b", "c", 1)
                        .build();
            default ->
                builder.link("b", Link.corridor(8, 1))
                        .link("c", Link.corridor(8, 2))
                        .route("a", "b", 0.7)
                        .route("a", "c", 0.3)
                        .build();
        };
        NetworkResult result = ENGINE.solve(network);
        NetworkEstimate estimate =
                ENGINE.solve(network.simulated(Simulation.seeded(1).withMaxEvents(300_000)));
        assertEquals(1, result.throughput() / estimate.throughput().value(), 0.05);
        assertEquals(estimate.bottleneck(), result.bottleneck());
        for (int i = 0; i < result.links().size(); i++) {
            assertEquals(
                    1,
                    result.links().get(i).mean()
                            / estimate.links().get(i).mean().value(),
                    0.15);
        }
    }

    @Test
    void aLightFeederKeepsItsFlowButWaitsItsTurn() {
        Network network = Network.builder()
                .entrance("heavy", PAPER, 2.2)
                .entrance("light", PAPER, 0.4)
                .link("exit", Link.corridor(8, 2))
                .route("heavy", "exit", 1)
                .route("light", "exit", 1)
                .build();
        LinkResult light = ENGINE.solve(network).link("light");
        LinkEstimate simulated = ENGINE.solve(
                        network.simulated(Simulation.seeded(1).withMaxEvents(300_000)))
                .links()
                .get(1);
        assertClose(0.4, light.throughput());
        assertEquals(1, light.meanTime() / simulated.meanTime().value(), 0.1);
    }

    @Test
    void aCriticalLoadWarns() {
        assertTrue(
                ENGINE.solve(series(1.4, 2.5, 1.5)).solver().warnings().get(0).contains("\"b\""));
        assertEquals(List.of(), ENGINE.solve(series(0.8, 2.5, 1.5)).solver().warnings());
        assertEquals(List.of(), ENGINE.solve(series(2, 2.5, 1.5)).solver().warnings());
    }

    @Test
    void aLinkThatTheFirstSurgeCouldJamWarns() {
        // Once "a" has jammed it sends "c" little, but until then it sends more than "c" can carry.
        Network network = Network.builder()
                .entrance("a", Link.corridor(12, 3.5, SpeedCurve.linear()), 7)
                .link("c", Link.corridor(20, 1.5, SpeedCurve.linear()))
                .route("a", "c", 1)
                .build();
        assertTrue(ENGINE.solve(network).solver().warnings().get(0).contains("\"c\""));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0.5, 1"})
    void aFullMergeWarnsOnlyIfItsSharingAffectsTheTotal(double share, int warnings) {
        Network network = Network.builder()
                .entrance("a", PAPER, 5)
                .entrance("b", PAPER, 5)
                .link("c", Link.corridor(8, 1))
                .route("a", "c", 1)
                .route("b", "c", share)
                .build();
        List<String> given = ENGINE.solve(network).solver().warnings();
        assertEquals(warnings, given.size());
        assertTrue(given.stream().allMatch(warning -> warning.contains("room in \"c\" is shared")));
    }

    @Test
    void aJamThatWouldTakeAgesToFormDoesNotCount() {
        Network network = Network.builder()
                .entrance("a", Link.corridor(8, 10, SpeedCurve.linear()), 1)
                .link("b", Link.corridor(8, 2.5, SpeedCurve.linear()))
                .route("a", "b", 1)
                .build();
        assertClose(1, ENGINE.solve(network).throughput());
    }

    @Test
    void theAnswerIsFreeFlowOrTheJamAndNeverTheirMean() {
        double jamFlow = 60 * Link.corridor(8, 1.5).speed(60) / 8;
        for (int hundredths = 130; hundredths <= 150; hundredths++) {
            double rate = hundredths / 100.0;
            double throughput = ENGINE.solve(series(rate, 2.5, 1.5)).throughput();
            assertEquals(throughput > 1.25 ? rate : jamFlow, throughput, 0.005);
        }
    }

    @Test
    void anEntranceThatWouldTakeAgesToJamFlowsFreelyAndWarns() {
        Link linear = Link.corridor(20, 2.5, SpeedCurve.linear());
        Network.Builder builder = Network.builder().entrance("a", linear, 3.2);
        assertClose(
                ENGINE.solve(Corridor.of(linear, 3.2)).throughput(),
                ENGINE.solve(builder.build()).throughput());

        Network network =
                builder.link("b", Link.corridor(8, 6)).route("a", "b", 1).build();
        NetworkResult result = ENGINE.solve(network);
        NetworkEstimate estimate =
                ENGINE.solve(network.simulated(Simulation.seeded(1).withMaxEvents(300_000)));
        assertEquals(1, result.throughput() / estimate.throughput().value(), 0.02);
        assertEquals(1, result.link("a").mean() / estimate.links().get(0).mean().value(), 0.05);
        assertTrue(result.solver().warnings().get(0).contains("\"a\""));
    }

    @Test
    void aWideExitLeavesTheEntranceAsItIsAlone() {
        LinkResult entrance = ENGINE.solve(series(2.7, 2.5, 20)).link("a");
        assertClose(0.01451632975021569, entrance.blocking());
        assertClose(29.204844748804813, entrance.mean());
    }

    @Test
    void aJamReachesBackThroughTenThousandLinks() {
        Network.Builder builder = Network.builder().entrance("0", Link.corridor(4, 2.5), 1.5);
        Link door = Link.corridor(4, 1);
        for (int i = 1; i < 10_000; i++) {
            builder.link("" + i, i == 9000 ? door : Link.corridor(4, 2.5)).route("" + (i - 1), "" + i, 1);
        }
        NetworkResult result = ENGINE.solve(builder.build());
        assertClose(20 * door.speed(20) / 4, result.throughput());
        assertEquals("9000", result.bottleneck());
        assertEquals(50, result.link("1").mean(), 0.5);
        assertTrue(result.link("9001").mean() < 5);
    }

    @Property(tries = 300, seed = "5")
    void anyNetworkConservesFlowInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = randomNetwork(random);
        NetworkResult result = ENGINE.solve(network);
        double admitted = 0;
        for (Network.Member member : network.links()) {
            LinkResult link = result.link(member.id());
            double entering = link.throughput();
            for (Network.Route route : network.routes()) {
                entering -= route.to().equals(member.id())
                        ? route.share() * result.link(route.from()).throughput()
                        : 0;
            }
            double rounding = 1e-9 * (member.arrivalRate() + link.throughput());
            assertEquals(member.arrivalRate() - link.lost(), entering, rounding);
            assertEquals(member.arrivalRate() * link.blocking(), link.lost(), rounding);
            assertTrue(link.blocking() >= 0 && link.blocking() <= 1 && link.load() <= 1 + 1e-9);
            assertTrue(link.mean() >= 0 && link.mean() <= link.link().capacity() * (1 + 1e-9));
            assertTrue(link.meanTime() >= link.link().freeTime() * (1 - 1e-9), () -> "too quick: " + link.meanTime());
            admitted += entering;
        }
        assertClose(admitted, result.throughput());
        assertTrue(Double.isFinite(ENGINE.solve(network.asPublished()).throughput()));

        List<Network.Member> links = new ArrayList<>(network.links());
        List<Network.Route> routes = new ArrayList<>(network.routes());
        Collections.shuffle(links, random);
        Collections.shuffle(routes, random);
        NetworkResult shuffled = ENGINE.solve(Network.of(links, routes));
        assertEquals(result.bottleneck(), shuffled.bottleneck());
        for (int i = 0; i < links.size(); i++) {
            assertEquals(
                    result.link(links.get(i).id()).mean(),
                    shuffled.links().get(i).mean());
        }
    }

    static Network randomNetwork(Random random) {
        List<SpeedCurve> curves =
                List.of(SpeedCurve.exponential(), SpeedCurve.exponential(), SpeedCurve.linear(), LEVEL);
        double[] scales = {0, 0, 0, 1, 1, 3, 3, 1e-12, 1e9};
        int size = 1 + random.nextInt(12);
        Network.Builder builder = Network.builder();
        for (int i = 0; i < size; i++) {
            Link link = Link.corridor(
                    1 + random.nextInt(12), 0.6 + random.nextInt(30) / 10.0, curves.get(random.nextInt(4)));
            builder.entrance("n" + i, link, random.nextDouble() * scales[random.nextInt(scales.length)]);
            double left = 1;
            for (int next = i + 1 + random.nextInt(2); next < size && left > 0; next += 1 + random.nextInt(4)) {
                double share = random.nextBoolean() ? left : left * random.nextDouble();
                builder.route("n" + i, "n" + next, share);
                left -= share;
            }
        }
        return builder.build();
    }

    @Test
    void notConvergingIsAnError() {
        Network diamond = Network.builder()
                .entrance("in", Link.corridor(8, 5), 3)
                .link("left", Link.corridor(8, 3))
                .link("right", Link.corridor(8, 3))
                .link("out", Link.corridor(8, 1))
                .route("in", "left", 0.7)
                .route("in", "right", 0.3)
                .route("left", "out", 1)
                .route("right", "out", 1)
                .build();
        assertClose(5 * Link.corridor(8, 1).speed(40), ENGINE.solve(diamond).throughput());
        assertRefused(NUMERICAL, "converge", () -> ENGINE.solve(diamond.withMaxIterations(1)));
        assertRefused(
                NUMERICAL,
                "converge",
                () -> ENGINE.solve(diamond.withMaxIterations(1).asPublished()));
    }

    @Test
    void equationEightIsThePrintedOneWhereThatDoesNotOverflow() {
        for (double load : new double[] {0.01, 1, 3}) {
            double root = Math.sqrt((load + 2) * (load + 2) - 4 * load);
            double r1 = (load + 2 - root) / 2;
            double r2 = (load + 2 + root) / 2;
            for (int c : new int[] {1, 2, 10, 200}) {
                double above = Math.pow(r2, c) - Math.pow(r1, c) - (Math.pow(r2, c - 1) - Math.pow(r1, c - 1));
                double below = Math.pow(r2, c + 1) - Math.pow(r1, c + 1) - (Math.pow(r2, c) - Math.pow(r1, c));
                assertClose(1 / (2 - load * above / below), PublishedExpansion.blockedAgain(load, c));
            }
            assertClose(1 / (2 - r1), PublishedExpansion.blockedAgain(load, 1e6));
        }
    }

    @Test
    void thePublishedEquationsLosePeopleBetweenLinks() {
        NetworkResult result = ENGINE.solve(series(2, 2.5, 1.5).asPublished());
        assertEquals(2, result.link("a").throughput(), 1e-6);
        // From the equations as printed, in 40 digits.
        assertClose(1.291406109200546, result.throughput());
        assertClose(8.09271918694405, result.link("a").meanTime());
        assertTrue(result.solver().warnings().get(0).contains("do not conserve"));
    }

    @Test
    void badNetworksAreRefusedByName() {
        assertRefused(
                INVALID,
                "cycle, \"",
                () -> three().route("a", "b", 1)
                        .route("b", "a", 0.5)
                        .route("b", "c", 0.5)
                        .build());
        assertRefused(
                INVALID,
                "\"c\" -> \"c\"",
                () -> three().route("c", "c", 0.1).route("c", "a", 0.1).build());
        assertRefused(
                INVALID,
                "routes[0].from is \"lobby\"",
                () -> three().route("lobby", "a", 1).build());
        assertRefused(
                INVALID,
                "\"b\", which is repeated",
                () -> three().link("b", PAPER).build());
        assertRefused(
                INVALID,
                "is repeated",
                () -> three().route("a", "b", 0.2).route("a", "b", 0.2).build());
        assertRefused(
                INVALID,
                "from \"a\" sum to 1.1",
                () -> three().route("a", "b", 0.6).route("a", "c", 0.5).build());
        assertRefused(
                INVALID, "share", () -> three().route("a", "b", Double.NaN).build());
        assertRefused(
                INVALID, "arrivalRate", () -> three().entrance("d", PAPER, -1).build());
        assertRefused(INVALID, "links is empty", () -> Network.builder().build());
    }

    private static Network.Builder three() {
        return Network.builder().entrance("a", PAPER, 1).link("b", PAPER).link("c", PAPER);
    }
}
