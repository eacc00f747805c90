/**
 * Exact distributions of traffic queues.
 *
 * <p>A <b>problem</b> is an immutable, validated question: a peak to forecast, a turn lane to size. An <b>engine</b>
 * solves it on a <b>back end</b>, which supplies the numerical kernels, and gives an immutable <b>result</b>. Each model
 * has a package of its own. Rates and times in one problem share any one unit.
 *
 * <p>Packages named {@code internal} are not API, and may change in any release.
 */
@NullMarked
package io.tailback;

import org.jspecify.annotations.NullMarked;
