/** One queue through a peak: its scenario, its command and its presentation. */
@NullMarked
package io.tailback.cli.peak;

import org.jspecify.annotations.NullMarked;
