package io.tailback;

/**
 * A simulated measure and its 95% confidence interval.
 *
 * @param value the estimate
 * @param halfWidth half the width of the interval
 */
public record Estimate(double value, double halfWidth) {}
