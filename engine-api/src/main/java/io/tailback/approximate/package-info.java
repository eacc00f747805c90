/**
 * Closed-form approximations to one queue through a peak, after chapter 4 of Taylor's thesis on queue methods for
 * variability in congested traffic. Nothing here is exact: {@code io.tailback.peak} is.
 *
 * <p>The <b>load</b> &rho; is the arrival rate over the capacity. <b>Utilisation</b> is the share of the capacity in
 * use. <b>Shearing</b> joins the fluid queue, which is right far above capacity, to the equilibrium queue, which is right
 * far below it, by finding the utilisation at which the two agree. A <b>combination</b> names the method to use in each
 * <b>regime</b> of a peak: growth, overload and decay. Inside the package time is counted in <b>services</b>: capacity
 * times duration.
 */
@NullMarked
package io.tailback.approximate;

import org.jspecify.annotations.NullMarked;
