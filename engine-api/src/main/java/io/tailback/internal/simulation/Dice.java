package io.tailback.internal.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** One seeded stream of random numbers. */
public final class Dice {
    private final UniformRandomProvider source;
    private final ContinuousSampler exponential;

    public Dice(long seed) {
        source = RandomSource.XO_SHI_RO_256_PP.create(seed);
        exponential = ZigguratSampler.Exponential.of(source);
    }

    /** Returns the stream itself, for Commons RNG's other samplers. */
    public UniformRandomProvider source() {
        return source;
    }

    /** Returns a number in [0, 1). */
    public double uniform() {
        return source.nextDouble();
    }

    /** Returns the time to the next event at the given rate, which is infinite at a rate of zero. */
    public double exponential(double rate) {
        return rate > 0 ? exponential.sample() / rate : Double.POSITIVE_INFINITY;
    }
}
