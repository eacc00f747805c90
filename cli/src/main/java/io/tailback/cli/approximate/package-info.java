/**
 * The approximations in the {@code peak} and {@code equilibrium} scenarios. A <b>formula</b> is one named approximation,
 * a <b>measure</b> is a figure that it estimates, and a <b>comparison</b> sets formulas beside one exact answer.
 */
@NullMarked
package io.tailback.cli.approximate;

import org.jspecify.annotations.NullMarked;
