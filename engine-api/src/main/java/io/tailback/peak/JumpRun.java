package io.tailback.peak;

import io.tailback.internal.Computation;
import io.tailback.internal.simulation.Dice;
import java.util.function.IntSupplier;

/** Simulates any queue but a signal. */
final class JumpRun implements Run {
    private final JumpQueue queue;
    private final IntSupplier starts;
    private final Dice dice;
    private final Computation computation;
    private int state;

    JumpRun(JumpQueue queue, QueueState start, Dice dice, Computation computation) {
        this.queue = queue;
        this.starts = Run.draws(start.states(), dice);
        this.dice = dice;
        this.computation = computation;
    }

    @Override
    public void restart() {
        state = starts.getAsInt();
    }

    @Override
    public void advance(Traffic traffic, Readings readings) {
        double rises = queue.riseRate(traffic.arrivals());
        double falls = queue.fallRate(traffic.services());
        for (double left = 1; ; ) {
            double rate = rises + falls * queue.serving(state);
            double lasts = Math.min(left, dice.exponential(rate));
            readings.held(vehicles(), lasts);
            if (rises == 0 || queue.isFound(state)) {
                readings.delay.add(queue.delay(state), lasts);
            }
            computation.worked(20);
            if (lasts == left) {
                readings.ended(vehicles(), 0);
                return;
            }
            left -= lasts;
            state = dice.uniform() * rate < rises ? state + queue.rise : Math.max(0, state - queue.fall);
        }
    }

    private int vehicles() {
        return (state + queue.rounding()) / queue.statesPerVehicle();
    }
}
