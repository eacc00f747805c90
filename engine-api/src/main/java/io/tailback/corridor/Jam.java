package io.tailback.corridor;

/**
 * What a link does from being full until it flows freely again.
 *
 * @param flow its mean throughput in that time
 * @param duration the mean of that time: infinite if it never does, and zero if its demand cannot keep it jammed
 */
record Jam(double flow, double duration) {}
