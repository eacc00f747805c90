/**
 * The {@code corridor} and {@code network} scenarios and commands. A <b>link</b> is one corridor or stretch of road, and
 * is described by the same keys in both.
 */
@NullMarked
package io.tailback.cli.corridor;

import org.jspecify.annotations.NullMarked;
