/**
 * A whole M/M/1 slice in one step. The <b>free walk</b> is the queue with no floor at zero: its start, plus the arrivals,
 * less the services that were on offer. Where the free walk ends below zero, a <b>reflection</b> says where the queue is.
 */
@NullMarked
package io.tailback.internal.walk;

import org.jspecify.annotations.NullMarked;
