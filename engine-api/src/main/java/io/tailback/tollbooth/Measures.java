package io.tailback.tollbooth;

import io.tailback.Distribution;
import io.tailback.internal.analytic.Matrix;
import java.util.List;

/** What a {@link TollboothResult} holds. */
record Measures(
        Matrix shares,
        List<Queues<Distribution>> queues,
        Distribution batches,
        TimeDistribution waiting,
        TimeDistribution sojourn,
        TimeDistribution departureDelay,
        List<TimeDistribution> departureDelays) {}
