package io.tailback.peak;

import io.tailback.internal.TabulatedDistribution;
import io.tailback.internal.simulation.Dice;
import io.tailback.peak.internal.Counts;
import java.util.function.IntSupplier;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** One simulated queue, moved on event by event. */
interface Run {
    /** Draws a new starting state. */
    void restart();

    /** Runs through a slice. */
    void advance(Traffic traffic, Readings readings);

    /** Returns a source of draws from a distribution. */
    static IntSupplier draws(TabulatedDistribution distribution, Dice dice) {
        DiscreteSampler sampler = GuideTableDiscreteSampler.of(dice.source(), Counts.table(distribution));
        return () -> distribution.first() + sampler.sample();
    }
}
