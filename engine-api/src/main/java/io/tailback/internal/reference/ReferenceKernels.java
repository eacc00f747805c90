package io.tailback.internal.reference;

import io.tailback.spi.DenseKernels;
import io.tailback.spi.EigenKernels;
import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;

/** The back end that defines what is right. */
public final class ReferenceKernels implements Kernels {
    public static final Kernels INSTANCE = new ReferenceKernels();

    private final SteppingKernels stepping = new ReferenceStepping();
    private final DenseKernels dense = new ReferenceDense();
    private final EigenKernels eigen = new ReferenceEigen();

    private ReferenceKernels() {}

    @Override
    public String name() {
        return "reference";
    }

    @Override
    public String description() {
        return "plain Java and the plainest methods; borrows nothing";
    }

    @Override
    public SteppingKernels stepping() {
        return stepping;
    }

    @Override
    public DenseKernels dense() {
        return dense;
    }

    @Override
    public EigenKernels eigen() {
        return eigen;
    }
}
