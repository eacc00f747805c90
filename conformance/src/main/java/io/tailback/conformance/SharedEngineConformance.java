package io.tailback.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tailback.Distribution;
import io.tailback.Engine;
import io.tailback.Workspace;
import io.tailback.peak.Peak;
import io.tailback.peak.Slice;
import io.tailback.turnlane.Approach;
import io.tailback.turnlane.TurnLane;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** A result depends on its problem alone, to the last bit: not on other threads, nor on what a workspace solved before. */
class SharedEngineConformance {
    private static final int PROBLEMS = 24;

    @OnEveryBackend
    void manyThreadsGetWhatOneGets(Engine engine) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(6);
        try {
            List<Future<List<Double>>> shared = threads.invokeAll(IntStream.range(0, PROBLEMS)
                    .<Callable<List<Double>>>mapToObj(i -> () -> measures(engine.newWorkspace(), i))
                    .toList());
            Workspace reused = engine.newWorkspace();
            for (int i = PROBLEMS - 1; i >= 0; i--) {
                assertEquals(measures(reused, i), shared.get(i).get(), "problem " + i);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static List<Double> measures(Workspace workspace, int i) {
        Distribution peak = workspace
                .solve(Peak.of(Slice.of(1 + i, 12, 10), Slice.of(i % 5, 7, 10)))
                .last()
                .queue();
        Distribution lane = workspace
                .solve(TurnLane.ofLeading(Approach.of(0.8, 0.3, 1, 2), 1 + 7 * i % 30))
                .queue();
        List<Double> measures = new ArrayList<>();
        for (Distribution queue : List.of(peak, lane)) {
            measures.addAll(List.of(queue.mean(), queue.variance(), queue.p0(), queue.tail(9)));
        }
        return measures;
    }
}
