package io.tailback.peak;

import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.internal.stepping.Uniformization.Passage;
import io.tailback.peak.internal.Counts;
import io.tailback.peak.internal.Cycle;
import org.jspecify.annotations.Nullable;

/**
 * Carries a signal through one slice, cycle by cycle. The slice is the rest of the cycle that it starts in, some whole
 * cycles, and the first part of another.
 */
final class CycleStepper {
    private final SignalQueue signal;
    private final Cycle cycle;
    private final Traffic traffic;
    private final double tolerance;
    private final Computation computation;
    private double discarded;
    private double cycleAverage;
    private double cyclesOfDelay;

    CycleStepper(SignalQueue signal, Traffic traffic, double tolerance, Computation computation) {
        this.signal = signal;
        this.cycle = signal.cycle();
        this.traffic = traffic;
        this.tolerance = tolerance;
        this.computation = computation;
    }

    /** Returns the state at the start of a red. Until a cycle is completed, the first red stands for the last. */
    QueueState opening(TabulatedDistribution overflow) {
        double perCycle = traffic.capacity() > 0 ? traffic.arrivalRate() / traffic.capacity() * signal.perCycle : 0;
        return new QueueState(overflow, 0, 0, 0, endOfRed(overflow, perCycle * cycle.red()));
    }

    Step step(QueueState from) {
        if (traffic.capacity() == 0 && traffic.arrivals() > 0) {
            return closed(from);
        }
        double reached = traffic.phaseReached(from.phase(), signal.perCycle);
        if (reached < 1) {
            return finish(
                    partCycle(from, reached, traffic.arrivals(), 1),
                    from.states().mean());
        }
        double span = reached - from.phase();
        double perCycle = traffic.arrivals() / span;
        double lead = 1 - from.phase();
        QueueState state = completed(partCycle(from, 1, perCycle * lead, lead / span));
        double meanOverflow = state.states().mean();

        double whole = Math.floor(reached) - 1;
        if (whole > 0) {
            // The last whole cycle is taken apart from the rest, as its red is the one to report.
            Passage passage = repeat(state.states(), whole - 1, perCycle);
            TabulatedDistribution starts = Counts.mixed(1 / whole, passage.end(), passage.average());
            measure(starts, 0, 1, perCycle, whole / span);
            state = completed(new QueueState(passage.end(), 1, perCycle, perCycle * cycle.red(), null));
            meanOverflow = (whole * starts.mean() + state.states().mean()) / (whole + 1);
        }
        double rest = reached - Math.floor(reached);
        return finish(rest > 0 ? partCycle(state, rest, perCycle * rest, rest / span) : state, meanOverflow);
    }

    /** Nothing leaves, so the arrivals join the queue at once, with those of the unfinished cycle. */
    private Step closed(QueueState from) {
        TabulatedDistribution queue = plusArrivals(from.states(), from.arrivals() + traffic.arrivals());
        cycleAverage = from.states().mean() + from.arrivals() + traffic.arrivals() / 2;
        return finish(new QueueState(queue, from.phase(), 0, 0, signal.isTimed() ? queue : null), cycleAverage);
    }

    private QueueState partCycle(QueueState from, double to, double arrivals, double shareOfSlice) {
        measure(plusArrivals(from.states(), from.arrivals()), from.phase(), to, arrivals, shareOfSlice);
        double inRed = from.arrivalsInRed() + arrivals * cycle.shareInRed(from.phase(), to);
        return new QueueState(from.states(), to, from.arrivals() + arrivals, inRed, from.endOfRed());
    }

    private QueueState completed(QueueState ending) {
        TabulatedDistribution overflow =
                repeat(ending.states(), 1, ending.arrivals()).end();
        return new QueueState(overflow, 0, 0, 0, endOfRed(ending.states(), ending.arrivalsInRed()));
    }

    private Passage repeat(TabulatedDistribution start, double cycles, double perCycle) {
        // The chain's ticks are cycles whatever its rate, which only tells it how many share the tolerance.
        double rate = Math.max(1, cycles);
        LongSlice slice = new LongSlice(signal, traffic, tolerance, computation);
        BandedChain chain = signal.chain(rate * perCycle, rate * signal.perCycle, tolerance, slice::equilibrium);
        Passage settled = slice.skipped(chain, start, cycles);
        Passage passage =
                settled != null ? settled : Uniformization.repeat(chain, start, cycles, tolerance, computation);
        discarded += tolerance + passage.discarded();
        return passage;
    }

    private void measure(TabulatedDistribution place, double from, double to, double arrivals, double shareOfSlice) {
        Cycle.Averages averages = cycle.over(place, from, to, arrivals, computation);
        cycleAverage += shareOfSlice * averages.queue();
        cyclesOfDelay += shareOfSlice * averages.delay();
    }

    private @Nullable TabulatedDistribution endOfRed(TabulatedDistribution overflow, double arrivalsInRed) {
        return signal.isTimed() ? plusArrivals(overflow, arrivalsInRed) : null;
    }

    private TabulatedDistribution plusArrivals(TabulatedDistribution queue, double mean) {
        if (mean == 0) {
            return queue;
        }
        discarded += tolerance;
        return Counts.sum(queue, Counts.poisson(mean, tolerance / 2), tolerance / 2, computation);
    }

    private Step finish(QueueState state, double meanOverflow) {
        TabulatedDistribution endOfRed = state.endOfRed();
        SignalResult result = endOfRed == null
                ? null
                : new SignalResult(endOfRed, state.states().tail(0), cycleAverage);
        return new Step(state, meanOverflow, cyclesOfDelay * signal.perCycle / traffic.capacity(), result, discarded);
    }
}
