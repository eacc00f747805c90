/**
 * The queue and delay formulas of the traffic manuals, and the signal formulas of Taylor's thesis (section 3.7 and
 * Appendix E). All are approximations.
 *
 * <p>The <b>load</b> is demand over capacity. A signal's <b>green capacity</b> G is the number of vehicles that one
 * green can serve, and its <b>green share</b> is green time over cycle time. The <b>overflow queue</b> is what is left
 * at the end of a green.
 */
@NullMarked
package io.tailback.approximate.practice;

import org.jspecify.annotations.NullMarked;
