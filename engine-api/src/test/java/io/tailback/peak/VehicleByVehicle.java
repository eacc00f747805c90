package io.tailback.peak;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A fixed-time signal from its physical rules, sharing nothing with the cycle model. Vehicles arrive at random and move
 * off in order, only in the green, and never less than one saturation headway of green time apart.
 *
 * @param endOfRed the mean queue as the light turns green
 * @param p95 that queue's 95th percentile
 * @param failure the share of greens that leave a vehicle behind
 * @param delay the mean wait until a vehicle moves off
 */
record VehicleByVehicle(double endOfRed, int p95, double failure, double delay) {
    static VehicleByVehicle run(double cycle, double green, double saturation, double arrivalRate, int cycles) {
        SplittableRandom random = new SplittableRandom(11);
        double red = cycle - green;
        int[] waitingAtGreen = new int[cycles];
        boolean[] failed = new boolean[cycles];
        double stopLineFree = 0;
        double waited = 0;
        long vehicles = 0;
        for (double time = 0; (time += random.nextExponential() / arrivalRate) < cycle * cycles; vehicles++) {
            int arrivesIn = (int) (time / cycle);
            double intoGreen = time - arrivesIn * cycle - red;
            double greenTime = Math.max(stopLineFree, arrivesIn * green + Math.max(0, intoGreen));
            stopLineFree = greenTime + 1 / saturation;
            int leavesIn = (int) (greenTime / green + 1e-7);
            waited += greenTime + (leavesIn + 1) * red - time;
            for (int i = arrivesIn; i <= leavesIn && i < cycles; i++) {
                waitingAtGreen[i] += i > arrivesIn || intoGreen < 0 ? 1 : 0;
                failed[i] |= i < leavesIn;
            }
        }
        long queued = 0;
        int failures = 0;
        for (int i = 0; i < cycles; i++) {
            queued += waitingAtGreen[i];
            failures += failed[i] ? 1 : 0;
        }
        Arrays.sort(waitingAtGreen);
        return new VehicleByVehicle(
                (double) queued / cycles,
                waitingAtGreen[(int) (0.95 * cycles)],
                (double) failures / cycles,
                waited / vehicles);
    }
}
