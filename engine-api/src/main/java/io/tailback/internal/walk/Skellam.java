package io.tailback.internal.walk;

import io.tailback.internal.Limits;

/**
 * The distribution of one Poisson count less another, by Miller's backward recurrence:
 * k s(k) = A s(k − 1) − B s(k + 1) for means A ≥ B. From the top down to k = 0 every term is positive, and below zero
 * s(−k) = (B/A)^k s(k), so nothing cancels and no Bessel function is needed.
 */
final class Skellam {
    private Skellam() {}

    /**
     * Fills a band with weights in proportion to the distribution, and returns their sum.
     *
     * @param reach how far from the mean to go
     * @param allowance the probability that may then be trimmed at each edge
     */
    static double fill(Band band, double larger, double smaller, double reach, double allowance) {
        Limits.checkLiveStates(2 * reach);
        long top = (long) Math.ceil(larger - smaller + reach);
        long bottom = Math.max(-top, (long) Math.floor(larger - smaller - reach));
        band.reset(bottom, (int) (top - bottom + 1));
        double[] s = band.values;
        int lowest = band.at + (int) Math.max(0, -bottom);
        double ratio = smaller / larger;
        double perMean = 1 / larger;
        double above = 0;
        double here = 1;
        double total = 0;
        double k = (double) top;
        for (int i = band.at + band.size - 1; i >= lowest; i--) {
            s[i] = here;
            total += here;
            double below = k * perMean * here + ratio * above;
            above = here;
            here = below;
            k--;
        }
        // The weights fall from here on. Stopping once all the rest are negligible also keeps clear of subnormals.
        int start = lowest;
        double negligible = allowance * total / (2 * reach);
        for (double power = ratio; start > band.at && power * s[2 * lowest - start + 1] > negligible; power *= ratio) {
            start--;
            s[start] = power * s[2 * lowest - start];
            total += s[start];
        }
        trim(band, start, allowance * total);
        return total;
    }

    private static void trim(Band band, int from, double allowance) {
        double[] s = band.values;
        int start = from;
        int end = band.at + band.size - 1;
        for (double dropped = s[start]; dropped <= allowance / 2; dropped += s[start]) {
            start++;
        }
        for (double dropped = s[end]; dropped <= allowance; dropped += s[end]) {
            end--;
        }
        band.first += start - band.at;
        band.at = start;
        band.size = end - start + 1;
        band.seal();
    }
}
