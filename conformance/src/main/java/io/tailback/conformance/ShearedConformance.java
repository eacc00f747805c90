package io.tailback.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Engine;
import io.tailback.approximate.Sheared;
import io.tailback.approximate.ShearedResult;
import io.tailback.peak.Peak;
import io.tailback.peak.QueueType;
import io.tailback.peak.Slice;
import io.tailback.peak.Start;
import java.util.List;

/** Shearing needs a back end only for its exact starting queue, so every back end must give the reference's answer. */
class ShearedConformance {
    @OnEveryBackend
    void givesTheReferencesApproximation(Engine engine) {
        for (QueueType type : List.of(QueueType.mm1(), QueueType.signal(1), QueueType.relaxedSignal(1))) {
            Peak peak = Peak.of(Slice.of(9, 10, 15), Slice.of(9, 13, 14), Slice.of(20, 15, 13), Slice.of(9, 10, 15));
            Sheared problem = Sheared.of(peak.withQueue(type).withStart(Start.equilibrium()));
            ShearedResult result = engine.solve(problem);
            Close.assertSameQueue(
                    Engine.of("reference").solve(problem).last().queue(),
                    result.last().queue(),
                    type.toString());
            assertTrue(result.solver().approximate());
            assertEquals(engine.backend(), result.solver().backend());
        }
    }
}
