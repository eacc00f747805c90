package io.tailback.tollbooth;

/** The exact methods. They agree but for rounding, and differ in cost and in whether they give phase-type forms. */
public enum Method {
    /** A matrix-geometric method for a small, well-conditioned system, and otherwise clearing times. */
    AUTO("auto"),
    /** The paper's chain, with a state for each combination of the booths' phases. It is exponential in size. */
    MATRIX_GEOMETRIC("matrix-geometric"),
    /**
     * The paper's smaller chain for identical booths. It forgets which booths are busy, so the counts at the booths and
     * in total, and each booth's own departure delay, come from clearing times.
     */
    IDENTICAL_BOOTHS("identical-booths"),
    /** Equations for the time until the booths clear. They are polynomial in size, and give no phase-type forms. */
    CLEARING_TIME("clearing-time");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    /** Returns the name that scenarios and solver reports use. */
    @Override
    public String toString() {
        return label;
    }
}
