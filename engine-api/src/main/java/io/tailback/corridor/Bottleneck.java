package io.tailback.corridor;

/** The one rule by which every method names a network's bottleneck. */
final class Bottleneck {
    /** A link that holds back less than this share of its flow restricts nothing to speak of. */
    private static final double NEGLIGIBLE = 1e-4;

    private Bottleneck() {}

    /** Returns the link that holds back the most flow, or if none does, the one with the highest load. */
    static int of(double[] heldBack, double[] throughput, double[] load) {
        int busiest = 0;
        int tightest = -1;
        for (int link = 0; link < load.length; link++) {
            if (load[link] > load[busiest]) {
                busiest = link;
            }
            if (heldBack[link] > NEGLIGIBLE * throughput[link]
                    && (tightest < 0 || heldBack[link] > heldBack[tightest])) {
                tightest = link;
            }
        }
        return tightest < 0 ? busiest : tightest;
    }
}
