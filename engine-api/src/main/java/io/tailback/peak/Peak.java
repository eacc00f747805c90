package io.tailback.peak;

import io.tailback.Problem;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import java.util.List;

/** The question of how long a queue gets through a run of slices. It is M/M/1 and starts empty, unless told otherwise. */
public final class Peak implements Problem<PeakResult> {
    private final List<Slice> slices;
    private final Start start;

    private Peak(List<Slice> slices, Start start) {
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
        return new Peak(List.copyOf(slices), Start.empty());
    }

    /** Returns this peak with another queue at its start. */
    public Peak withStart(Start start) {
        return new Peak(slices, start);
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
        TabulatedDistribution initial = start.queue != null ? start.queue : Mm1Stepper.equilibrium(slices.get(0));
        Mm1Stepper stepper = new Mm1Stepper(initial, computation);
        stepper.checkLimits(slices);
        SliceResult[] results = new SliceResult[slices.size()];
        double time = start.time;
        for (int i = 0; i < results.length; i++) {
            computation.stage((double) i / results.length, (i + 1.0) / results.length);
            Slice slice = slices.get(i);
            time += slice.duration();
            if (time == Double.POSITIVE_INFINITY) {
                throw Checks.limit("the durations add up to more than the limit of " + Double.MAX_VALUE);
            }
            stepper.advance(slice);
            results[i] = new SliceResult(slice, time, stepper.queue(), stepper.timeAverage());
        }
        double discarded = start.discarded + stepper.discarded();
        return new PeakResult(
                List.of(results),
                new Start(stepper.queue(), time, discarded),
                computation.report(stepper.method(), discarded));
    }
}
