package io.tailback.cli.counts;

/**
 * One interval of a count.
 *
 * @param label its start, such as {@code 07:15}, after the date if the count spans several days
 * @param minutes its length
 * @param afterPause whether counting had stopped for a while before it
 */
public record Interval(String label, double minutes, boolean afterPause) {}
