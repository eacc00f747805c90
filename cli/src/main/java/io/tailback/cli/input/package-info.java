/**
 * Bytes in, text and plain trees out.
 *
 * <p>A <em>source</em> is a file or stream of scenarios. An <em>entry</em> is one scenario's share of it, which fails
 * alone if it is malformed. A <em>tree</em> is made of maps, lists, strings, booleans, numbers and nulls, and has no
 * meaning yet.
 */
@NullMarked
package io.tailback.cli.input;

import org.jspecify.annotations.NullMarked;
