/** What the approximations share. Not API. */
@NullMarked
package io.tailback.approximate.internal;

import org.jspecify.annotations.NullMarked;
