/** One queue, through a peak or at equilibrium: the scenarios, their commands and their presentation. */
@NullMarked
package io.tailback.cli.peak;

import org.jspecify.annotations.NullMarked;
