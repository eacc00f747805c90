/**
 * Traffic counts, from a spreadsheet or delimited text to rates over intervals.
 *
 * <p>A <em>table</em> is rows of text cells. Its <em>header</em> names the columns. A <em>stamp</em> is a time as
 * written, and a <em>reading</em> is a row that has one. The <em>timeline</em> puts the chosen readings in order as
 * <em>intervals</em>; a <em>pause</em> is a gap between two of them. A <em>series</em> is one rate for each interval.
 * Whatever had to be assumed becomes a <em>note</em>, and what cannot safely be assumed is refused.
 */
@NullMarked
package io.tailback.cli.counts;

import org.jspecify.annotations.NullMarked;
