/** Not API. The reference back end: the plainest loops that meet each kernel's contract. */
@NullMarked
package io.tailback.internal.reference;

import org.jspecify.annotations.NullMarked;
