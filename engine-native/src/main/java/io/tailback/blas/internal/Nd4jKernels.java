package io.tailback.blas.internal;

import io.tailback.TailbackException;
import io.tailback.TailbackException.Kind;
import io.tailback.spi.Kernels;
import org.nd4j.linalg.factory.Nd4j;

/** Starts nd4j and puts its kernels together. */
final class Nd4jKernels {
    /** Set to {@code false}, it sends even the smallest calls to nd4j. */
    static final String BORROW = "tailback.nd4j.borrow";

    private static final int BLOCK_ORDER = 128;

    /** nd4j works on copies outside the heap, so a long call stalls nobody; this only bounds the copies. */
    private static final long MOST_PER_CALL = 1 << 28;

    private Nd4jKernels() {}

    static Kernels load() {
        String borrow = System.getProperty(BORROW, "true");
        if (!borrow.equals("true") && !borrow.equals("false")) {
            throw new TailbackException(Kind.UNAVAILABLE, BORROW + " is '" + borrow + "', but must be true or false");
        }
        if (!Nd4j.getEnvironment().isCPU()) {
            throw new TailbackException(
                    Kind.UNAVAILABLE, "nd4j is running on a GPU, and only nd4j-native is supported");
        }
        // As it starts, nd4j gives every core to OpenBLAS and to its own loops.
        int threads = MavenOpenBlas.limitThreads();
        Nd4j.getEnvironment().setMaxThreads(threads);
        Nd4j.getEnvironment().setMaxMasterThreads(threads);
        Routines routines = new Nd4jRoutines();
        Kernels own = new Loaded(
                        "nd4j",
                        "nd4j-native in double precision, with " + MavenOpenBlas.describe(threads)
                                + "; borrows the eigenvalue kernel and the sum of moments from reference",
                        new Nd4jStepping(routines),
                        new BlockedDense(routines, BLOCK_ORDER, MOST_PER_CALL),
                        Kernels.reference().eigen())
                .tried();
        return borrow.equals("true") ? new SmallCallsBorrowed(own) : own;
    }
}
