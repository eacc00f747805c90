package io.tailback.tollbooth;

/**
 * The three counts of vehicles at one {@link Moment}.
 *
 * @param <Q> how a count is described: by its distribution, or by a simulation's estimate
 * @param waiting the vehicles that have not reached a booth
 * @param atServers the vehicles at a booth, in service or held after it
 * @param total both together
 */
public record Queues<Q>(Q waiting, Q atServers, Q total) {}
