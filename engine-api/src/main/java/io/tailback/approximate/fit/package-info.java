/**
 * Approximate distributions of a queue, after section 3.6 and chapter 5 of Taylor's thesis.
 *
 * <p>A queue's three <b>moments</b> are p0 (the chance of no queue), its mean and its variance. A <b>shape</b> is a
 * family of distributions, of which the moments pick one. Several shapes add a <b>settled</b> part, geometric and
 * heaped at zero, to a <b>moving</b> part, a hump that drifts as the queue grows or drains.
 */
@NullMarked
package io.tailback.approximate.fit;

import org.jspecify.annotations.NullMarked;
