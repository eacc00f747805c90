package io.tailback.corridor;

/**
 * A local maximum of the distribution of a link's occupancy.
 *
 * @param occupancy where it is
 * @param share the share of the time that is spent around it, between the troughs on either side
 */
public record Mode(int occupancy, double share) {}
