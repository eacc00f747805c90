package io.tailback.tollbooth;

import io.tailback.internal.analytic.Matrix;

/**
 * What a method knows of the counts: the joint law of the number waiting, n, and the number at the booths. Each matrix
 * has a row for each {@link Moment}, and a column for each number at the booths from 0 to K.
 */
interface Census {
    /** Returns the chances while some booth is not allotted, so that n is zero. */
    Matrix filling();

    /** Returns the sums, while every booth is allotted, of the chances times 1, n and n(n − 1)/2. */
    Matrix[] moments();

    /** Returns the chances with every booth allotted, for n = 0 at the first call, and one more at each call after. */
    Matrix next();

    /** Returns about how many multiply-adds those calls have taken. */
    double work();
}
