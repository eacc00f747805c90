package io.tailback.spi;

import io.tailback.internal.reference.ReferenceKernels;

/** A loaded back end. */
public interface Kernels {
    /** Returns the plain-Java kernels that define what is right, for a back end to borrow or be tested against. */
    static Kernels reference() {
        return ReferenceKernels.INSTANCE;
    }

    /** Returns the name of the back end. */
    String name();

    /** Returns one line that says what was loaded, and names each kernel that is borrowed from another back end. */
    String description();

    /** Returns the kernels of Markov stepping. */
    SteppingKernels stepping();

    /** Returns the kernels of dense linear algebra. */
    DenseKernels dense();

    /** Returns the kernel of the tridiagonal eigenvalue search. */
    EigenKernels eigen();
}
