package io.tailback.corridor;

import io.tailback.internal.Computation;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * The people in one simulated link. All move at one speed, so one odometer serves them all: each reaches the end when it
 * reads one length more than when they entered, and nobody overtakes.
 */
final class Crowd {
    /** The links whose people wait to enter this one, once for each person, the longest waiting first. */
    final Queue<Crowd> waiting = new ArrayDeque<>(0);

    final int number;
    final int capacity;
    final double arrivalRate;
    final double peakFlow;
    double nextArrival = Double.POSITIVE_INFINITY;

    /** Those walking and those held at the end. */
    int occupancy;

    /** The totals since they were last cleared. */
    double personTime;

    double fullTime;
    double fullUnheldTime;
    long departures;

    /** Lengths covered in a unit of time, by occupancy. */
    private final double[] paces;

    /** The odometer's reading at which each walker finishes, in a ring. */
    private final double[] finishes;

    private int front;
    private int walking;
    private double odometer;
    private double updated;

    Crowd(int number, Link link, double arrivalRate, Computation computation) {
        this.number = number;
        this.arrivalRate = arrivalRate;
        capacity = link.capacity();
        paces = link.exitRates(computation);
        double most = 0;
        for (int n = 1; n <= capacity; n++) {
            most = Math.max(most, paces[n]);
            paces[n] /= n;
        }
        peakFlow = most;
        finishes = new double[capacity];
    }

    boolean isFull() {
        return occupancy == capacity;
    }

    /** Brings the odometer and the totals up to this time. It must precede any change. */
    void advanceTo(double time) {
        double elapsed = time - updated;
        updated = time;
        odometer = walking == 0 ? 0 : odometer + elapsed * paces[occupancy];
        personTime += elapsed * occupancy;
        if (isFull()) {
            fullTime += elapsed;
            fullUnheldTime += walking == capacity ? elapsed : 0;
        }
    }

    /** Brings the link up to this time, and then calls that time zero. */
    void restartClock(double time) {
        advanceTo(time);
        updated = 0;
        nextArrival -= time;
    }

    /** Adds somebody who has this share of the length to go, which is no less than anybody ahead has. */
    void enter(double distance) {
        int back = front + walking;
        finishes[back < capacity ? back : back - capacity] = odometer + distance;
        walking++;
        occupancy++;
    }

    /** Stops the first walker, who keeps a place until {@link #leave}. */
    void finish() {
        front = front + 1 < capacity ? front + 1 : 0;
        walking--;
    }

    void leave() {
        occupancy--;
        departures++;
    }

    double nextFinish() {
        return walking == 0
                ? Double.POSITIVE_INFINITY
                : updated + Math.max(0, finishes[front] - odometer) / paces[occupancy];
    }

    void clearTotals() {
        personTime = 0;
        fullTime = 0;
        fullUnheldTime = 0;
        departures = 0;
    }
}
