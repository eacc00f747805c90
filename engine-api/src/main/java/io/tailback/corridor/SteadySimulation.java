package io.tailback.corridor;

import io.tailback.Estimate;
import io.tailback.Simulation;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.QueueTally;
import io.tailback.internal.simulation.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Long-run estimates from a {@link Simulator} that starts empty. A jam may take longer to form, or to clear, than any run
 * lasts, and batches cannot show that; so a short second run starts full, and the result warns if the two disagree.
 */
final class SteadySimulation {
    /** With this many events in a batch, the shortest run sees about a million people, and so a jam that is that rare. */
    private static final long FIRST_BATCH = 40_000;

    private static final long MOST_PLACES = 20_000_000;

    /** Below this rate, the length of a run could overflow. */
    private static final double LEAST_RATE = 1e-100;

    private static final double DISAGREEMENT = 0.03;

    private final Layout layout;
    private final Simulation settings;
    private final Computation computation;
    private final Dice dice;
    private final Simulator simulator;
    private final boolean idle;

    /** What one round saw. */
    private record Round(
            List<LinkEstimate> links, Estimate throughput, Estimate lost, int bottleneck, QueueTally occupancy) {}

    private SteadySimulation(Layout layout, Simulation settings, Computation computation) {
        if (layout.places > MOST_PLACES) {
            throw Checks.limit(
                    "links hold " + layout.places + " places in all, past a simulation's limit of " + MOST_PLACES);
        }
        double busiest = IntStream.range(0, layout.size)
                .mapToDouble(layout::arrivalRate)
                .max()
                .orElse(0);
        if (busiest > 0 && busiest < LEAST_RATE) {
            throw Checks.outOfRange(
                    "arrivalRate", busiest, "0, or at least " + Checks.show(LEAST_RATE) + " to simulate");
        }
        this.layout = layout;
        this.settings = settings;
        this.computation = computation;
        idle = busiest == 0;
        dice = new Dice(settings.seed());
        simulator = new Simulator(layout, dice, computation);
    }

    static CorridorEstimate corridor(Corridor corridor, Simulation settings, Computation computation) {
        Layout layout =
                new Layout(List.of(new Network.Member("corridor", corridor.link(), corridor.arrivalRate())), List.of());
        Rounds.Outcome<Round> outcome = new SteadySimulation(layout, settings, computation)
                .run(true, round -> round.links.get(0).mean());
        Round round = outcome.measures();
        return new CorridorEstimate(round.links.get(0), round.occupancy.estimate(), outcome.solver());
    }

    static NetworkEstimate network(Layout layout, Simulation settings, Computation computation) {
        Rounds.Outcome<Round> outcome =
                new SteadySimulation(layout, settings, computation).run(false, Round::throughput);
        Round round = outcome.measures();
        return new NetworkEstimate(
                layout.inGivenOrder(round.links),
                round.throughput,
                round.lost,
                layout.id(round.bottleneck),
                outcome.solver());
    }

    private Rounds.Outcome<Round> run(boolean tabulate, Function<Round, Estimate> main) {
        // A batch is counted in turnovers of every place, so that a budget too small to fill the links is refused.
        long unit = Math.max(1, layout.places / 8);
        long firstSize = Math.max(8, FIRST_BATCH / unit);
        Rounds.Outcome<Round> outcome = Rounds.run(
                settings, computation, firstSize, (double) unit, size -> round(simulator, size * unit, tabulate), main);
        List<String> warnings = new ArrayList<>(outcome.solver().warnings());
        long probe = Math.min(firstSize * unit / 8, settings.maxEvents() / (16 * Rounds.BATCHES));
        String disagreement = idle ? null : startFull(Math.max(probe, unit), outcome.measures().throughput);
        if (disagreement != null) {
            warnings.add(disagreement);
        }
        SolverReport solver =
                computation.report("simulation", main.apply(outcome.measures()).halfWidth(), warnings);
        return new Rounds.Outcome<>(outcome.measures(), solver);
    }

    private @Nullable String startFull(long events, Estimate fromEmpty) {
        Simulator jammed = new Simulator(layout, dice, computation);
        jammed.fill();
        round(jammed, events, false);
        Estimate fromFull = round(jammed, events, false).throughput;
        double allowed = DISAGREEMENT * fromEmpty.value() + 2 * (fromEmpty.halfWidth() + fromFull.halfWidth());
        if (Math.abs(fromFull.value() - fromEmpty.value()) <= allowed) {
            return null;
        }
        return String.format(
                Locale.ROOT,
                "The result depends on the start: these figures are from empty, but a shorter run from full carried"
                        + " %.3g, not %.3g. Jams form or clear too rarely for the half-widths to cover that.",
                fromFull.value(),
                fromEmpty.value());
    }

    private Round round(Simulator running, long events, boolean tabulate) {
        List<LinkTotals> totals = IntStream.range(0, layout.size)
                .mapToObj(link -> new LinkTotals())
                .toList();
        Ratio throughput = new Ratio();
        Ratio lost = new Ratio();
        QueueTally occupancy = new QueueTally();
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            if (idle) {
                occupancy.add(0, 1);
            } else {
                running.run(events, tabulate ? occupancy : null);
            }
            occupancy.endBatch();
            double turnedAway = 0;
            for (Crowd crowd : running.crowds) {
                totals.get(crowd.number).add(crowd, running.duration);
                turnedAway += crowd.arrivalRate * crowd.fullTime;
            }
            throughput.add((double) running.exits, running.duration);
            lost.add(turnedAway, running.duration);
        }
        List<LinkEstimate> links = new ArrayList<>();
        double[] restricted = new double[layout.size];
        double[] flows = new double[layout.size];
        double[] loads = new double[layout.size];
        for (int link = 0; link < layout.size; link++) {
            LinkEstimate estimate = totals.get(link).estimate(layout, running.crowds[link]);
            links.add(estimate);
            flows[link] = estimate.throughput().value();
            loads[link] = estimate.load().value();
            restricted[link] =
                    flows[link] * totals.get(link).fullUnheld.estimate(0).value();
            computation.worked(1000);
        }
        return new Round(
                links, throughput.estimate(0), lost.estimate(0), Bottleneck.of(restricted, flows, loads), occupancy);
    }

    private static final class LinkTotals {
        private final Ratio blocking = new Ratio();
        private final Ratio fullUnheld = new Ratio();
        private final Ratio throughput = new Ratio();
        private final Ratio mean = new Ratio();
        private final Ratio meanTime = new Ratio();

        void add(Crowd crowd, double duration) {
            blocking.add(crowd.fullTime, duration);
            fullUnheld.add(crowd.fullUnheldTime, duration);
            throughput.add((double) crowd.departures, duration);
            mean.add(crowd.personTime, duration);
            meanTime.add(crowd.personTime, (double) crowd.departures);
        }

        LinkEstimate estimate(Layout layout, Crowd crowd) {
            Link link = layout.link(crowd.number);
            return new LinkEstimate(
                    layout.id(crowd.number),
                    link,
                    crowd,
                    blocking.estimate(0),
                    throughput.estimate(0),
                    mean.estimate(0),
                    meanTime.estimate(link.freeTime()));
        }
    }
}
