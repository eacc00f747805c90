/**
 * Not API. Markov stepping, for every model that follows a queue through time. A <b>window</b> holds the live states,
 * those with probability worth keeping; what is dropped at its edges is <b>discarded</b>, and accounted for.
 */
@NullMarked
package io.tailback.internal.stepping;

import org.jspecify.annotations.NullMarked;
