package io.tailback.corridor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tailback.Engine;
import io.tailback.Estimate;
import io.tailback.TailbackException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

final class Fixtures {
    static final Engine ENGINE = Engine.of("reference");

    /** The corridor of the paper's figures. */
    static final Link PAPER = Link.corridor(8, 2.5);

    /** One speed at every density, which makes a link Erlang's loss system. */
    static final SpeedCurve LEVEL = SpeedCurve.table(List.of(new SpeedCurve.Point(0, 1), new SpeedCurve.Point(5, 1)));

    private Fixtures() {}

    static Network series(double arrivalRate, double firstWidth, double secondWidth) {
        return Network.builder()
                .entrance("a", Link.corridor(8, firstWidth), arrivalRate)
                .link("b", Link.corridor(8, secondWidth))
                .route("a", "b", 1)
                .build();
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected));
    }

    /** Two half-widths are four standard errors. */
    static void assertCovers(double expected, Estimate estimate) {
        assertEquals(expected, estimate.value(), 2 * estimate.halfWidth());
        assertTrue(estimate.halfWidth() <= 0.1 * expected, "the interval is too wide to show anything: " + estimate);
    }

    static void assertRefused(TailbackException.Kind kind, String mentions, Supplier<?> attempt) {
        TailbackException refusal = assertThrows(TailbackException.class, () -> Objects.requireNonNull(attempt.get()));
        assertEquals(kind, refusal.kind(), refusal.getMessage());
        assertTrue(String.valueOf(refusal.getMessage()).contains(mentions), refusal.getMessage());
    }
}
