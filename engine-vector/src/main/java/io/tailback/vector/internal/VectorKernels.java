package io.tailback.vector.internal;

import io.tailback.spi.DenseKernels;
import io.tailback.spi.EigenKernels;
import io.tailback.spi.Kernels;
import io.tailback.spi.SteppingKernels;

final class VectorKernels implements Kernels {
    static final Kernels INSTANCE = new VectorKernels();

    private final SteppingKernels stepping =
            Lanes.FUSED ? new VectorStepping() : Kernels.reference().stepping();
    private final EigenKernels eigen = new VectorEigen();
    private final DenseKernels dense =
            Lanes.FUSED ? new VectorDense() : Kernels.reference().dense();

    private VectorKernels() {}

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public String description() {
        return "the Vector API at " + Lanes.SPECIES.vectorBitSize()
                + " bits"
                + (Lanes.FUSED
                        ? "; borrows nothing"
                        : "; with no fused multiply-add, it borrows the stepping and dense kernels from reference");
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
