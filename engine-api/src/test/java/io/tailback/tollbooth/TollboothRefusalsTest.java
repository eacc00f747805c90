package io.tailback.tollbooth;

import static io.tailback.tollbooth.Plazas.ENGINE;
import static io.tailback.tollbooth.Plazas.EXAMPLE;
import static io.tailback.tollbooth.Plazas.alike;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Simulation;
import io.tailback.SolveOptions;
import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TollboothRefusalsTest {
    private static final double[][] D0 = {{-5, 1}, {0, -1}};
    private static final double[] ALPHA = {1, 0};

    @Test
    void aMalformedArrivalProcessNamesTheMatrixRowAndValue() {
        assertInvalid("D0 + D1 row 2 sums to 0.1", () -> Arrivals.markovian(D0, new double[][] {{4, 0}, {0.2, 0.9}}));
        assertInvalid("D1 row 1, column 2 is -1", () -> Arrivals.markovian(D0, new double[][] {{5, -1}, {0, 1}}));
        assertInvalid("D1 row 2 has 1 entries", () -> Arrivals.markovian(D0, new double[][] {{4, 0}, {1}}));
        assertInvalid("D1 has 1 rows", () -> Arrivals.markovian(D0, new double[][] {{4, 0}}));
        assertInvalid("row 2 never leads to row 1", () -> Arrivals.markovian(D0, new double[][] {{4, 0}, {0, 1}}));
        assertInvalid(
                "arrival rate is 0", () -> Arrivals.markovian(new double[][] {{-1, 1}, {1, -1}}, new double[2][2]));
        assertInvalid("rate is NaN", () -> Arrivals.poisson(Double.NaN));
    }

    @Test
    void aMalformedPhaseTypeNamesTheMatrixRowAndValue() {
        assertInvalid("T row 1 sums to 1", () -> PhaseType.of(ALPHA, new double[][] {{-1, 2}, {0, -1}}));
        assertInvalid("T row 2, column 2 is 1", () -> PhaseType.of(ALPHA, new double[][] {{-1, 1}, {0, 1}}));
        assertInvalid("never ends", () -> PhaseType.of(ALPHA, new double[][] {{-1, 1}, {1, -1}}));
        assertInvalid("alpha sums to 0.9", () -> PhaseType.of(new double[] {0.9, 0}, D0));
        assertInvalid("cv is 0", () -> PhaseType.fitted(1, 0));
        assertInvalid("rates has 1", () -> PhaseType.hyperexponential(ALPHA, new double[] {1}));
        assertInvalid("servers is 0", () -> Tollbooths.of(Arrivals.poisson(1), List.of()));
        assertInvalid("servers differ", () -> EXAMPLE.withMethod(Method.IDENTICAL_BOOTHS));
    }

    @Test
    void rowsThatAreOffOnlyByRoundingAreAccepted() {
        double[][] t = {{-0.3, 0.1, 0.2}, {0, -1, 0}, {0, 0, -1}};
        assertEquals(1 / 0.3 + 1, PhaseType.of(new double[] {1, 0, 0}, t).mean(), 1e-12);
    }

    @Test
    void anOverloadIsRefusedWithTheLargestStableRate() {
        assertRefused(Kind.UNSTABLE, "1.92,", () -> ENGINE.solve(alike(2, 4)));
        assertRefused(Kind.UNSTABLE, "1.92,", () -> ENGINE.solve(alike(1.92, 4)));
        assertRefused(Kind.UNSTABLE, "1.92,", () -> ENGINE.solve(alike(2, 4).simulated(Simulation.seeded(1))));
        assertRefused(Kind.UNSTABLE, "1.92,", () -> ENGINE.solve(alike(2, 4).minimising(Measure.MEAN_WAIT)));
    }

    @Test
    void workPastALimitIsRefused() {
        assertRefused(Kind.LIMIT, "200", () -> alike(1, 201));
        assertRefused(Kind.LIMIT, "400", () -> PhaseType.erlang(Integer.MAX_VALUE, 1));
        assertRefused(Kind.LIMIT, "1073741823", () -> ENGINE.solve(alike(1, 30).withMethod(Method.MATRIX_GEOMETRIC)));
    }

    @Test
    void aSolveCanBeCancelledOnTheWay() {
        AtomicInteger looks = new AtomicInteger();
        SolveOptions options = SolveOptions.defaults().withCancellation(() -> looks.incrementAndGet() > 20);
        assertRefused(Kind.CANCELLED, "cancelled", () -> ENGINE.solve(alike(30, 200), options));
    }

    private static void assertInvalid(String words, Executable call) {
        assertRefused(Kind.INVALID, words, call);
    }

    private static void assertRefused(Kind kind, String words, Executable call) {
        TailbackException refusal = assertThrows(TailbackException.class, call);
        assertEquals(kind, refusal.kind());
        assertTrue(String.valueOf(refusal.getMessage()).contains(words), refusal.getMessage());
    }
}
