package io.tailback.vector.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape in use. It is constant, as the compiler makes machine instructions only for a constant one. */
final class Lanes {
    static final VectorSpecies<Double> SPECIES = species();
    static final int COUNT = SPECIES.length();

    /**
     * Java emulates a missing fused multiply-add, thousands of times more slowly. Every x86 processor with AVX2, which
     * the preferred shape then shows, has one, as do the other 64-bit families.
     */
    static final boolean FUSED = !System.getProperty("os.arch", "").matches("amd64|x86.*|i.86")
            || VectorShape.preferredShape().vectorBitSize() >= 256;

    private Lanes() {}

    static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }

    static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    private static VectorSpecies<Double> species() {
        int widest = Math.min(512, DoubleVector.SPECIES_PREFERRED.vectorBitSize());
        return VectorSpecies.of(double.class, VectorShape.forBitSize(Integer.getInteger(VectorBackend.BITS, widest)));
    }
}
