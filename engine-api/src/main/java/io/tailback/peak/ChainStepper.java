package io.tailback.peak;

import io.tailback.internal.Computation;
import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.stepping.BandedChain;
import io.tailback.internal.stepping.Uniformization;
import io.tailback.internal.stepping.Uniformization.Passage;
import io.tailback.peak.internal.Counts;

/** Carries a queue that moves at random moments through a slice: any type but a signal stepped by cycles. */
final class ChainStepper {
    private ChainStepper() {}

    static Step step(QueueType type, QueueState from, Traffic traffic, double tolerance, Computation computation) {
        Passage passage = type instanceof JumpQueue queue && traffic.arrivals() == 0
                ? drain(queue, from.states(), traffic.services(), tolerance, computation)
                : cross(type, from.states(), traffic, tolerance, computation);
        return new Step(
                new QueueState(passage.end()),
                type.vehicles(passage.average()).mean(),
                delay(type, passage.average(), traffic, computation),
                null,
                passage.discarded() + (type instanceof SignalQueue ? tolerance : 0));
    }

    private static Passage cross(
            QueueType type, TabulatedDistribution start, Traffic traffic, double tolerance, Computation computation) {
        LongSlice slice = new LongSlice(type, traffic, tolerance, computation);
        BandedChain chain = type.chain(traffic.arrivals(), traffic.services(), tolerance, slice::equilibrium);
        Passage settled = slice.skipped(chain, start, chain.rate());
        return settled != null ? settled : Uniformization.advance(chain, start, 1, tolerance, computation);
    }

    /** Steps only until the queue is gone. There is no one equilibrium, as an Erlang headway stays in its stage. */
    private static Passage drain(
            JumpQueue queue, TabulatedDistribution start, double services, double tolerance, Computation computation) {
        double needed = Math.min(services, queue.servicesToDrain(start.first() + start.size(), tolerance / 4));
        BandedChain chain = queue.chain(0, needed, tolerance, () -> null);
        Passage passage = Uniformization.advance(chain, start, 1, tolerance, computation);
        if (needed == services) {
            return passage;
        }
        TabulatedDistribution average = Counts.mixed(needed / services, passage.average(), passage.end());
        return new Passage(passage.end(), average, passage.discarded() + tolerance / 4);
    }

    private static double delay(
            QueueType type, TabulatedDistribution average, Traffic traffic, Computation computation) {
        if (traffic.capacity() == 0) {
            return Double.NaN;
        }
        if (type instanceof SignalQueue signal) {
            double perCycle = traffic.arrivalRate() / traffic.capacity() * signal.perCycle;
            double cycles =
                    signal.cycle().over(average, 0, 1, perCycle, computation).delay();
            return cycles * signal.perCycle / traffic.capacity();
        }
        JumpQueue queue = (JumpQueue) type;
        double found = Counts.expected(average, state -> queue.isFound(state) ? 1 : 0);
        double services = found > 0
                ? Counts.expected(average, state -> queue.isFound(state) ? queue.delay(state) : 0) / found
                : Counts.expected(average, queue::delay);
        return services / traffic.capacity();
    }
}
