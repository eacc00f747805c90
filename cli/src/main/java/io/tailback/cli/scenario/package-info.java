/**
 * From a scenario to an answer. A <b>scenario</b> is a tree of maps, lists and scalars, read from a file or built from
 * a command's flags. Its {@code model} key names the <b>model</b> that reads the rest.
 */
@NullMarked
package io.tailback.cli.scenario;

import org.jspecify.annotations.NullMarked;
