/**
 * Closed forms for one queue, from N. B. Taylor's thesis on time-dependent queues; equation numbers are the thesis's.
 * They need no engine.
 *
 * <p>The <b>load</b> ρ is the arrival rate λ over the capacity μ. A <b>variation</b> is a coefficient of variation: the
 * standard deviation over the mean. A <b>dispersion</b> is the variance of a count over its mean. The <b>unit in
 * service</b> is the vehicle at the head of the queue, which a give-way queue counts and a signal's overflow does not.
 */
@NullMarked
package io.tailback.formulas;

import org.jspecify.annotations.NullMarked;
