package io.tailback.peak;

import io.tailback.Problem;
import io.tailback.Simulation;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.internal.TabulatedDistribution;
import java.util.List;
import java.util.Objects;

/** The question of how long a queue gets through a run of slices. It is M/M/1 and starts empty, unless told otherwise. */
public final class Peak implements Problem<PeakResult> {
    private final List<Slice> slices;
    private final Start start;
    private final QueueType queue;

    private Peak(List<Slice> slices, Start start, QueueType queue) {
        if (start.type != null && !start.type.equals(queue)) {
            throw Checks.invalid("queue is " + queue + ", but a continued forecast must stay " + start.type
                    + "; to change the type, start a new peak from the last queue");
        }
        this.queue = queue;
        this.slices = slices;
        this.start = start;
    }

    /** Returns a peak of one or more slices. */
    public static Peak of(Slice... slices) {
        return of(List.of(slices));
    }

    /** Returns a peak of one or more slices. */
    public static Peak of(List<Slice> slices) {
        if (slices.isEmpty()) {
            throw Checks.invalid("slices is empty, but must hold at least one slice");
        }
        return new Peak(List.copyOf(slices), Start.empty(), QueueType.mm1());
    }

    /** Returns this peak with another queue at its start. */
    public Peak withStart(Start start) {
        return new Peak(slices, start, queue);
    }

    /** Returns this peak with another type of queue. */
    public Peak withQueue(QueueType type) {
        return new Peak(slices, start, Objects.requireNonNull(type, "type"));
    }

    /**
     * Returns this peak, to be answered by simulating it many times. The main measure is the largest of the slices' mean
     * queues.
     */
    public Problem<PeakEstimate> simulated(Simulation settings) {
        Objects.requireNonNull(settings, "settings");
        return computation -> Simulator.peak(this, settings, computation);
    }

    /** Returns the type of queue. */
    public QueueType queue() {
        return queue;
    }

    /** Returns the slices, in order. */
    public List<Slice> slices() {
        return slices;
    }

    /** Returns the queue at the start. */
    public Start start() {
        return start;
    }

    @Override
    public PeakResult solveIn(Computation computation) {
        if (!queue.equals(QueueType.mm1())) {
            return new GeneralSolver(this, computation).solve();
        }
        TabulatedDistribution initial = start.queue != null ? start.queue : Mm1Stepper.equilibrium(slices.get(0));
        Mm1Stepper stepper = new Mm1Stepper(initial, computation);
        stepper.checkLimits(slices);
        SliceResult[] results = new SliceResult[slices.size()];
        double time = start.time;
        for (int i = 0; i < results.length; i++) {
            computation.stage((double) i / results.length, (i + 1.0) / results.length);
            Slice slice = slices.get(i);
            time = Limits.timeAfter(time, slice.duration());
            stepper.advance(slice);
            double average = stepper.timeAverage();
            results[i] = new SliceResult(slice, time, stepper.queue(), average, (average + 1) / slice.capacity(), null);
        }
        double discarded = start.discarded + stepper.discarded();
        return new PeakResult(
                List.of(results),
                new Start(stepper.queue(), time, discarded, queue, null),
                computation.report(stepper.method(), discarded));
    }
}
