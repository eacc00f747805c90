package io.tailback.internal.reference;

import io.tailback.spi.EigenKernels;

final class ReferenceEigen implements EigenKernels {
    @Override
    public void countNegatives(int order, double[] first, double[] middle, double[] last, int[] negatives, int count) {
        for (int i = 0; i < count; i++) {
            // A zero pivot makes the next one infinite and the one after that finite again, so it needs no guard.
            double pivot = first[i] + 0.0;
            int found = pivot < 0 ? 1 : 0;
            for (int row = 1; row < order; row++) {
                pivot = (row == order - 1 ? last[i] : middle[i]) - 1 / pivot + 0.0;
                found += pivot < 0 ? 1 : 0;
            }
            negatives[i] = found;
        }
    }
}
