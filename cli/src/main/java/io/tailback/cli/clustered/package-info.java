/** The {@code clustered} scenario and command. Its words are those of {@link io.tailback.clustered}. */
@NullMarked
package io.tailback.cli.clustered;

import org.jspecify.annotations.NullMarked;
