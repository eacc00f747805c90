package io.tailback.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tailback.Distribution;

/** Comparisons at the accuracy that the engine promises. */
final class Close {
    /** Means and variances are right to this fraction of their size. */
    static final double PROMISED = 1e-9;

    private Close() {}

    static void assertClose(double expected, double actual, String what) {
        assertClose(expected, actual, PROMISED, what);
    }

    static void assertClose(double expected, double actual, double relative, String what) {
        assertEquals(expected, actual, relative * Math.abs(expected), what);
    }

    static void assertSameQueue(Distribution expected, Distribution actual, String what) {
        assertClose(expected.mean(), actual.mean(), what + ": mean");
        assertClose(expected.variance(), actual.variance(), what + ": variance");
        int least = Math.max(0, expected.percentile(1e-12) - 50);
        for (int n = expected.percentile(1 - 1e-12); n >= least; n--) {
            double chance = expected.probability(n);
            if (!(Math.abs(chance - actual.probability(n)) <= PROMISED * chance + 1e-15)) {
                assertEquals(chance, actual.probability(n), what + ": the chance of " + n);
            }
        }
    }
}
