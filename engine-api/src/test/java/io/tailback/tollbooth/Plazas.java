package io.tailback.tollbooth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tailback.Engine;
import java.util.Collections;

/** Systems and checks that the tests share. */
final class Plazas {
    static final Engine ENGINE = Engine.of("reference");

    /** The arrivals and the second and third booths of He and Chao's Example 9.2. */
    static final Arrivals BURSTS =
            Arrivals.markovian(new double[][] {{-5, 1}, {0, -1}}, new double[][] {{4, 0}, {0.1, 0.9}});

    static final PhaseType SECOND = PhaseType.of(new double[] {0.5, 0.5}, new double[][] {{-2, 1}, {1, -4}});
    static final PhaseType THIRD = PhaseType.of(new double[] {0.8, 0.2}, new double[][] {{-3, 1}, {1, -1}});
    static final Tollbooths EXAMPLE = Tollbooths.of(BURSTS, rate(3), SECOND, THIRD);

    private Plazas() {}

    static PhaseType rate(double rate) {
        return PhaseType.exponential(rate);
    }

    static Tollbooths alike(double arrivalRate, int booths) {
        return Tollbooths.of(Arrivals.poisson(arrivalRate), Collections.nCopies(booths, rate(1)));
    }

    /** Returns arrivals that switch between two rates. */
    static Arrivals switching(double high, double low, double down, double up) {
        return Arrivals.markovian(new double[][] {{-high - down, down}, {up, -low - up}}, new double[][] {
            {high, 0}, {0, low}
        });
    }

    static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }
}
