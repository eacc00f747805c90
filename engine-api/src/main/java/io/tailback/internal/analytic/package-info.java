/**
 * Not API. What the matrix-analytic models share: small dense matrices, the equation for a first-passage matrix, and
 * distributions that end in a geometric tail.
 */
@NullMarked
package io.tailback.internal.analytic;

import org.jspecify.annotations.NullMarked;
