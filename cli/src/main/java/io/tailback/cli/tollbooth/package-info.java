/** The {@code tollbooth} scenario and command. Its words are those of {@link io.tailback.tollbooth}. */
@NullMarked
package io.tailback.cli.tollbooth;

import org.jspecify.annotations.NullMarked;
