package io.tailback.turnlane.internal;

import io.tailback.internal.Computation;
import io.tailback.internal.Controls;
import io.tailback.internal.Scratch;
import io.tailback.spi.Kernels;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a result asks of {@link Censoring}, which runs when it is first needed. Results are shared between threads, so
 * this is synchronised.
 *
 * <p>The modes' weights have errors in proportion to the largest. That harms no total but one: if the slowest mode clings
 * to the lighter stream's corner, its weight is tiny, and yet far enough out it is all of the tail.
 */
public final class RareStates {
    private final double arrivalRate;
    private final double share;
    private final double turnRate;
    private final double aheadRate;
    private final int leading;
    private final Kernels kernels;

    /** The slowest mode's part in each state of level P, scaled to sum to one; empty if its weight is not in doubt. */
    private final double[] slowestShape;

    private @Nullable Computation solve;
    private @Nullable Censoring censoring;
    private double slowest = Double.NaN;

    RareStates(
            double arrivalRate,
            double share,
            double turnRate,
            double aheadRate,
            int leading,
            Kernels kernels,
            double[] slowestShape) {
        this.arrivalRate = arrivalRate;
        this.share = share;
        this.turnRate = turnRate;
        this.aheadRate = aheadRate;
        this.leading = leading;
        this.kernels = kernels;
        this.slowestShape = slowestShape;
    }

    /** Returns a computation for work that a result does after its solve, which only an interrupt stops. */
    public static Computation afterwards(Kernels kernels) {
        return new Computation(kernels, Controls.NONE, new Scratch());
    }

    /** Takes a measure as part of a solve, so that whatever it needs from here is done under that solve's deadline. */
    public synchronized double during(Computation computation, DoubleSupplier measure) {
        solve = computation;
        try {
            return measure.getAsDouble();
        } finally {
            solve = null;
        }
    }

    /** Does all the costly work now, as part of a solve. */
    public synchronized void prepare(Computation computation) {
        censoring(computation);
        if (slowestShape.length > 0) {
            during(computation, this::slowestAmount);
        }
    }

    /** Returns the probability of the state (n, m) over that of the empty state. */
    public synchronized double weight(int n, int m) {
        Computation computation = computation();
        return censoring(computation).weight(n, m, computation);
    }

    /** Returns the slowest mode's part in level P, over the probability of the empty state. */
    synchronized double slowestAmount() {
        if (Double.isNaN(slowest)) {
            Computation computation = computation();
            double found = censoring(computation).slowestWeight(slowestShape, computation);
            // Only underflow leaves no number, and then the mode is too small to count.
            slowest = Double.isFinite(found) ? found : 0;
        }
        return slowest;
    }

    private Computation computation() {
        return solve == null ? afterwards(kernels) : solve;
    }

    private Censoring censoring(Computation computation) {
        if (censoring == null) {
            censoring = new Censoring(arrivalRate, share, turnRate, aheadRate, leading, computation);
        }
        return censoring;
    }
}
