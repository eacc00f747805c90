package io.tailback.turnlane.internal;

/**
 * An uncertain amount of the slowest mode, and the way to settle it.
 *
 * @param size how far out the amount may be
 * @param scale what turns {@link RareStates#slowestAmount()} into the true amount
 */
record Doubt(double size, double scale, RareStates states) {
    /** A doubt below this fraction of a result is left alone. */
    private static final double HARMLESS = 1e-10;

    /** Returns rest + factor·amount, with the amount settled first if that could matter. */
    double sum(double rest, double factor, double amount) {
        double sum = rest + factor * amount;
        return factor * size <= HARMLESS * sum ? sum : rest + factor * scale * states.slowestAmount();
    }

    /** Returns the doubt about a multiple of the amount. */
    Doubt times(double factor) {
        return new Doubt(size * factor, scale * factor, states);
    }
}
