package io.tailback.peak;

import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.peak.internal.Counts;
import java.util.ArrayList;
import java.util.List;

/** Solves a peak for any queue type, on its banded chain. M/M/1 has a faster route of its own. */
final class GeneralSolver {
    /** A mean or variance below this needs a finer tolerance, to be right to 1e-9 of its size. */
    private static final double SMALL = 1e-4;

    private static final double SMALLEST = 1e-40;

    private final Peak peak;
    private final QueueType type;
    private final Computation computation;

    GeneralSolver(Peak peak, Computation computation) {
        this.peak = peak;
        this.type = peak.queue();
        this.computation = computation;
    }

    PeakResult solve() {
        List<Slice> slices = peak.slices();
        QueueState state = opening();
        double expected = state.states().mean();
        for (Slice slice : slices) {
            Traffic traffic = Traffic.of(slice, type);
            expected = type.pace(traffic.arrivals(), traffic.services()).check(expected);
        }
        List<SliceResult> results = new ArrayList<>(slices.size());
        double time = peak.start().time;
        double discarded = peak.start().discarded;
        for (Slice slice : slices) {
            computation.stage((double) results.size() / slices.size(), (results.size() + 1.0) / slices.size());
            computation.checkpoint();
            time = Limits.timeAfter(time, slice.duration());
            Traffic traffic = Traffic.of(slice, type);
            Step step = step(state, traffic, Uniformization.TOLERANCE);
            TabulatedDistribution queue = type.vehicles(step.state().states());
            double size = Math.min(queue.mean(), queue.variance());
            if (size < SMALL) {
                step = step(state, traffic, Uniformization.TOLERANCE * Math.max(SMALLEST, size));
                queue = type.vehicles(step.state().states());
            }
            state = step.state();
            discarded += step.discarded();
            results.add(new SliceResult(slice, time, queue, step.timeAverage(), step.delay(), step.signal()));
        }
        return new PeakResult(
                List.copyOf(results),
                new Start(type.vehicles(state.states()), time, discarded, type, state),
                computation.report(isByCycles() ? "cycle stepping" : "uniformization", discarded));
    }

    /** Returns the state in which the first slice starts. */
    QueueState opening() {
        Start start = peak.start();
        if (start.state != null) {
            return start.state;
        }
        Traffic first = Traffic.of(peak.slices().get(0), type);
        TabulatedDistribution states =
                start.queue != null ? Counts.times(start.queue, type.statesPerVehicle()) : equilibrium(first);
        return isByCycles()
                ? new CycleStepper((SignalQueue) type, first, 1e-25, computation).opening(states)
                : new QueueState(states);
    }

    private TabulatedDistribution equilibrium(Traffic first) {
        var states = type.equilibrium(first.arrivalRate(), first.capacity(), computation);
        double occupied = states.tail(type.statesPerVehicle() - 1);
        return states.tabulated(1e-20 * Math.max(SMALLEST, occupied));
    }

    private Step step(QueueState state, Traffic traffic, double tolerance) {
        return isByCycles()
                ? new CycleStepper((SignalQueue) type, traffic, tolerance, computation).step(state)
                : ChainStepper.step(type, state, traffic, tolerance, computation);
    }

    private boolean isByCycles() {
        return type instanceof SignalQueue signal && !signal.relaxed;
    }
}
