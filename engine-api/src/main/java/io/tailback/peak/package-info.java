/**
 * One queue through a peak, after Taylor's thesis on queue methods for variability in congested traffic.
 *
 * <p>A <b>peak</b> is a run of <b>slices</b>, in each of which the <b>arrival rate</b> and the <b>capacity</b> are
 * constant. The <b>queue</b> counts every vehicle present, the one in service too. The arrival rate may exceed the
 * capacity for a while, and any rate may be zero. An <b>equilibrium</b> is where the queue settles at constant rates.
 *
 * <p>The <b>queue type</b> says how vehicles arrive and are served. At a signal a <b>cycle</b> is a red and then a green,
 * the <b>green capacity</b> is the most vehicles that a green can pass, and the queue is the <b>overflow</b>, those that
 * it leaves behind.
 */
@NullMarked
package io.tailback.peak;

import org.jspecify.annotations.NullMarked;
