package io.tailback.tollbooth;

import io.tailback.Simulation;
import io.tailback.internal.Computation;
import io.tailback.internal.analytic.Algebra;
import io.tailback.internal.analytic.Matrix;
import io.tailback.internal.simulation.Dice;
import io.tailback.internal.simulation.Rounds;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/**
 * The lane, vehicle by vehicle, from its two rules: drive as far forward as you can, and leave when served and the way
 * is clear. It knows nothing of batches or clearing times.
 */
final class LaneSimulation {
    private static final int FIRST_VEHICLES = 500;

    private final Tollbooths problem;
    private final Simulation settings;
    private final Computation computation;
    private final Dice dice;
    private final double capacity;
    private final int booths;

    /** With no arrivals, each vehicle that is simulated has the lane to itself. */
    private final boolean alone;

    private final Walk arrivals;
    private final Walk[] services;
    private final DiscreteSampler[] firstPhases;

    /** When each waiting vehicle arrived. */
    private final Deque<Double> line = new ArrayDeque<>();

    private final double[] waited;
    private final double[] service;
    private final double[] served;
    private final boolean[] serving;

    /** The occupied booths are those from the front up to, but not including, the back. */
    private int front;

    private int back;
    private double now;
    private double nextArrival;

    LaneSimulation(Tollbooths problem, Simulation settings, Computation computation) {
        this.problem = problem;
        this.settings = settings;
        this.computation = computation;
        capacity =
                Solver.stable(problem, Services.NEAR, new Algebra(computation)).capacity();
        dice = new Dice(settings.seed());
        List<PhaseType> servers = problem.servers();
        booths = servers.size();
        alone = problem.arrivals().areNone();
        arrivals = new Walk(problem.arrivals().d0, problem.arrivals().d1);
        arrivals.phase = sampler(problem.arrivals().stationary).sample();
        services = servers.stream().map(s -> new Walk(s.moves, s.exit)).toArray(Walk[]::new);
        firstPhases = servers.stream().map(s -> sampler(s.start)).toArray(DiscreteSampler[]::new);
        waited = new double[booths];
        service = new double[booths];
        served = new double[booths];
        serving = new boolean[booths];
    }

    TollboothEstimate run() {
        nextArrival = alone ? 0 : arrivals.toNextEnd();
        Rounds.Outcome<Observations> outcome = Rounds.run(
                settings,
                computation,
                FIRST_VEHICLES,
                eventsPerVehicle(),
                this::round,
                seen -> new TimeEstimate(seen.sojourns).mean());
        return new TollboothEstimate(
                capacity, problem.arrivals().rate() / capacity, outcome.measures(), outcome.solver());
    }

    /** Counts every change of phase as an event, so that the budget bounds the work however fast phases change. */
    private double eventsPerVehicle() {
        Algebra algebra = new Algebra(computation);
        Arrivals stream = problem.arrivals();
        return (alone ? 1 : stream.stationary.dot(Matrix.row(arrivals.rates)) / stream.rate())
                + problem.servers().stream()
                        .distinct()
                        .mapToDouble(s -> algebra.times(s.start, algebra.occupation(s.moves))
                                .dot(Matrix.row(leaving(s.moves))))
                        .max()
                        .orElseThrow();
    }

    private Observations round(long vehicles) {
        Observations seen =
                new Observations(booths, booths / capacity, problem.arrivals().rate());
        for (int batch = 0; batch < Rounds.BATCHES; batch++) {
            seen.startBatch();
            for (long gone = 0; gone < vehicles; ) {
                gone += alone ? serveAlone(seen) : step(seen);
            }
            seen.endBatch();
        }
        return seen;
    }

    private int serveAlone(Observations seen) {
        for (Moment moment : Moment.values()) {
            seen.count(moment, 0, 0, 1);
        }
        seen.left(0, 0, drawService(0), 0);
        return 1;
    }

    /** Moves to the next event, and returns how many vehicles leave at it. */
    private int step(Observations seen) {
        int ending = -1;
        double next = nextArrival;
        for (int booth = front; booth < back; booth++) {
            if (serving[booth] && served[booth] < next) {
                ending = booth;
                next = served[booth];
            }
        }
        computation.worked(50L + back - front);
        seen.count(Moment.ANY_TIME, line.size(), back - front, next - now);
        // The clock starts again when the lane is empty, so that short services keep their digits.
        now = front == back ? 0 : next;
        if (ending < 0) {
            seen.count(Moment.ARRIVAL, line.size(), back - front, 1);
            line.add(now);
            nextArrival = now + arrivals.toNextEnd();
            driveUp();
            return 0;
        }
        serving[ending] = false;
        int gone = 0;
        for (; front < back && !serving[front]; front++, gone++) {
            seen.left(front, waited[front], service[front], now - served[front]);
        }
        driveUp();
        seen.count(Moment.AFTER_SERVICE, line.size(), back - front, 1);
        return gone;
    }

    private void driveUp() {
        if (front == back) {
            front = 0;
            back = 0;
        }
        for (; back < booths && !line.isEmpty(); back++) {
            waited[back] = now - line.remove();
            service[back] = drawService(back);
            served[back] = now + service[back];
            serving[back] = true;
        }
    }

    private double drawService(int booth) {
        services[booth].phase = firstPhases[booth].sample();
        return services[booth].toNextEnd();
    }

    private DiscreteSampler sampler(Matrix weights) {
        return GuideTableDiscreteSampler.of(dice.source(), weights.entries);
    }

    private static double[] leaving(Matrix generator) {
        return IntStream.range(0, generator.rows)
                .mapToDouble(i -> -generator.get(i, i))
                .toArray();
    }

    /** A chain of phases, with moves that pass unseen and moves that end a gap or a service. */
    private final class Walk {
        final double[] rates;
        int phase;
        private final DiscreteSampler[] moves;

        Walk(Matrix unseen, Matrix ending) {
            rates = leaving(unseen);
            moves = new DiscreteSampler[rates.length];
            Arrays.setAll(moves, from -> {
                Matrix weights = new Matrix(1, unseen.columns + ending.columns);
                weights.add(0, 0, unseen.block(from, 0, 1, unseen.columns));
                weights.add(0, unseen.columns, ending.block(from, 0, 1, ending.columns));
                // A phase that is never left leads only to itself.
                weights.set(0, from, rates[from] > 0 ? 0 : 1);
                return sampler(weights);
            });
        }

        double toNextEnd() {
            double time = 0;
            int move;
            do {
                time += dice.exponential(rates[phase]);
                move = moves[phase].sample();
                phase = move % rates.length;
                computation.worked(20);
            } while (move < rates.length);
            return time;
        }
    }
}
