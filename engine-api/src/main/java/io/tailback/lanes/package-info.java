/**
 * Lanes that share one service, as at a flared give-way line or a roundabout's entry.
 *
 * <p>Vehicles arrive at random and <b>choose</b> a lane, which they keep. Each service goes to one of the lanes that
 * have a queue, at random, so an empty lane's capacity is never wasted. The <b>total</b> over all lanes is therefore an
 * M/M/1 queue, and the question is how it divides: a result's <b>lane</b> is the queue in any one lane. The <b>load</b>
 * is the arrival rate over the capacity.
 *
 * <p>With <b>turning movements</b> there are two lanes. Turners must use their own side, and only the straight
 * movement has a choice and a shared service. The <b>split</b> is the share of it that takes the left lane.
 *
 * <p>Inside, a <b>state</b> is the lanes' lengths, longest first. Its <b>level</b> is their total, and its <b>gap</b>
 * the longest less the shortest. Equation numbers are those of N. B. Taylor, <i>Queue methods for variability in
 * congested traffic</i>.
 */
@NullMarked
package io.tailback.lanes;

import org.jspecify.annotations.NullMarked;
