package io.tailback.peak;

import io.tailback.Estimate;
import io.tailback.QueueEstimate;
import io.tailback.Simulation;
import io.tailback.SolverReport;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.Rounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Simulates a peak by independent replications, and an equilibrium by batches of one long run. */
final class Simulator {
    private static final int FIRST_REPLICATIONS = 32;

    /** Batches are all but independent when each lasts this many relaxation times (see the thesis's Appendix F). */
    private static final int RELAXATIONS_PER_BATCH = 20;

    private record Round(List<SliceEstimate> slices, long replications) {}

    private Simulator() {}

    static PeakEstimate peak(Peak peak, Simulation settings, Computation computation) {
        QueueType type = peak.queue();
        QueueState start = new GeneralSolver(peak, computation).opening();
        List<Traffic> traffic =
                peak.slices().stream().map(slice -> Traffic.of(slice, type)).toList();
        double events = 0;
        double expected = start.states().mean() / type.statesPerVehicle();
        double tallied = 0;
        for (Traffic slice : traffic) {
            // Even a slice with no events takes as long as a few.
            events += events(type, slice) + 4;
            expected = Math.max(0, expected + slice.arrivals() - slice.services());
            tallied += expected;
        }
        Limits.checkLiveStates(tallied);
        Run run = run(type, start, settings, computation);
        Rounds.Outcome<Round> outcome = Rounds.run(
                settings,
                computation,
                FIRST_REPLICATIONS,
                events,
                size -> replicate(peak, traffic, run, size),
                round -> round.slices.stream()
                        .map(Simulator::main)
                        .max(Comparator.comparingDouble(Estimate::value))
                        .orElseThrow());
        return new PeakEstimate(outcome.measures().slices, outcome.measures().replications, outcome.solver());
    }

    private static Round replicate(Peak peak, List<Traffic> traffic, Run run, long size) {
        List<Readings> readings = Stream.generate(() -> new Readings(peak.queue(), false))
                .limit(traffic.size())
                .toList();
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            for (long replication = 0; replication < size; replication++) {
                run.restart();
                for (int i = 0; i < traffic.size(); i++) {
                    run.advance(traffic.get(i), readings.get(i));
                }
            }
            readings.forEach(Readings::endBatch);
        }
        List<SliceEstimate> slices = new ArrayList<>();
        double time = peak.start().time;
        for (Slice slice : peak.slices()) {
            time = Limits.timeAfter(time, slice.duration());
            slices.add(readings.get(slices.size()).estimate(slice, time));
        }
        return new Round(List.copyOf(slices), size * Rounds.BATCHES);
    }

    static EquilibriumEstimate equilibrium(Equilibrium problem, Simulation settings, Computation computation) {
        QueueType.checkStable(problem.arrivalRate(), problem.capacity());
        QueueType type = problem.queue();
        double load = problem.arrivalRate() == 0 ? 0 : problem.arrivalRate() / problem.capacity();
        // The unit of a run is one cycle, or the time to serve one vehicle.
        double unit = type.greenCapacity().orElse(1);
        double unitEvents = events(type, new Traffic(load * unit, unit, load, 1));
        double memory = 1 / type.pace(load * unit, unit).relaxations();
        if (type instanceof JumpQueue queue) {
            memory += queue.delay(0);
        }
        long firstSize = (long) Math.max(RELAXATIONS_PER_BATCH * memory, 2000 / unitEvents + 10);
        Run run = run(type, new QueueState(TabulatedDistribution.certain(0)), settings, computation);
        run.restart();
        Slice rates = Slice.of(0, problem.arrivalRate(), problem.capacity());
        Rounds.Outcome<SliceEstimate> outcome = Rounds.run(
                settings,
                computation,
                firstSize,
                unitEvents,
                size -> {
                    Readings readings = new Readings(type, true);
                    for (int batch = 0; batch < Rounds.BATCHES; batch++) {
                        run.advance(new Traffic(load * unit * size, unit * size, load, 1), readings);
                        readings.endBatch();
                    }
                    return readings.estimate(rates, 0);
                },
                Simulator::main);
        boolean brief = settings.maxEvents() < Rounds.BATCHES * unitEvents * RELAXATIONS_PER_BATCH * memory;
        return new EquilibriumEstimate(outcome.measures(), brief ? warned(outcome.solver(), load) : outcome.solver());
    }

    private static SolverReport warned(SolverReport solver, double load) {
        List<String> warnings = new ArrayList<>(solver.warnings());
        warnings.add("At a load of " + Checks.show(load) + " the queue settles too slowly for this budget, so the"
                + " estimates may be low by more than their half-widths; raise maxEvents.");
        return new SolverReport(solver.backend(), solver.method(), solver.seconds(), solver.accuracy(), warnings);
    }

    private static Estimate main(SliceEstimate slice) {
        QueueEstimate queue = slice.signal().map(SignalEstimate::endOfRed).orElse(slice.queue());
        return queue.mean();
    }

    private static double events(QueueType type, Traffic traffic) {
        double ticks = type.pace(traffic.arrivals(), traffic.services()).ticks();
        return type instanceof SignalQueue ? ticks + traffic.arrivals() : ticks;
    }

    private static Run run(QueueType type, QueueState start, Simulation settings, Computation computation) {
        Dice dice = new Dice(settings.seed());
        return type instanceof SignalQueue signal
                ? new SignalRun(signal, start, dice, computation)
                : new JumpRun((JumpQueue) type, start, dice, computation);
    }
}
