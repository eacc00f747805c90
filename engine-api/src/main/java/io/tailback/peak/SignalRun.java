package io.tailback.peak;

import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.simulation.Dice;
import io.tailback.peak.internal.Counts;
import io.tailback.peak.internal.Cycle;
import java.util.function.IntSupplier;

/** Simulates a signal's cycle model, arrival by arrival. */
final class SignalRun implements Run {
    private final SignalQueue signal;
    private final Cycle cycle;
    private final Dice dice;
    private final Computation computation;
    private final double startPhase;
    private final IntSupplier startOverflow;
    private final IntSupplier startInRed;
    private final IntSupplier startInGreen;
    private final IntSupplier startEndOfRed;
    private double phase;
    private int overflow;
    private int inRed;
    private int inGreen;
    private int endOfRed;

    SignalRun(SignalQueue signal, QueueState start, Dice dice, Computation computation) {
        this.signal = signal;
        this.cycle = signal.cycle();
        this.dice = dice;
        this.computation = computation;
        TabulatedDistribution lastRed = start.endOfRed();
        startPhase = start.phase();
        startOverflow = Run.draws(start.states(), dice);
        startInRed = Run.draws(Counts.poisson(start.arrivalsInRed(), 1e-18), dice);
        startInGreen = Run.draws(Counts.poisson(Math.max(0, start.arrivals() - start.arrivalsInRed()), 1e-18), dice);
        startEndOfRed = lastRed == null ? () -> 0 : Run.draws(lastRed, dice);
    }

    @Override
    public void restart() {
        phase = startPhase;
        overflow = startOverflow.getAsInt();
        inRed = startInRed.getAsInt();
        inGreen = startInGreen.getAsInt();
        endOfRed = startEndOfRed.getAsInt();
    }

    @Override
    public void advance(Traffic traffic, Readings readings) {
        if (traffic.capacity() == 0 && traffic.arrivals() > 0) {
            closed(traffic, readings);
        } else if (signal.relaxed) {
            atRandomMoments(traffic, readings);
        } else {
            byCycles(traffic, readings);
        }
        readings.ended(overflow, endOfRed);
    }

    private void closed(Traffic traffic, Readings readings) {
        overflow += inRed + inGreen;
        inRed = 0;
        inGreen = 0;
        for (double left = 1; left > 0; ) {
            double lasts = Math.min(left, dice.exponential(traffic.arrivals()));
            readings.held(overflow, lasts);
            readings.cycleAverage.add(overflow, lasts);
            left -= lasts;
            overflow += left > 0 ? 1 : 0;
            computation.worked(20);
        }
        endOfRed = overflow;
    }

    private void atRandomMoments(Traffic traffic, Readings readings) {
        double cycles = traffic.services() / signal.perCycle;
        for (double left = 1; left > 0; ) {
            double lasts = Math.min(left, dice.exponential(cycles));
            readings.held(overflow, lasts);
            left -= lasts;
            if (left > 0) {
                runTo(1, traffic.arrivals() / cycles, 1, readings);
                endCycle();
            }
        }
    }

    private void byCycles(Traffic traffic, Readings readings) {
        double reached = traffic.phaseReached(phase, signal.perCycle);
        double span = reached - phase;
        long completed = (long) reached;
        for (long i = 0; i < completed; i++) {
            double share = (1 - phase) / span;
            runTo(1, share * traffic.arrivals(), share, readings);
            endCycle();
            readings.held(overflow, 1);
            readings.red(endOfRed);
        }
        double share = completed == 0 ? 1 : (reached - completed) / span;
        runTo(reached - completed, share * traffic.arrivals(), share, readings);
        if (completed == 0) {
            readings.held(overflow, 1);
        }
    }

    /** Lets vehicles arrive up to a phase. Between arrivals the measures are read at one random moment, without bias. */
    private void runTo(double to, double arrivals, double weight, Readings readings) {
        double length = to - phase;
        for (double left = 1; left > 0; ) {
            double lasts = Math.min(left, dice.exponential(arrivals));
            double moment = to - (left - dice.uniform() * lasts) * length;
            int place = overflow + inRed + inGreen;
            readings.cycleAverage.add(cycle.queueAt(place, moment), weight * lasts);
            readings.delay.add(cycle.waitAt(place, moment) * signal.perCycle, weight * lasts);
            left -= lasts;
            if (left > 0 && to - left * length < cycle.red()) {
                inRed++;
            } else if (left > 0) {
                inGreen++;
            }
            computation.worked(30);
        }
        phase = to;
    }

    private void endCycle() {
        endOfRed = overflow + inRed;
        overflow = Math.max(0, endOfRed + inGreen - (int) (signal.perCycle + dice.uniform()));
        inRed = 0;
        inGreen = 0;
        phase = 0;
    }
}
