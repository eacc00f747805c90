/**
 * The kernels on the Vector API. Not API: choose this back end by its name, {@code vector}. A <b>lane</b> is one element
 * of a processor's vector.
 */
@NullMarked
package io.tailback.vector.internal;

import org.jspecify.annotations.NullMarked;
