package io.tailback;

/** A problem that cannot be built or solved. The message names the cause in the user's terms. */
public final class TailbackException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why there is no answer. */
    public enum Kind {
        /** An input is outside its domain. */
        INVALID,
        /** Demand is not below capacity, so there is no equilibrium. */
        UNSTABLE,
        /** The work is past a stated limit. */
        LIMIT,
        /** The solver's own check of its answer failed. */
        NUMERICAL,
        /** The solve was cancelled or interrupted, or ran past its deadline. */
        CANCELLED,
        /** The back end that was asked for cannot be loaded. */
        UNAVAILABLE
    }

    private final Kind kind;

    /** Creates a failure of the given kind. */
    public TailbackException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** Creates a failure of the given kind that another one caused. */
    public TailbackException(Kind kind, String message, Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    /** Returns why there is no answer. */
    public Kind kind() {
        return kind;
    }
}
