package io.tailback.internal.reference;

import io.tailback.spi.SteppingKernels;
import java.util.Arrays;

final class ReferenceStepping implements SteppingKernels {
    @Override
    public void step(int[] jumps, double[] chances, double[] x, int xAt, double[] y, int yAt, int length) {
        Arrays.fill(y, yAt, yAt + length, 0);
        for (int k = 0; k < jumps.length; k++) {
            addScaled(chances[k], x, xAt - jumps[k], y, yAt, length);
        }
    }

    @Override
    public void correlate(double[] taps, int tapsAt, int count, double[] x, int xAt, double[] y, int yAt, int length) {
        Arrays.fill(y, yAt, yAt + length, 0);
        for (int k = 0; k < count; k++) {
            addScaled(taps[tapsAt + k], x, xAt + k, y, yAt, length);
        }
    }

    @Override
    public void addProducts(double[] chances, int chancesAt, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int i = 0; i < length; i++) {
            y[yAt + i] += chances[chancesAt + i] * x[xAt + i];
        }
    }

    @Override
    public void addScaled(double weight, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int i = 0; i < length; i++) {
            y[yAt + i] += weight * x[xAt + i];
        }
    }

    @Override
    public void moments(double[] x, int xAt, int length, double centre, double[] sums) {
        double total = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < length; i++) {
            double distance = i - centre;
            total += x[xAt + i];
            first += distance * x[xAt + i];
            second += distance * distance * x[xAt + i];
        }
        sums[0] = total;
        sums[1] = first;
        sums[2] = second;
    }
}
