/** The {@code tailback} command. Its flags, keys and output are the contract; none of its classes is API. */
@NullMarked
package io.tailback.cli;

import org.jspecify.annotations.NullMarked;
