/**
 * The turn lane, after Mélange, Walraevens and Bruneel's queue with two classes, two servers and presorting.
 *
 * <p>An <b>approach</b> carries vehicles that turn and vehicles that go ahead, each with its own exit. They share one road
 * and part into two lanes, each of which holds the <b>storage</b> S. The first P = S + 1 vehicles are the <b>leading</b>
 * ones: an exit works if and only if one of them is bound for it. <b>Blockage</b> is an exit standing idle while a
 * vehicle bound for it waits behind the others. The <b>queue</b> counts every vehicle present. The <b>adjusted queue</b>
 * leaves out those in the emptier lane, so it is how far back the queue reaches, and its tail is the chance of
 * <b>spill-back</b> past a point upstream.
 */
@NullMarked
package io.tailback.turnlane;

import org.jspecify.annotations.NullMarked;
