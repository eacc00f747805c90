/** The HTML report: one page that holds its own style, script and data, and asks the network for nothing. */
@NullMarked
package io.tailback.cli.report;

import org.jspecify.annotations.NullMarked;
