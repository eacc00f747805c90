package io.tailback.lanes;

import io.tailback.internal.stepping.Chain;
import io.tailback.internal.stepping.Window;
import io.tailback.peak.Slice;
import io.tailback.spi.SteppingKernels;

/** The lanes during one slice, as a chain on the states' numbers. Those rise with the level, so a window fits them. */
final class SliceChain implements Chain {
    /** The lopsided states of a high level can fall to subnormal numbers, which are slow; they are zeroed well before. */
    private static final double VANISHING = 1e-200;

    private static final int TICKS_PER_FLUSH = 32;

    private final LaneMoves moves;
    private final LaneStates states;
    private final double rate;
    private final double arrival;
    private final double service;
    private final double[] chances;
    private int ticks;

    SliceChain(LaneMoves moves, Slice slice) {
        this.moves = moves;
        states = moves.states();
        rate = slice.arrivalRate() + slice.capacity();
        arrival = slice.arrivalRate() / rate;
        service = slice.capacity() / rate;
        chances = LevelMoves.weigh(states.lanes(), arrival, service);
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public void step(Window now, Window next, SteppingKernels kernels) {
        int top = states.top();
        int low = Math.max(0, states.levelOf(now.from()) - 1);
        int high = Math.min(top, states.levelOf(now.to() - 1) + 1);
        now.reserve(states.start(Math.max(0, low - 1)), states.start(Math.min(top, high + 1) + 1));
        next.overwrite(states.start(low), states.start(high + 1));
        double[] x = now.values();
        double[] y = next.values();
        for (int level = low; level <= high; level++) {
            int start = states.start(level);
            moves.gather(level, chances, x, now.at(start), y, next.at(start));
        }
        // A service of empty lanes changes nothing, and nor does an arrival at the top.
        if (low == 0) {
            y[next.at(0)] += service * x[now.at(0)];
        }
        if (high == top) {
            int start = states.start(top);
            kernels.addScaled(arrival, x, now.at(start), y, next.at(start), states.size(top));
        }
        if (++ticks % TICKS_PER_FLUSH == 0) {
            for (int i = next.at(next.from()), end = next.at(next.to()); i < end; i++) {
                y[i] = Math.abs(y[i]) < VANISHING ? 0 : y[i];
            }
        }
    }

    @Override
    public int workPerState() {
        return 2 * states.lanes();
    }

    @Override
    public double liveStatesAfter(double duration, int liveNow) {
        // The whole peak has been held to the limits already.
        return liveNow;
    }
}
