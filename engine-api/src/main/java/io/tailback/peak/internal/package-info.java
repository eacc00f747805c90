/**
 * Not API. The mathematics that the queue types share. A <b>walk</b> is a chain whose jumps do not depend on its state,
 * but for stopping at zero. Its <b>ladder heights</b> are the amounts by which it would beat its own record, if it were
 * not stopped.
 */
@NullMarked
package io.tailback.peak.internal;

import org.jspecify.annotations.NullMarked;
