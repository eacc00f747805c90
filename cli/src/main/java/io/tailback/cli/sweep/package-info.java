/** {@code --sweep}: one question, asked at each of a run of values of one input. */
@NullMarked
package io.tailback.cli.sweep;

import org.jspecify.annotations.NullMarked;
