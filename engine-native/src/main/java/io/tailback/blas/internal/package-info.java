/**
 * Not API. The {@code netlib} and {@code nd4j} back ends. Each supplies a few <b>routines</b>, single BLAS or LAPACK
 * operations on row-major blocks, and the dense kernels are built on those once. BLAS is column-major, so it sees every
 * such block transposed.
 */
@NullMarked
package io.tailback.blas.internal;

import org.jspecify.annotations.NullMarked;
