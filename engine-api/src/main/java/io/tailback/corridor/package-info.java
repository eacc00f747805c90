/**
 * Corridors, roads and networks of them, in which everybody slows as the crowd grows (the M/G/C/C state-dependent queue
 * of Cruz and MacGregor Smith).
 *
 * <p>A <b>link</b> is one corridor or stretch of road. Its <b>capacity</b> is the number of places in it, and its
 * <b>occupancy</b> the number taken. All in it move at the one speed that its <b>speed curve</b> gives for that
 * occupancy. <b>Blocking</b> is the share of the time for which it is full, and <b>throughput</b> the rate at which
 * people pass through. A link is <b>jammed</b> when it is nearly full, and so slow that it carries less than it could.
 *
 * <p>In a <b>network</b>, <b>routes</b> lead from link to link. Whoever comes from outside to a full link is
 * <b>lost</b>; whoever comes from another link is <b>held</b> there until a place is free.
 */
@NullMarked
package io.tailback.corridor;

import org.jspecify.annotations.NullMarked;
