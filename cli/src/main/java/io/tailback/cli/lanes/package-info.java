/**
 * The {@code lanes} and {@code turning-lanes} scenarios, and the {@code lanes} command that writes them. A
 * <b>timeline</b> is a scenario's slices with their labels; a <b>run</b> is the part of it between two restarts.
 */
@NullMarked
package io.tailback.cli.lanes;

import org.jspecify.annotations.NullMarked;
