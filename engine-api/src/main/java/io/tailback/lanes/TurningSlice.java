package io.tailback.lanes;

import io.tailback.internal.Checks;
import java.util.Objects;

/**
 * A stretch of time with steady rates, on two lanes with turning movements. Any rate may be zero.
 *
 * @param duration its length, 0 or more
 * @param arrivalRates each movement's demand
 * @param capacities the rate at which each movement would be served if it were alone
 */
public record TurningSlice(double duration, Movements arrivalRates, Movements capacities) {
    /** Validates the slice. */
    public TurningSlice {
        duration = Checks.nonNegative("duration", duration);
        Objects.requireNonNull(arrivalRates, "arrivalRates");
        Objects.requireNonNull(capacities, "capacities");
    }

    /** Returns a slice. */
    public static TurningSlice of(double duration, Movements arrivalRates, Movements capacities) {
        return new TurningSlice(duration, arrivalRates, capacities);
    }
}
