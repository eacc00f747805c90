/**
 * What users of the native back ends call: conversions between results and nd4j's arrays. The back ends themselves,
 * {@code netlib} and {@code nd4j}, are chosen by name through {@link io.tailback.Engine#of(String)}.
 */
@NullMarked
package io.tailback.blas;

import org.jspecify.annotations.NullMarked;
