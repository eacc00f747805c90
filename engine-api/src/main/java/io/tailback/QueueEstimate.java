package io.tailback;

/**
 * A simulated queue's summary.
 *
 * @param p0 the chance that there is no queue
 * @param mean the mean length
 * @param variance the variance of the length
 * @param p95 the 95th percentile of the length
 * @param distribution the lengths that were observed, in proportion
 */
public record QueueEstimate(Estimate p0, Estimate mean, Estimate variance, Estimate p95, Distribution distribution) {}
