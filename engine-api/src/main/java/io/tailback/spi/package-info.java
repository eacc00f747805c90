/**
 * What a back end implements. A <b>kernel</b> is an inner loop on plain arrays; a model's algorithm is written once, on
 * top of the kernels. Kernels trust their arguments, keep no state between calls and are called from many threads at
 * once. A method added to these interfaces in a later release will have a default.
 */
@NullMarked
package io.tailback.spi;

import org.jspecify.annotations.NullMarked;
