/** Not API. What the simulations share: random numbers, batch means and the rule for stopping. */
@NullMarked
package io.tailback.internal.simulation;

import org.jspecify.annotations.NullMarked;
