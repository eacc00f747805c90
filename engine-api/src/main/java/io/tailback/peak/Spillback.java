package io.tailback.peak;

import io.tailback.Distribution;
import io.tailback.Estimate;
import io.tailback.internal.Checks;
import io.tailback.internal.simulation.Tally;
import java.util.List;

/**
 * The simulated lengths of the queue that needs the road, from which the chance of passing any storage can be read.
 *
 * @param pooled all the lengths
 * @param batches those of each batch of one long run; none, if they come from independent runs
 * @param replications the number of those independent runs
 */
record Spillback(Distribution pooled, List<Distribution> batches, long replications) {
    Estimate past(int storage) {
        Checks.atLeast("storage", storage, 0);
        double chance = pooled.tail(storage);
        if (batches.isEmpty()) {
            return new Estimate(chance, 1.96 * Math.sqrt(chance * Math.max(0, 1 - chance) / replications));
        }
        Tally tally = new Tally();
        batches.forEach(batch -> tally.add(batch.tail(storage)));
        return new Estimate(chance, tally.estimate().halfWidth());
    }
}
