package io.tailback.internal;

/** The stated limits on work that the models share. A solve checks them before it takes the memory. */
public final class Limits {
    /** States that hold probability at one time. */
    public static final int LIVE_STATES = 10_000_000;

    /** The longest queue, which leaves an int room for a window around it. */
    public static final int QUEUE = 2_000_000_000;

    /** Multiply-adds in one slice: some minutes on the reference back end. */
    public static final double SLICE_WORK = 1e12;

    private Limits() {}

    public static void checkLiveStates(double states) {
        if (!(states <= LIVE_STATES)) {
            throw exceeded("this needs", states, "live states", LIVE_STATES);
        }
    }

    public static void checkQueue(double length) {
        if (!(length <= QUEUE)) {
            throw exceeded("the queue reaches", length, "vehicles", QUEUE);
        }
    }

    public static void checkSliceWork(double multiplyAdds) {
        if (!(multiplyAdds <= SLICE_WORK)) {
            throw exceeded("one slice needs", multiplyAdds, "multiply-adds", SLICE_WORK);
        }
    }

    /** Returns the time at which a slice ends. */
    public static double timeAfter(double start, double duration) {
        double end = start + duration;
        if (end == Double.POSITIVE_INFINITY) {
            throw Checks.limit("the durations add up to more than the limit of " + Double.MAX_VALUE);
        }
        return end;
    }

    private static RuntimeException exceeded(String subject, double amount, String unit, double limit) {
        String shown = Double.isFinite(amount) ? "about " + Checks.show(Math.ceil(amount)) : "too many";
        return Checks.limit(subject + " " + shown + " " + unit + ", past the limit of " + Checks.show(limit));
    }
}
