/** Not API. What the models share: validation, the running computation, and distributions. */
@NullMarked
package io.tailback.internal;

import org.jspecify.annotations.NullMarked;
