/**
 * Not API. The numerical work of the turn lane.
 *
 * <p>A <b>level</b> is the set of states with one total of vehicles. The <b>triangle</b> is the levels below P, where
 * the two streams are independent M/M/1 queues. From level P up, a state's <b>phase</b> m is how many of the P leading
 * vehicles are of type 2, and the probabilities are a sum of P + 1 geometric <b>modes</b>.
 *
 * <p>The equilibrium is worked with type 1 as the faster served, and in <b>symmetric scale</b>: the probability of
 * (n1, n2) is divided by s = sqrt(rho1^n1 rho2^n2), which makes every block of the equations symmetric, and makes s
 * itself the solution for two separate lanes.
 */
@NullMarked
package io.tailback.turnlane.internal;

import org.jspecify.annotations.NullMarked;
