/** The {@code turn-lane} and {@code turn-lane-peak} scenarios, and the {@code turn-lane} command. */
@NullMarked
package io.tailback.cli.turnlane;

import org.jspecify.annotations.NullMarked;
