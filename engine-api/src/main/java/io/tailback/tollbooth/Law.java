package io.tailback.tollbooth;

/** A time's distribution on a grid: its density, P(time &le; t) and P(time &gt; t), each as a one-valued curve. */
final class Law {
    final double[] density;
    final double[] below;
    final double[] above;

    Law(int nodes) {
        density = new double[nodes];
        below = new double[nodes];
        above = new double[nodes];
    }

    /** Returns the law of the larger of this time and another, independent one. */
    Law max(Law other) {
        Law max = new Law(density.length);
        for (int i = 0; i < density.length; i++) {
            max.density[i] = density[i] * other.below[i] + below[i] * other.density[i];
            max.below[i] = below[i] * other.below[i];
            max.above[i] = above[i] + below[i] * other.above[i];
        }
        return max;
    }
}
