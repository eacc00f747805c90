package io.tailback.corridor;

/**
 * What a link does from being full until it flows freely again.
 *
 * @param flow its mean throughput in that time
 * @param fullFlow its throughput while it is quite full, if its demand can keep it so
 * @param duration the mean time until it flows freely: infinite if it never does, and zero if its demand cannot keep it jammed
 */
record Jam(double flow, double fullFlow, double duration) {}
