package io.tailback.corridor;

/**
 * What the links before a link offer it, if it is never full.
 *
 * @param rate the mean routed rate
 * @param variability the variance of the number that they send over its mean: 1 if Poisson, and near 0 from a full link
 * @param room the free places in which they can hold people for it
 * @param places the places in all of the feeders themselves, which is where held people displace walkers
 * @param freeRate the routed rate while none of them is jammed
 * @param freeShare the share of the time for which that is so
 * @param jam what they send once they have been filled, and for how long after nothing holds them any more
 */
record Supply(double rate, double variability, double room, double places, double freeRate, double freeShare, Jam jam) {
    static final Supply NONE = new Supply(0, 1, 0, 0, 0, 1, new Jam(0, 0, 0));

    /** Returns this supply when a jam elsewhere has cut it to a lower rate. */
    Supply cutTo(double less) {
        return new Supply(less, variability, room, places, less, freeShare, new Jam(less, less, 0));
    }
}
