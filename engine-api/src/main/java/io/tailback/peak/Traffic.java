package io.tailback.peak;

/**
 * A slice in units of its own length, in which no rate can overflow.
 *
 * @param arrivals the mean number of vehicles that arrive
 * @param services the mean number that could be served
 * @param arrivalRate the slice's own
 * @param capacity the slice's own, as the queue type accepts it
 */
record Traffic(double arrivals, double services, double arrivalRate, double capacity) {
    /** A slice of more events than this has long since settled or passed a limit, so it may be cut short. */
    private static final double ENDLESS = 1e100;

    static Traffic of(Slice slice, QueueType type) {
        double capacity = type.checkedCapacity(slice.capacity());
        double fastest = Math.max(slice.arrivalRate(), capacity);
        double duration = Math.min(slice.duration(), ENDLESS / fastest);
        return new Traffic(slice.arrivalRate() * duration, capacity * duration, slice.arrivalRate(), capacity);
    }

    /**
     * Returns the phase that a signal reaches, counted on through whole cycles. An end of cycle that only rounding keeps
     * from the end of the slice is put on it.
     */
    double phaseReached(double phase, double greenCapacity) {
        double reached = phase + services / greenCapacity;
        double nearest = Math.rint(reached);
        return Math.abs(reached - nearest) <= 1e-9 * nearest ? nearest : reached;
    }
}
