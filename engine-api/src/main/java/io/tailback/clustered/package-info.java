/**
 * Two classes of vehicle in one first-come-first-served queue, each with a server of its own, such as a road that forks.
 *
 * <p>Time runs in <b>slots</b>, and a service takes one. The first two vehicles leave together if their classes differ;
 * if not, the first blocks the second. A class's <b>persistence</b> is the chance that the vehicle after one of that
 * class is of the same class. When the two are equal, it is the <b>cluster</b> parameter. The <b>queue</b> is counted at
 * the start of a slot, with the vehicles that are about to be served.
 */
@NullMarked
package io.tailback.clustered;

import org.jspecify.annotations.NullMarked;
