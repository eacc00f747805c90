package io.tailback.approximate;

import io.tailback.Distribution;
import io.tailback.Problem;
import io.tailback.TailbackException;
import io.tailback.approximate.fit.Shape;
import io.tailback.internal.Checks;
import io.tailback.internal.Computation;
import io.tailback.internal.Limits;
import io.tailback.peak.Peak;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import io.tailback.peak.SliceResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A peak, to be answered approximately by shearing. Unless told otherwise it uses {@code ckt-m}, and takes percentiles
 * from the weighted Normal.
 */
public final class Sheared implements Problem<ShearedResult> {
    /** The rough cost of a slice, in arithmetic operations. */
    private static final int SLICE_WORK = 1000;

    private final Peak peak;
    private final Combination combination;
    private final Shape shape;

    private Sheared(Peak peak, Combination combination, Shape shape) {
        this.peak = peak;
        this.combination = Objects.requireNonNull(combination, "combination");
        this.shape = Objects.requireNonNull(shape, "shape");
    }

    /**
     * Returns the approximation of a peak.
     *
     * @throws TailbackException unless its type of queue {@linkplain #supports is supported}
     */
    public static Sheared of(Peak peak) {
        if (!supports(peak.queue())) {
            throw Checks.invalid("queue is " + peak.queue()
                    + ", but the sheared method needs mm1, or a signal with a greenCapacity of 1 (M/D/1)");
        }
        return new Sheared(peak, Combination.PREFERRED, Shape.WEIGHTED_NORMAL);
    }

    /** Returns whether a type of queue can be sheared: M/M/1, or a signal with a green capacity of 1, which is M/D/1. */
    public static boolean supports(QueueType type) {
        return type.equals(QueueType.mm1())
                || type.equals(QueueType.signal(1))
                || type.equals(QueueType.relaxedSignal(1));
    }

    /** Returns this approximation with other methods. */
    public Sheared withCombination(Combination combination) {
        return new Sheared(peak, combination, shape);
    }

    /** Returns this approximation with another shape. The weighted Normal stands in for it where it does not fit. */
    public Sheared withShape(Shape shape) {
        return new Sheared(peak, combination, shape);
    }

    @Override
    public ShearedResult solveIn(Computation computation) {
        SliceResult start = start(computation);
        Distribution initial = start.queue();
        ShearedQueue queue = ShearedQueue.empty(process());
        queue.reset(initial.p0(), initial.mean(), initial.variance());
        List<ShearedSlice> results = new ArrayList<>(peak.slices().size());
        double time = start.end();
        for (Slice slice : peak.slices()) {
            time = Limits.timeAfter(time, slice.duration());
            Shearing.advance(queue, combination, slice.duration(), slice.arrivalRate(), slice.capacity());
            Distribution fitted = new FittedQueue(queue.p0, queue.mean, queue.variance, shape);
            results.add(new ShearedSlice(slice, time, fitted, queue.timeAverage, delay(queue, slice)));
            computation.worked(SLICE_WORK);
            computation.progress((double) results.size() / peak.slices().size());
        }
        String warning = "This is an approximation (sheared, " + combination
                + "), whose error is not bounded. Its percentiles come from a distribution fitted to p0, mean and variance.";
        return new ShearedResult(
                List.copyOf(results), computation.reportApproximation("sheared " + combination, List.of(warning)));
    }

    /** Returns the exact queue and clock at the start, whichever way they were given: those of a slice of no length. */
    private SliceResult start(Computation computation) {
        Slice first = peak.slices().get(0);
        return Peak.of(Slice.of(0, first.arrivalRate(), first.capacity()))
                .withQueue(peak.queue())
                .withStart(peak.start())
                .solveIn(computation)
                .last();
    }

    private QueueProcess process() {
        if (peak.queue().equals(QueueType.mm1())) {
            return QueueProcess.MM1;
        }
        return peak.queue().equals(QueueType.relaxedSignal(1)) ? QueueProcess.MD1_RELAXED : QueueProcess.MD1_BY_CYCLE;
    }

    /** An M/M/1 arrival waits for the queue and its own service; an M/D/1 one, for the overflow and half a cycle's arrivals. */
    private static double delay(ShearedQueue queue, Slice slice) {
        double ahead = queue.process == QueueProcess.MM1 ? 1 : slice.arrivalRate() / slice.capacity() / 2;
        return (queue.timeAverage + ahead) / slice.capacity();
    }
}
